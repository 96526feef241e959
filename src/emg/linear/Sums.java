package emg.linear;

import java.util.Arrays;

/**
 * The loops that add things up. Each keeps four partial sums, since the JIT may not reorder
 * floating-point additions and one sum would make each wait for the last.
 */
public final class Sums {
  private Sums() {}

  public static double of(double[] x) {
    return of(x, 0, x.length);
  }

  public static double of(double[] x, int from, int to) {
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    int i = from;
    for (; i < to - 3; i += 4) {
      a += x[i];
      b += x[i + 1];
      c += x[i + 2];
      d += x[i + 3];
    }
    for (; i < to; i++) {
      a += x[i];
    }
    return (a + b) + (c + d);
  }

  /** Whether no value is NaN or infinite. A finite sum shows that sooner than a test of each. */
  public static boolean areFinite(double[] x, int from, int to) {
    return Double.isFinite(of(x, from, to))
        || Arrays.stream(x, from, to).allMatch(Double::isFinite);
  }

  public static double ofProducts(double[] x, double[] y) {
    return ofProducts(x, y, x.length);
  }

  /** Of the first so many. */
  public static double ofProducts(double[] x, double[] y, int length) {
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    int i = 0;
    for (; i < length - 3; i += 4) {
      a += x[i] * y[i];
      b += x[i + 1] * y[i + 1];
      c += x[i + 2] * y[i + 2];
      d += x[i + 3] * y[i + 3];
    }
    for (; i < length; i++) {
      a += x[i] * y[i];
    }
    return (a + b) + (c + d);
  }

  public static double ofMagnitudes(double[] x) {
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    int i = 0;
    for (; i < x.length - 3; i += 4) {
      a += Math.abs(x[i]);
      b += Math.abs(x[i + 1]);
      c += Math.abs(x[i + 2]);
      d += Math.abs(x[i + 3]);
    }
    for (; i < x.length; i++) {
      a += Math.abs(x[i]);
    }
    return (a + b) + (c + d);
  }
}
