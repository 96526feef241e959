package weka.gui.emg.label.edit;

import emg.Parallel;
import emg.read.label.Take;
import emg.signal.Length;
import emg.signal.condition.BurstFinder;
import emg.signal.condition.CuePlan;
import java.util.List;
import java.util.Set;

/**
 * What bursts are looked for with, as the Bursts filter has it.
 *
 * @param count the cues in each recording; 0 if unknown
 * @param hold the length of a contraction; null if unknown
 */
public record BurstSearch(BurstFinder finder, int count, Length hold) {
  public static final BurstSearch USUAL = new BurstSearch(BurstFinder.USUAL, 0, null);

  /** Searches each take, in the channels that are not left out. */
  public FoundBursts in(List<Take> takes, Set<Integer> leftOut) {
    List<ActivityLevel> levels =
        Parallel.map(
            takes.size(),
            Parallel.ALL_CORES,
            t -> ActivityLevel.of(finder, takes.get(t).signal(), leftOut));
    return new FoundBursts(
        this, levels, Parallel.map(takes.size(), Parallel.ALL_CORES, t -> fit(levels.get(t), 1)));
  }

  CuePlan.Fit fit(ActivityLevel level, int round) {
    return new CuePlan(round, count, hold)
        .fit(finder, level.curve(), level.rate(), level.automatic());
  }
}
