package emg.feature;

import emg.Parallel;
import emg.signal.Signal;
import emg.signal.WindowGrid;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;

/**
 * The windows that an extractor learns from. What it learns must depend on the windows alone, not
 * on how they fall into trials, so that stored and unstored windows give the same features.
 *
 * @param grids the windows of each trial; a short trial has none, and a long one may come as
 *     several
 * @param trials copies a trial out of its table, so ask for each only once
 * @param isOfWholeTrials whether each window is a trial, and so has a length of its own
 * @param isCentred whether a channel, by its number, is to lose each window's mean
 */
public record RowBatch(
    List<String> channels,
    List<WindowGrid> grids,
    IntFunction<Signal> trials,
    boolean isOfWholeTrials,
    IntPredicate isCentred) {
  public RowBatch(
      List<String> channels,
      List<WindowGrid> grids,
      IntFunction<Signal> trials,
      boolean isOfWholeTrials) {
    this(channels, grids, trials, isOfWholeTrials, channel -> false);
  }

  public long windowCount() {
    return grids.stream().mapToLong(WindowGrid::count).sum();
  }

  /** At most so many windows, evenly spread. */
  public List<Signal> sample(int most) {
    long stride = Math.max(1, (windowCount() + most - 1) / most);
    long[] firsts = new long[grids.size()];
    for (int t = 1; t < firsts.length; t++) {
      firsts[t] = Math.floorMod(firsts[t - 1] - grids.get(t - 1).count(), stride);
    }
    return Parallel.map(firsts.length, Parallel.ALL_CORES, t -> sample(t, firsts[t], stride))
        .stream()
        .flatMap(List::stream)
        .toList();
  }

  private List<Signal> sample(int trial, long first, long stride) {
    WindowGrid grid = grids.get(trial);
    Signal signal = first < grid.count() ? trials.apply(trial) : null;
    List<Signal> windows = new ArrayList<>();
    for (long w = first; w < grid.count(); w += stride) {
      windows.add(grid.cut(signal, (int) w));
    }
    return windows;
  }
}
