package emg.transform;

import emg.EmgException;

/**
 * The wavelet packet transform, which splits every band at every level with the step of {@link
 * Dwt}. The last level's 2ⁿ bands are numbered by frequency, as PyWavelets orders them: band k,
 * from 0, covers about k to k + 1 times rate / 2ⁿ⁺¹.
 *
 * <p>An instance keeps its buffers for the next series of its length, so it serves one thread.
 */
public final class WaveletPackets {
  public static final int MOST_LEVELS = 8;

  private static final Band LOW = Band.approximation(1);
  private static final Band HIGH = Band.detail(1);

  private final Dwt[] steps;

  /** The length of the series, and then of each level's bands. */
  private final int[] lengths;

  private final double[][] bands;
  private final Synthesis synthesis;

  /** A transform for series of one length, at least 1, that has not been given one yet. */
  public WaveletPackets(Wavelet wavelet, int levels, int length) {
    requireLevels(levels);
    steps = new Dwt[levels];
    lengths = new int[levels + 1];
    lengths[0] = length;
    for (int j = 0; j < levels; j++) {
      steps[j] = new Dwt(wavelet, 1, lengths[j]);
      lengths[j + 1] = steps[j].coefficients(LOW).length;
    }
    bands = new double[1 << levels][lengths[levels]];
    FilterBank bank = FilterBank.of(wavelet);
    synthesis = new Synthesis(bank, Math.max(lengths[1], lengths[levels]) + bank.length() / 2);
  }

  /** The transform of one series. */
  public static WaveletPackets of(Wavelet wavelet, int levels, double[] x) {
    WaveletPackets packets = new WaveletPackets(wavelet, levels, x.length);
    packets.transform(x);
    return packets;
  }

  /** Fails with a message for users unless a transform can have so many levels. */
  public static void requireLevels(int levels) {
    if (levels < 1 || levels > MOST_LEVELS) {
      throw new EmgException(
          "-levels %d is out of range for -bands packets, where each level doubles the bands."
              + " Use 1 to %d; 3 and 4 are usual.",
          levels, MOST_LEVELS);
    }
  }

  /** Transforms another series, overwriting the coefficients of the last. */
  public void transform(double[] x) {
    split(x, 0, 0);
  }

  /** A band's coefficients. The array is this transform's own: do not change it. */
  public double[] coefficients(int band) {
    return bands[band];
  }

  /** A band alone, rebuilt to the series' length. The bands then sum to the series. */
  public double[] reconstruct(int band) {
    int levels = steps.length;
    synthesis.start(bands[band], isHigh(band), lengths[levels - 1]);
    for (int up = 1; up < levels; up++) {
      synthesis.rise(isHigh(band >> up), lengths[levels - 1 - up]);
    }
    double[] result = new double[lengths[0]];
    synthesis.finish(result);
    return result;
  }

  private void split(double[] x, int level, int band) {
    if (level == steps.length) {
      System.arraycopy(x, 0, bands[band], 0, x.length);
      return;
    }
    steps[level].transform(x);
    for (int half = 2 * band; half < 2 * band + 2; half++) {
      split(steps[level].coefficients(isHigh(half) ? HIGH : LOW), level + 1, half);
    }
  }

  /**
   * Whether a band is the high-pass half of the one above. Halving the rate mirrors an upper band,
   * so an odd band gives its high-pass half first.
   */
  private static boolean isHigh(int band) {
    return (band & 1) != (band >> 1 & 1);
  }
}
