package emg.feature;

import java.util.function.Function;

/** The model x(i) + a(1) x(i − 1) + … + a(n) x(i − n) = noise (Phinyomark et al. 2012). */
record Autoregression(int size) implements Function<double[], double[]> {
  /** The coefficients a(1) to a(n). Those that a short or flat series leaves open are 0. */
  static Formula coefficients(Settings settings) {
    Autoregression model = new Autoregression(settings.arOrder());
    return Formula.several(model.size, Column.Range.SIGNED, x -> x.shared(model));
  }

  static Formula cepstrum(Settings settings) {
    Autoregression model = new Autoregression(settings.cepstrumOrder());
    return Formula.several(model.size, Column.Range.SIGNED, x -> cepstrumOf(x.shared(model)));
  }

  /** c(p) = −a(p) − Σ (1 − l / p) a(l) c(p − l), for l from 1 to p − 1. */
  private static double[] cepstrumOf(double[] a) {
    double[] c = new double[a.length];
    for (int p = 1; p <= a.length; p++) {
      c[p - 1] -= a[p - 1];
      for (int l = 1; l < p; l++) {
        c[p - 1] -= (1 - (double) l / p) * a[l - 1] * c[p - l - 1];
      }
    }
    return c;
  }

  /** Burg's method: each order minimises the forward and backward errors that the last one left. */
  @Override
  public double[] apply(double[] x) {
    double[] forward = x.clone();
    double[] backward = x.clone();
    double[] a = new double[size];
    for (int order = 1; order <= size; order++) {
      double products = 0;
      double squares = 0;
      for (int i = order; i < x.length; i++) {
        products -= forward[i] * backward[i - 1];
        squares += forward[i] * forward[i] + backward[i - 1] * backward[i - 1];
      }
      double reflection = SampleSeries.ratio(2 * products, squares);
      for (int i = x.length - 1; i >= order; i--) {
        backward[i] = backward[i - 1] + reflection * forward[i];
        forward[i] += reflection * backward[i - 1];
      }
      double[] before = a.clone();
      for (int k = 1; k < order; k++) {
        a[k - 1] += reflection * before[order - k - 1];
      }
      a[order - 1] = reflection;
    }
    return a;
  }
}
