package emg.feature.sums;

import emg.linear.Zeros;

/**
 * The features that count changes of sign, which one pass does for both. Counts are exact, so that
 * of a window is a difference of running counts.
 */
public enum SignChange implements Sliding {
  /** Too et al. 2019, eq. 5: a step between strictly opposite signs that reaches the threshold. */
  CROSSING,
  /** Eq. 6: a strict extremum, if the step to or from it reaches the threshold. */
  TURN;

  private static final ThreadLocal<long[]> RUNNING =
      ThreadLocal.withInitial(() -> new long[Series.KEPT_ROOM]);

  @Override
  public void write(Series x, double[] row, int offset) {
    row[offset] = x.signChanges()[ordinal()][0];
  }

  @Override
  public double[] inEachWindow(SlidingSeries x) {
    return x.signChanges()[ordinal()];
  }

  /** The crossings and then the turns in so many windows of one length, a step apart. */
  static double[][] count(double[] x, double threshold, int length, int step, int count) {
    double[][] counts = Zeros.of(2, count);
    if (length > 1) {
      int end = (count - 1) * step + length;
      long[] running = end <= Series.KEPT_ROOM ? RUNNING.get() : new long[end];
      run(x, threshold, running, end);
      for (int w = 0, start = 0; w < count; w++, start += step) {
        long last = running[start + length - 1];
        counts[0][w] = (int) (last - running[start]);
        counts[1][w] = (int) ((last - running[start + 1]) >> Integer.SIZE);
      }
    }
    return counts;
  }

  /** Writes the counts up to each sample: crossings in the lower half, and turns in the upper. */
  private static void run(double[] x, double threshold, long[] running, int end) {
    long counts = 0;
    double previous = x[0];
    double before = 0;
    long smallBefore = 0;
    for (int i = 0; i < end; i++) {
      double after = x[i] - previous;
      long smallAfter = isBelow(Math.abs(after), threshold);
      long crossing = areOpposite(previous, x[i]) & ~smallAfter;
      long turn = areOpposite(before, after) & ~(smallBefore & smallAfter);
      counts += (crossing >>> 63) + (turn >>> 63 << Integer.SIZE);
      running[i] = counts;
      previous = x[i];
      before = after;
      smallBefore = smallAfter;
    }
  }

  /** A truth value in the sign bit. A comparison would branch, and on noise mostly guess wrong. */
  private static long isBelow(double value, double limit) {
    return Double.doubleToRawLongBits(value - limit);
  }

  /** Likewise. Adding 0 turns a product of −0 into 0. */
  private static long areOpposite(double first, double second) {
    return Double.doubleToRawLongBits(first * second + 0.0);
  }
}
