package emg.signal.condition;

import emg.signal.Length;
import emg.signal.Signal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Finds the contractions in a recording: the runs in which its level is above a threshold.
 *
 * @param window over which the level is averaged
 * @param gap bursts that are less far apart are one; null to join none
 * @param shortest shorter bursts are dropped; null to drop none
 */
public record BurstFinder(Length window, Length gap, Length shortest) {
  public static final BurstFinder USUAL =
      new BurstFinder(
          Length.parse("-window", "100ms"),
          Length.parse("-gap", "500ms"),
          Length.parse("-shortest", "500ms"));

  /** Levels are raised to this share of the largest, so that silence is no class of its own. */
  private static final double FLOOR = 1e-3;

  /** With fewer bursts, nothing can be said about their usual length. */
  private static final int FEWEST_TO_COMPARE = 5;

  /** The samples from one index up to another. */
  public record Burst(int from, int to) {
    public int length() {
      return to - from;
    }

    boolean overlaps(Burst other) {
      return from < other.to && other.from < to;
    }

    double middle() {
      return (from + to) / 2.0;
    }
  }

  /** For each sample, the channels' mean magnitude about their means, averaged over the window. */
  public double[] level(Signal signal) {
    double[] sum = new double[signal.length()];
    for (int c = 0; c < signal.channelCount(); c++) {
      double[] x = signal.channel(c);
      double mean = x[0] + Arrays.stream(x).map(v -> v - x[0]).sum() / x.length;
      for (int i = 0; i < sum.length; i++) {
        sum[i] += Math.abs(x[i] - mean) / signal.channelCount();
      }
    }
    return Envelopes.centredMean(sum, window.samples(signal.rate()));
  }

  /**
   * The split of the levels' logarithms by Otsu (1979), but at least twice the level that a tenth
   * lie under, which keeps a recording of rest from being split. It is infinite for silence.
   */
  public static double threshold(double[] level) {
    double floor = FLOOR * Arrays.stream(level).max().orElse(0);
    int count = level.length;
    if (floor == 0 || count < 2) {
      return Double.POSITIVE_INFINITY;
    }
    double[] logs = Envelopes.each(level, v -> Math.log(Math.max(v, floor)));
    Arrays.sort(logs);
    double total = Arrays.stream(logs).sum();
    double lower = 0;
    double best = -1;
    int split = 1;
    for (int k = 1; k < count; k++) {
      lower += logs[k - 1];
      double distance = (total - lower) / (count - k) - lower / k;
      double merit = (double) k * (count - k) * distance * distance;
      if (merit > best) {
        best = merit;
        split = k;
      }
    }
    return Math.max(Math.exp((logs[split - 1] + logs[split]) / 2), 2 * Math.exp(logs[count / 10]));
  }

  /** The bursts at the automatic threshold. */
  public List<Burst> find(Signal signal) {
    double[] level = level(signal);
    return find(level, signal.rate(), threshold(level));
  }

  /**
   * The bursts above a threshold. A muscle that does not quite relax joins several contractions, so
   * a burst of over twice the median length is searched again with a threshold of its own.
   */
  public List<Burst> find(double[] level, double rate, double threshold) {
    List<Burst> bursts = above(level, rate, threshold);
    if (bursts.size() < FEWEST_TO_COMPARE) {
      return bursts;
    }
    int usual = bursts.stream().mapToInt(Burst::length).sorted().toArray()[bursts.size() / 2];
    return bursts.stream()
        .flatMap(
            burst -> burst.length() > 2L * usual ? parts(burst, level, rate) : Stream.of(burst))
        .toList();
  }

  private Stream<Burst> parts(Burst whole, double[] level, double rate) {
    double[] own = Arrays.copyOfRange(level, whole.from, whole.to);
    List<Burst> parts = above(own, rate, threshold(own));
    return parts.size() < 2
        ? Stream.of(whole)
        : parts.stream().map(part -> new Burst(whole.from + part.from, whole.from + part.to));
  }

  /** The runs above a threshold, joined and dropped by their lengths. */
  List<Burst> above(double[] level, double rate, double threshold) {
    int apart = gap == null ? 1 : gap.samples(rate);
    List<Burst> bursts = new ArrayList<>();
    int from = 0;
    int to = 0;
    for (int i = 0; i < level.length; i++) {
      if (level[i] > threshold) {
        if (to == from || i - to >= apart) {
          bursts.add(new Burst(from, to));
          from = i;
        }
        to = i + 1;
      }
    }
    bursts.add(new Burst(from, to));
    int least = shortest == null ? 1 : shortest.samples(rate);
    return bursts.stream().filter(burst -> burst.length() >= least).toList();
  }
}
