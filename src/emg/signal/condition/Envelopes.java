package emg.signal.condition;

import java.util.function.DoubleUnaryOperator;

/** Curves that follow the strength of one channel. Each has the channel's length. */
public final class Envelopes {
  private Envelopes() {}

  /**
   * The mean over floor(n / 2) samples before each and floor((n − 1) / 2) after. At the ends it is
   * over what is left.
   */
  public static double[] centredMean(double[] x, int n) {
    int before = Math.min(n / 2, x.length);
    int after = Math.min((n - 1) / 2, x.length);
    MovingSum latest = new MovingSum(before + 1 + after);
    double[] means = new double[x.length];
    for (int last = 0; last < x.length + after; last++) {
      double sum = latest.applyAsDouble(last < x.length ? x[last] : 0);
      int i = last - after;
      if (i >= 0) {
        means[i] = sum / (Math.min(last, x.length - 1) - Math.max(0, i - before) + 1);
      }
    }
    return means;
  }

  /** The mean absolute value in a centred window of n samples. */
  public static double[] mav(double[] x, int n) {
    return centredMean(each(x, Math::abs), n);
  }

  /** The root mean square in a centred window of n samples. */
  public static double[] rms(double[] x, int n) {
    return each(centredMean(each(x, v -> v * v), n), Math::sqrt);
  }

  /** The largest RMS of any complete window of n samples. A shorter channel is one window. */
  public static double peakRms(double[] x, int n) {
    int size = Math.min(n, x.length);
    MovingSum latest = new MovingSum(size);
    double most = 0;
    for (double value : x) {
      most = Math.max(most, latest.applyAsDouble(value * value));
    }
    return Math.sqrt(most / size);
  }

  /** The Teager–Kaiser energy x(i)² − x(i − 1) x(i + 1). Each end copies its neighbour. */
  static double[] tkeo(double[] x) {
    double[] energy = new double[x.length];
    for (int i = 0; i < x.length && x.length >= 3; i++) {
      int at = Math.max(1, Math.min(i, x.length - 2));
      energy[i] = x[at] * x[at] - x[at - 1] * x[at + 1];
    }
    return energy;
  }

  /** Gives the mean of the latest n values, or of as many as have come. */
  static DoubleUnaryOperator causalMean(int n) {
    MovingSum latest = new MovingSum(n);
    int[] count = {0};
    return value -> {
      count[0] = Math.min(n, count[0] + 1);
      return latest.applyAsDouble(value) / count[0];
    };
  }

  /** Gives the Teager–Kaiser energy one sample late, and 0 for the first two. */
  static DoubleUnaryOperator delayedTkeo() {
    double[] past = {Double.NaN, Double.NaN};
    return value -> {
      double energy = Double.isNaN(past[0]) ? 0 : past[1] * past[1] - past[0] * value;
      past[0] = past[1];
      past[1] = value;
      return energy;
    };
  }

  /** Passes the values through a function, in order. */
  static double[] each(double[] x, DoubleUnaryOperator function) {
    double[] y = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      y[i] = function.applyAsDouble(x[i]);
    }
    return y;
  }
}
