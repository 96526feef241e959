package emg.signal.condition;

import emg.signal.condition.BurstFinder.Burst;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How long a recording's contractions usually are, and how they follow each other, in samples.
 *
 * @param period from the middle of one to that of the next; NaN if they keep no rhythm
 * @param slack the share of a period by which two periods together may fall short
 */
record Rhythm(double length, double period, double slack) {
  /** A burst under this share of the usual length may be no contraction of its own. */
  static final double SHORT = 0.6;

  /** Bursts that are under so many periods apart cannot both answer a cue. */
  private static final double CROWDED = 0.65;

  /** Between bursts that are over so many periods apart there is room for a cue. */
  private static final double ROOMY = 1.6;

  private static final int FEWEST_PERIODS = 4;
  private static final double ON_BEAT = 0.25;
  private static final double REGULAR_SHARE = 0.7;
  private static final double MOST_SLACK = 0.45;
  private static final double SLACK_IN_DEVIATIONS = 4;

  /**
   * Of at least one burst. Short ones have little say, so that twitches do not set the measure.
   *
   * @param stated the length of a cue, or 0
   */
  static Rhythm of(List<Burst> bursts, int stated) {
    double length = stated > 0 ? stated : weightedMedian(bursts);
    double[] middles =
        bursts.stream()
            .filter(burst -> burst.length() >= SHORT * length)
            .mapToDouble(Burst::middle)
            .toArray();
    double[] periods =
        IntStream.range(1, middles.length)
            .mapToDouble(k -> middles[k] - middles[k - 1])
            .sorted()
            .toArray();
    if (periods.length < FEWEST_PERIODS) {
      return new Rhythm(length, Double.NaN, 0);
    }
    double period = periods[(periods.length - 1) / 2];
    double[] errors =
        Arrays.stream(periods)
            .map(p -> Math.abs(p / period - Math.max(1, Math.rint(p / period))))
            .sorted()
            .toArray();
    boolean isRegular =
        Arrays.stream(errors).filter(error -> error <= ON_BEAT).count()
            >= REGULAR_SHARE * errors.length;
    return new Rhythm(
        length,
        isRegular ? period : Double.NaN,
        Math.min(MOST_SLACK, ON_BEAT + SLACK_IN_DEVIATIONS * errors[errors.length / 2]));
  }

  private static double weightedMedian(List<Burst> bursts) {
    int[] lengths = bursts.stream().mapToInt(Burst::length).sorted().toArray();
    long half = Arrays.stream(lengths).asLongStream().sum() / 2;
    int k = 0;
    for (long sum = lengths[0]; sum < half; sum += lengths[k]) {
      k++;
    }
    return lengths[k];
  }

  boolean isRegular() {
    return !Double.isNaN(period);
  }

  /** Without a rhythm, this and the next two are never so. */
  boolean areCrowded(Burst one, Burst other) {
    return Math.abs(beats(one, other)) < CROWDED;
  }

  boolean leaveRoom(Burst first, Burst second) {
    return beats(first, second) > ROOMY;
  }

  /** Whether two bursts are too near for a cue to have come between them. */
  boolean leaveNoRoom(Burst first, Burst second) {
    return beats(first, second) < 2 - slack;
  }

  double beats(Burst first, Burst second) {
    return (second.middle() - first.middle()) / period;
  }
}
