package emg.learn;

import java.io.Serializable;

/**
 * Maps each feature x to (x − centre) × factor.
 *
 * @param factors 0 for a feature that is to be ignored
 */
public record Standardizer(double[] centres, double[] factors) implements Serializable {
  private static final long serialVersionUID = 1L;

  /** A spread under this share of a feature's magnitude is taken for rounding error. */
  private static final double NEGLIGIBLE = 1e-12;

  /** Results are cut off here, so that their squares are finite even in single precision. */
  private static final double LIMIT = 1e15;

  /**
   * Gives each feature mean 0 and standard deviation 1, with the total weight as divisor, or the
   * value 0 if it is constant. NaN stands for a missing value, and is skipped.
   */
  public static Standardizer fit(double[][] rows, double[] weights) {
    double[] means = means(rows, weights);
    double[] magnitudes = magnitudes(rows);
    double[] squares = new double[means.length];
    double[] totals = new double[means.length];
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < means.length; j++) {
        double deviation = (rows[i][j] - means[j]) / magnitudes[j];
        if (!Double.isNaN(deviation)) {
          squares[j] += weights[i] * deviation * deviation;
          totals[j] += weights[i];
        }
      }
    }
    double[] factors = new double[means.length];
    for (int j = 0; j < means.length; j++) {
      factors[j] = factor(Math.sqrt(squares[j] / totals[j]), magnitudes[j]);
    }
    return new Standardizer(means, factors);
  }

  /** The weighted mean of each feature's values that are not NaN; NaN if it has none. */
  public static double[] means(double[][] rows, double[] weights) {
    // Summing differences from the first value makes the mean of a constant exact.
    double[] means = rows[0].clone();
    double[] sums = new double[means.length];
    double[] totals = new double[means.length];
    for (int i = 0; i < rows.length; i++) {
      double[] row = rows[i];
      for (int j = 0; j < means.length; j++) {
        double difference = row[j] - means[j];
        if (!Double.isNaN(difference)) {
          sums[j] += weights[i] * difference;
          totals[j] += weights[i];
        } else if (Double.isNaN(means[j]) && !Double.isNaN(row[j])) {
          means[j] = row[j];
          totals[j] = weights[i];
        }
      }
    }
    for (int j = 0; j < means.length; j++) {
      means[j] += sums[j] / totals[j];
    }
    return means;
  }

  /** A new row of scaled features. NaN stays NaN. */
  public double[] apply(double[] row) {
    double[] scaled = new double[row.length];
    for (int j = 0; j < row.length; j++) {
      double value = (row[j] - centres[j]) * factors[j];
      scaled[j] = Math.abs(value) > LIMIT ? Math.copySign(LIMIT, value) : value;
    }
    return scaled;
  }

  double[][] apply(double[][] rows) {
    double[][] scaled = new double[rows.length][];
    for (int i = 0; i < rows.length; i++) {
      scaled[i] = apply(rows[i]);
    }
    return scaled;
  }

  /** The largest magnitude of each feature. Dividing by it keeps squares within range. */
  static double[] magnitudes(double[][] rows) {
    double[] largest = new double[rows[0].length];
    for (double[] row : rows) {
      for (int j = 0; j < largest.length; j++) {
        if (Math.abs(row[j]) > largest[j]) {
          largest[j] = Math.abs(row[j]);
        }
      }
    }
    return largest;
  }

  /** The inverse of a spread given as a share of a magnitude; 0 if it is negligible or NaN. */
  static double factor(double share, double magnitude) {
    double factor = 1 / (share * magnitude);
    return share > NEGLIGIBLE && Double.isFinite(factor) ? factor : 0;
  }
}
