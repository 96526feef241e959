package emg.learn.calibration;

import org.apache.commons.math3.special.Erf;

/** The standard normal distribution function, from Taylor series around tabulated points. */
final class NormalTable {
  /** The tail is taken for 0 from here on, where it is under 1e-97. */
  static final int REACH = 21;

  private static final int POINTS_A_UNIT = 64;
  private static final int TERMS = 10;
  private static final double[] SERIES = series();

  private NormalTable() {}

  /** The probability of a value below z. The smaller tail is right to 12 digits. */
  static double below(double z) {
    double size = Math.abs(z);
    double tail = size < REACH ? tail(size) : 0;
    return z > 0 ? 1 - tail : tail;
  }

  private static double tail(double z) {
    double point = Math.rint(z * POINTS_A_UNIT);
    double d = z - point / POINTS_A_UNIT;
    double square = d * d;
    int first = (int) point * TERMS;
    double sum = 0;
    for (int n = TERMS - 2; n >= 0; n -= 2) {
      sum = sum * square + (SERIES[first + n] + d * SERIES[first + n + 1]);
    }
    return sum;
  }

  /** The derivatives of the density follow the recurrence of Hermite's polynomials. */
  private static double[] series() {
    double[] series = new double[(REACH * POINTS_A_UNIT + 1) * TERMS];
    for (int first = 0; first < series.length; first += TERMS) {
      double z = (double) first / (TERMS * POINTS_A_UNIT);
      series[first] = Erf.erfc(z / Math.sqrt(2)) / 2;
      series[first + 1] = -Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
      for (int n = 2; n < TERMS; n++) {
        series[first + n] =
            -(z * series[first + n - 1] + (n - 2) * series[first + n - 2] / (n - 1)) / n;
      }
    }
    return series;
  }
}
