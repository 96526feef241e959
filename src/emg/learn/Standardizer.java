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
    for (int i = 0; i < rows.length; i++) {
      addSquares(squares, weights[i], rows[i], means, magnitudes);
    }
    double total = total(weights);
    double[] factors = new double[means.length];
    for (int j = 0; j < means.length; j++) {
      double variance = squares[j] / total;
      if (Double.isNaN(variance)) {
        variance = varianceWithGaps(rows, weights, j, means[j], magnitudes[j]);
      }
      factors[j] = factor(Math.sqrt(variance), magnitudes[j]);
    }
    return new Standardizer(means, factors);
  }

  /** The weighted mean of each feature's values that are not NaN; NaN if it has none. */
  public static double[] means(double[][] rows, double[] weights) {
    // Summing differences from the first value makes the mean of a constant exact.
    double[] means = rows[0].clone();
    double[] sums = new double[means.length];
    for (int i = 0; i < rows.length; i++) {
      addDifferences(sums, weights[i], rows[i], means);
    }
    double total = total(weights);
    for (int j = 0; j < means.length; j++) {
      means[j] =
          Double.isNaN(sums[j]) ? meanWithGaps(rows, weights, j) : means[j] + sums[j] / total;
    }
    return means;
  }

  /** A new row of scaled features. NaN stays NaN. */
  public double[] apply(double[] row) {
    double[] scaled = new double[row.length];
    for (int j = 0; j < row.length; j++) {
      scaled[j] = (row[j] - centres[j]) * factors[j];
    }
    for (int j = 0; j < row.length; j++) {
      scaled[j] = Math.max(-LIMIT, Math.min(LIMIT, scaled[j]));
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

  /** Like the next, this has no test for gaps, with which it would not be vectorised. */
  private static void addDifferences(double[] sums, double weight, double[] row, double[] first) {
    for (int j = 0; j < sums.length; j++) {
      sums[j] += weight * (row[j] - first[j]);
    }
  }

  private static void addSquares(
      double[] sums, double weight, double[] row, double[] means, double[] units) {
    for (int j = 0; j < sums.length; j++) {
      double deviation = (row[j] - means[j]) / units[j];
      sums[j] += weight * deviation * deviation;
    }
  }

  private static double total(double[] weights) {
    double total = 0;
    for (double weight : weights) {
      total += weight;
    }
    return total;
  }

  private static double meanWithGaps(double[][] rows, double[] weights, int j) {
    double first = Double.NaN;
    double sum = 0;
    double total = 0;
    for (int i = 0; i < rows.length; i++) {
      if (!Double.isNaN(rows[i][j])) {
        first = Double.isNaN(first) ? rows[i][j] : first;
        sum += weights[i] * (rows[i][j] - first);
        total += weights[i];
      }
    }
    return first + sum / total;
  }

  private static double varianceWithGaps(
      double[][] rows, double[] weights, int j, double mean, double unit) {
    double sum = 0;
    double total = 0;
    for (int i = 0; i < rows.length; i++) {
      double deviation = (rows[i][j] - mean) / unit;
      if (!Double.isNaN(deviation)) {
        sum += weights[i] * deviation * deviation;
        total += weights[i];
      }
    }
    return sum / total;
  }
}
