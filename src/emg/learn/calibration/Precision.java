package emg.learn.calibration;

import emg.Parallel;
import emg.linear.Cholesky;
import emg.linear.Rows;
import emg.linear.Sums;
import java.util.Arrays;

/**
 * The inverse of a covariance whose off-diagonals are shrunk. It is for features of like size.
 *
 * @param scales 1 / spread of each feature; 0 for a constant one, which drops it
 */
record Precision(double[] scales, Cholesky correlation) {
  /** A spread under this share of the largest is taken for rounding error. */
  private static final double NEGLIGIBLE = 1e-6;

  /**
   * Of the covariance scatter / divisor, with off-diagonals times 1 − shrinkage, which is under 1.
   */
  static Precision of(double[][] scatter, double divisor, double shrinkage) {
    double[] spreads = new double[scatter.length];
    Arrays.setAll(spreads, j -> Math.sqrt(Math.max(0, scatter[j][j]) / divisor));
    double least = NEGLIGIBLE * Math.max(1, Arrays.stream(spreads).max().orElseThrow());
    double[] scales =
        Arrays.stream(spreads).map(spread -> spread > least ? 1 / spread : 0).toArray();
    double[][] lower = Rows.map(scatter, double[]::clone);
    for (int i = 0; i < lower.length; i++) {
      double factor = (1 - shrinkage) * scales[i] / divisor;
      for (int j = 0; j < i; j++) {
        lower[i][j] *= factor * scales[j];
      }
      lower[i][i] = 1;
    }
    return new Precision(scales, Cholesky.of(lower).orElseThrow());
  }

  double[] times(double[] vector) {
    return scaled(correlation.solve(scaled(vector)));
  }

  double[][] matrix() {
    double[][] matrix = new double[scales.length][scales.length];
    Parallel.forEach(
        matrix.length,
        Parallel.ALL_CORES,
        j -> {
          matrix[j][j] = 1;
          matrix[j] = times(matrix[j]);
        });
    return matrix;
  }

  /** The logarithm of the covariance's determinant, for each feature in use. */
  double looseness() {
    double[] logs = Arrays.stream(scales).filter(scale -> scale > 0).map(Math::log).toArray();
    return (correlation.logDeterminant() - 2 * Sums.of(logs)) / Math.max(1, logs.length);
  }

  private double[] scaled(double[] vector) {
    double[] scaled = new double[vector.length];
    Arrays.setAll(scaled, j -> vector[j] * scales[j]);
    return scaled;
  }
}
