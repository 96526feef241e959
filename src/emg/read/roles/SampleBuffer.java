package emg.read.roles;

import java.util.List;

/**
 * The samples of a recording's channels and targets, in which NaN is a missing one. They are the
 * one thing that a stage hands over rather than shares: cutting takes each series out as it copies
 * the trials from it, so that a long recording is never held twice.
 */
public final class SampleBuffer {
  private final double[][] series;

  SampleBuffer(List<double[]> series) {
    this.series = series.toArray(double[][]::new);
  }

  /** A series that has not been taken yet. */
  public double[] look(int index) {
    return series[index];
  }

  /** The caller owns the array from here on. */
  public double[] take(int index) {
    double[] taken = series[index];
    series[index] = null;
    return taken;
  }

  /** How long a series is up to an end, without the missing samples that close it. */
  public static int filledLength(double[] samples, int end) {
    int length = end;
    while (length > 0 && Double.isNaN(samples[length - 1])) {
      length--;
    }
    return length;
  }
}
