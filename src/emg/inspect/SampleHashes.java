package emg.inspect;

import emg.signal.Signal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;

/**
 * Recognises recordings that a model was trained on, however they are cut, from one hash of a few
 * consecutive samples of each trial. No sample can be had back from it.
 */
public final class SampleHashes {
  /** How many consecutive samples a hash covers. */
  public static final int RUN = 32;

  private static final int FEWEST_DISTINCT = 8;
  private static final long MIXER = 0x9E3779B97F4A7C15L;

  private SampleHashes() {}

  /**
   * The sorted hashes of some runs, each {@link #RUN} samples long. Any that is too plain has none.
   */
  public static long[] of(List<Signal> runs) {
    return runs.stream()
        .map(SampleHashes::ofEachSample)
        .filter(samples -> Arrays.stream(samples).distinct().count() >= FEWEST_DISTINCT)
        .mapToLong(samples -> Arrays.stream(samples).reduce(0, (hash, next) -> hash * MIXER + next))
        .sorted()
        .toArray();
  }

  /** Whether a signal holds any of the runs. */
  public static boolean occurIn(long[] hashes, Signal signal) {
    long[] samples = ofEachSample(signal);
    long leaving = LongStream.range(0, RUN).reduce(1, (power, any) -> power * MIXER);
    long hash = 0;
    for (int i = 0; i < samples.length; i++) {
      hash = hash * MIXER + samples[i] - (i < RUN ? 0 : samples[i - RUN] * leaving);
      if (i >= RUN - 1 && Arrays.binarySearch(hashes, hash) >= 0) {
        return true;
      }
    }
    return false;
  }

  /** In single precision, so that a table that was saved as text mostly has the same. */
  private static long[] ofEachSample(Signal signal) {
    long[] hashes = new long[signal.length()];
    for (int c = 0; c < signal.channelCount(); c++) {
      double[] channel = signal.channel(c);
      for (int i = 0; i < hashes.length; i++) {
        hashes[i] =
            (Long.rotateLeft(hashes[i], Integer.SIZE - 1)
                    ^ Float.floatToIntBits((float) channel[i] + 0f))
                * MIXER;
      }
    }
    return hashes;
  }
}
