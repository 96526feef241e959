package emg.feature;

import emg.feature.sums.Series;
import emg.linear.Sums;
import java.util.Arrays;
import java.util.function.Function;

/**
 * The six time-domain power spectrum descriptors (TD-PSD) of Al-Timemy et al. 2016, scaled as in
 * their own program. Each compares a measure a of the samples with the same measure b of log(x² +
 * ε), as −2ab / (a² + b²). Where a measure is undefined, the descriptor is 0.
 */
enum PowerDescriptor {
  M0,
  M2,
  M4,
  SPARSENESS,
  IRREGULARITY,
  LENGTH_RATIO;

  private static final Function<double[], double[]> ALL = PowerDescriptor::all;
  private static final double EPSILON = Math.ulp(1.0);
  private static final double POWER = 0.1;

  double of(Series x) {
    return x.shared(ALL)[ordinal()];
  }

  private static double[] all(double[] x) {
    double[] logarithms = new double[x.length];
    Arrays.setAll(logarithms, i -> Math.log(x[i] * x[i] + EPSILON));
    double[] a = measures(x);
    double[] b = measures(logarithms);
    return Arrays.stream(values())
        .mapToDouble(descriptor -> compare(a[descriptor.ordinal()], b[descriptor.ordinal()]))
        .toArray();
  }

  private static double compare(double a, double b) {
    return Double.isFinite(a + b) ? SampleSeries.ratio(-2 * a * b, a * a + b * b) : 0;
  }

  /** In the order of the constants. */
  private static double[] measures(double[] x) {
    double[] first = SampleSeries.differences(x);
    double[] second = SampleSeries.differences(first);
    double m0 = moment(x, 1);
    double m2 = moment(first, x.length - 1);
    double m4 = moment(second, x.length - 1);
    double[] measures = {
      m0,
      m0 - m2,
      m0 - m4,
      m0 / Math.sqrt(Math.abs((m0 - m2) * (m0 - m4))),
      m2 / Math.sqrt(m0 * m4),
      Sums.ofMagnitudes(first) / Sums.ofMagnitudes(second)
    };
    Arrays.setAll(measures, k -> Math.log(Math.abs(measures[k])));
    return measures;
  }

  private static double moment(double[] x, int divisor) {
    return Math.pow(Math.sqrt(SampleSeries.ratio(Sums.ofProducts(x, x), divisor)), POWER) / POWER;
  }
}
