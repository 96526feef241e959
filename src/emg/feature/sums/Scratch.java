package emg.feature.sums;

/**
 * An array that each thread keeps, for values that it needs only until it asks again. New memory
 * costs more than the sums that go into it, above all in a program's first seconds.
 */
final class Scratch {
  private final ThreadLocal<double[]> kept = new ThreadLocal<>();

  /** With any values in it. */
  double[] of(int length) {
    double[] array = kept.get();
    if (array == null || array.length != length) {
      array = new double[length];
      kept.set(length <= Series.KEPT_ROOM ? array : null);
    }
    return array;
  }

  double[] copyOf(double[] values, int length) {
    double[] array = of(length);
    System.arraycopy(values, 0, array, 0, length);
    return array;
  }
}
