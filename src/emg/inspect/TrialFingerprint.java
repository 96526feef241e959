package emg.inspect;

import emg.signal.Signal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * What a few scattered samples of each channel show of a trial, at a cost that does not grow with
 * its length.
 *
 * @param print the same for equal trials, or {@link DuplicateTrials#NO_PRINT}
 * @param levels each channel's standard deviation
 */
public record TrialFingerprint(int length, long print, double[] means, double[] levels) {
  /** Fewer samples say little about a level or an offset. */
  private static final int FEWEST = 16;

  private static final int MOST = 128;

  /** Where to look, as shares of the length. Evenly spaced ones would keep time with some tone. */
  private static final double[] PLACES = new Random(1).doubles(MOST).sorted().toArray();

  /** The samples of a trial, wherever they are kept. */
  @FunctionalInterface
  public interface Samples {
    double at(int channel, int index);
  }

  public static TrialFingerprint of(Signal signal) {
    return of(signal.channelCount(), signal.length(), (c, i) -> signal.channel(c)[i]);
  }

  /** One for each whole second of a signal, or for all of a shorter one. */
  public static List<TrialFingerprint> eachSecond(Signal signal) {
    int length = (int) Math.min(signal.length(), Math.max(MOST, Math.round(signal.rate())));
    return IntStream.range(0, signal.length() / Math.max(1, length))
        .mapToObj(
            k -> of(signal.channelCount(), length, (c, i) -> signal.channel(c)[k * length + i]))
        .toList();
  }

  public static TrialFingerprint of(int channels, int length, Samples samples) {
    int[] places = new int[Math.min(length, MOST)];
    Arrays.setAll(places, k -> length <= MOST ? k : (int) (PLACES[k] * length));
    double[] values = new double[channels * places.length];
    double[] means = new double[channels];
    double[] levels = new double[channels];
    for (int c = 0; c < channels && length > 0; c++) {
      double first = samples.at(c, 0);
      double sum = 0;
      double squares = 0;
      for (int k = 0; k < places.length; k++) {
        double value = samples.at(c, places[k]);
        values[c * places.length + k] = value;
        sum += value - first;
        squares += (value - first) * (value - first);
      }
      double shift = sum / places.length;
      means[c] = first + shift;
      levels[c] = Math.sqrt(Math.max(0, squares / places.length - shift * shift));
    }
    return new TrialFingerprint(length, DuplicateTrials.print(length, values), means, levels);
  }

  /** Whether the means and levels rest on enough samples to judge by. */
  public boolean isTelling() {
    return length >= FEWEST;
  }

  /** Whether a channel has more power at 0 Hz than at all other frequencies, and is not flat. */
  public boolean hasOffset(int channel) {
    return isTelling() && levels[channel] > 0 && Math.abs(means[channel]) > levels[channel];
  }
}
