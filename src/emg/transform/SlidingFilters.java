package emg.transform;

import java.util.Arrays;

/**
 * Slides filters of one length along a series: out[i] = Σ taps[k] x[i + k].
 *
 * <p>The JIT vectorises a loop only if every array has the same index, so the series is first
 * copied once for each shift, a block at a time to stay in the cache. Not for several threads.
 */
public final class SlidingFilters {
  private static final int BLOCK = 384;
  private static final int TAPS_AT_ONCE = 4;

  private final double[][] shifted;
  private final double[][] sums;

  /** Makes room for so many filters at once, and for the usual number of outputs. */
  public SlidingFilters(int filters, int outputs) {
    shifted = new double[TAPS_AT_ONCE][Math.min(outputs, BLOCK)];
    sums = new double[filters][Math.min(outputs, BLOCK)];
  }

  /**
   * Writes the first outputs of each filter.
   *
   * @param phases the series alone; or its even and its odd samples, to get every second output
   */
  public void apply(double[][] filters, double[][] phases, int count, double[]... outputs) {
    int length = filters[0].length;
    int block = sums[0].length;
    for (int start = 0; start < count; start += block) {
      int size = Math.min(block, count - start);
      for (double[] sum : sums) {
        Arrays.fill(sum, 0, size, 0);
      }
      for (int k = 0; k < length; k += TAPS_AT_ONCE) {
        for (int j = 0; j < TAPS_AT_ONCE; j++) {
          int tap = Math.min(k + j, length - 1);
          int shift = phases.length == 1 ? tap : tap / 2;
          System.arraycopy(phases[tap & (phases.length - 1)], start + shift, shifted[j], 0, size);
        }
        for (int f = 0; f < sums.length; f++) {
          accumulate(filters[f], k, sums[f], size);
        }
      }
      for (int f = 0; f < sums.length; f++) {
        System.arraycopy(sums[f], 0, outputs[f], start, size);
      }
    }
  }

  private void accumulate(double[] taps, int k, double[] sum, int size) {
    double t0 = taps[k];
    double t1 = tapOrZero(taps, k + 1);
    double t2 = tapOrZero(taps, k + 2);
    double t3 = tapOrZero(taps, k + 3);
    double[] x0 = shifted[0];
    double[] x1 = shifted[1];
    double[] x2 = shifted[2];
    double[] x3 = shifted[3];
    for (int i = 0; i < size; i++) {
      sum[i] += t0 * x0[i] + t1 * x1[i] + (t2 * x2[i] + t3 * x3[i]);
    }
  }

  private static double tapOrZero(double[] taps, int k) {
    return k < taps.length ? taps[k] : 0;
  }
}
