package weka.filters.emg;

import emg.linear.Zeros;
import emg.signal.Signal;
import emg.signal.WindowGrid;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import weka.emg.TrialRow;

/**
 * Consecutive windows of a trial, as one thread's task. A long trial has many, so that it uses
 * every core and is never copied whole. The cuts do not depend on the number of threads.
 *
 * @param grid the windows, counted from the stretch's first sample
 */
record TrialStretch(TrialRow trial, int from, int to, WindowGrid grid) {
  /** Few enough samples to stay in the processor's cache. */
  private static final int USUAL_LENGTH = 1 << 14;

  /** Neighbours both read the samples that they share, so those must be a small part of each. */
  private static final int LEAST_LENGTH_IN_OVERLAPS = 8;

  /**
   * The arrays that the latest stretches were copied to, which are still in the processor's cache.
   */
  static final class Spares {
    private static final int LONGEST = 4 * USUAL_LENGTH;

    /** A trial's last stretch is shorter than its others, so each thread meets two lengths. */
    private final int most = 2 * Runtime.getRuntime().availableProcessors();

    private final Deque<double[][]> idle = new ArrayDeque<>();

    private double[][] take(int channels, int length) {
      synchronized (this) {
        for (double[][] room : idle) {
          if (room[0].length == length) {
            idle.remove(room);
            return room;
          }
        }
      }
      return Zeros.of(channels, length);
    }

    private synchronized void give(double[][] room) {
      idle.push(room);
      if (idle.size() > most) {
        idle.removeLast();
      }
    }
  }

  /** At least one stretch. Together they hold every sample, so that none goes unchecked. */
  static List<TrialStretch> of(TrialRow trial, WindowGrid grid) {
    long hop = (long) grid.step() * grid.aggregate();
    long overlap = Math.max(0, grid.span() - hop);
    long most = 1 + Math.max(USUAL_LENGTH, LEAST_LENGTH_IN_OVERLAPS * overlap) / hop;
    List<TrialStretch> stretches = new ArrayList<>();
    int first = 0;
    do {
      int count = (int) Math.min(most, grid.count() - first);
      int next = first + count;
      int to = next == grid.count() ? trial.length() : (int) (grid.start(next) + overlap);
      WindowGrid windows = new WindowGrid(grid.size(), grid.step(), grid.aggregate(), count);
      stretches.add(new TrialStretch(trial, grid.start(first), to, windows));
      first = next;
    } while (first < grid.count());
    return stretches;
  }

  /** The samples, which may be the table's own. */
  Signal signal() {
    return trial.sharedSignal(from, to);
  }

  /**
   * Shows the samples, or null if there is no window, to a user that neither changes nor keeps
   * them.
   */
  <T> T lend(Spares spares, Function<Signal, T> user) {
    if (grid.count() == 0) {
      return user.apply(null);
    } else if (trial.isShared(from, to) || to - from > Spares.LONGEST) {
      return user.apply(signal());
    }
    double[][] room = spares.take(trial.channelCount(), to - from);
    T result = user.apply(trial.signal(from, room));
    spares.give(room);
    return result;
  }

  /** Writes to a column when each window starts in its trial, in seconds. */
  void writeStarts(double[][] rows, int column) {
    for (int w = 0; w < rows.length; w++) {
      rows[w][column] = (from + grid.start(w)) / trial.rate();
    }
  }

  /** Writes any targets at each window's last sample to the columns that end before one. */
  void writeTargets(double[][] rows, int end) {
    Signal targets = trial.targets();
    for (int k = 0; targets != null && k < targets.channelCount(); k++) {
      for (int w = 0; w < rows.length; w++) {
        rows[w][end - targets.channelCount() + k] =
            targets.channel(k)[(int) (from + grid.start(w) + grid.span() - 1)];
      }
    }
  }
}
