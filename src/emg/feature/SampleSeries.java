package emg.feature;

import emg.linear.Sums;

/** Steps that several formulas share. None changes its argument. */
final class SampleSeries {
  private SampleSeries() {}

  /** The samples less their mean. Taking off the first beforehand makes a flat series exactly 0. */
  static double[] centred(double[] x) {
    return centred(x, new double[x.length]);
  }

  /** The same, written to another array as long. */
  static double[] centred(double[] x, double[] centred) {
    for (int i = 0; i < x.length; i++) {
      centred[i] = x[i] - x[0];
    }
    double mean = Sums.of(centred) / x.length;
    for (int i = 0; i < x.length; i++) {
      centred[i] -= mean;
    }
    return centred;
  }

  /** x(i) − x(i − 1), one fewer than the samples. */
  static double[] differences(double[] x) {
    return differences(x, new double[Math.max(0, x.length - 1)]);
  }

  /** The same, written to an array of that length. */
  static double[] differences(double[] x, double[] differences) {
    for (int i = 0; i < differences.length; i++) {
      differences[i] = x[i + 1] - x[i];
    }
    return differences;
  }

  /** With divisor L; 0 without samples. */
  static double variance(double[] x) {
    double[] centred = centred(x);
    return ratio(Sums.ofProducts(centred, centred), x.length);
  }

  /** The samples in standard deviations from their mean; zeros for a flat series. */
  static double[] standardised(double[] x) {
    double[] z = centred(x);
    double scale = ratio(1, Math.sqrt(Sums.ofProducts(z, z) / z.length));
    for (int i = 0; i < z.length; i++) {
      z[i] *= scale;
    }
    return z;
  }

  /** A quotient, or 0 where a flat series leaves it undefined. */
  static double ratio(double numerator, double denominator) {
    return denominator == 0 ? 0 : numerator / denominator;
  }

  /** The natural logarithm, or 0 of a value that is not positive. */
  static double log(double value) {
    return value <= 0 ? 0 : Math.log(value);
  }

  static double[] squares(double[] x) {
    double[] squares = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      squares[i] = x[i] * x[i];
    }
    return squares;
  }

  /** A whole power, of 0 or more, several times as fast as Math.pow. */
  static double power(double value, int exponent) {
    double power = 1;
    for (int k = 0; k < exponent; k++) {
      power *= value;
    }
    return power;
  }
}
