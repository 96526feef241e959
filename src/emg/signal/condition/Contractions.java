package emg.signal.condition;

import emg.linear.Sums;
import emg.signal.Signal;
import emg.signal.condition.BurstFinder.Burst;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** Tells a recording of several separate contractions from one of a single hold, or of rest. */
public final class Contractions {
  /** How many times the level between them each must have. */
  private static final double CONTRAST = 2;

  /** How many times as long as the shortest the longest may be. */
  private static final double UNEVEN = 3;

  private Contractions() {}

  /**
   * The contractions in time order, as the Bursts filter finds them by default, if there are two or
   * more, of like length, with rest between each and the next. Otherwise none.
   */
  public static List<Burst> several(Signal signal) {
    double[] level = BurstFinder.USUAL.level(signal);
    List<Burst> bursts =
        CuePlan.UNKNOWN
            .fit(BurstFinder.USUAL, level, signal.rate(), BurstFinder.threshold(level))
            .bursts();
    IntSummaryStatistics lengths = bursts.stream().mapToInt(Burst::length).summaryStatistics();
    boolean isClear =
        bursts.size() > 1
            && lengths.getMax() <= UNEVEN * lengths.getMin()
            && IntStream.range(1, bursts.size())
                .allMatch(b -> areApart(level, bursts.get(b - 1), bursts.get(b)));
    return isClear ? bursts : List.of();
  }

  private static boolean areApart(double[] level, Burst first, Burst second) {
    return CONTRAST * mean(level, first.to(), second.from())
        < Math.min(mean(level, first.from(), first.to()), mean(level, second.from(), second.to()));
  }

  private static double mean(double[] level, int from, int to) {
    return Sums.of(level, from, to) / (to - from);
  }
}
