package emg.read.cut;

import emg.EmgException;
import emg.Text;
import emg.Warnings;
import emg.io.Limits;
import emg.read.ReadOptions;
import emg.read.Span;
import emg.read.roles.SampleClock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntFunction;

/** Acts on what a table's time column shows: its rate, new starts, and rows that are missing. */
final class TimeGaps {
  private static final double RATE_TOLERANCE = 0.02;

  private final IntFunction<String> rows;
  private final ReadOptions options;

  /** Whether the rows on both sides of a gap may be joined, with a warning. */
  private final boolean mayJoin;

  /** For each row that has samples inserted before it, how many have been inserted up to there. */
  private final TreeMap<Integer, Integer> inserted = new TreeMap<>(Map.of(0, 0));

  TimeGaps(IntFunction<String> rows, ReadOptions options, boolean mayJoin) {
    this.mayJoin = mayJoin;
    this.rows = rows;
    this.options = options;
  }

  /** The place of a sample, or of the row after it if it was inserted. */
  String place(int sample) {
    int row = 0;
    while (shifted(row) < sample) {
      row++;
    }
    return rows.apply(row);
  }

  /** The stated rate if there is one, since times are rounded. */
  double rate(SampleClock clock, double stated) {
    double timed = clock.rate();
    if (stated > 0
        && timed > 0
        && options.rate() == 0
        && Math.abs(timed / stated - 1) > RATE_TOLERANCE) {
      Warnings.warn(
          Text.format(
              "the stated %s Hz is used, but the times give %s Hz. If they are right, use -rate.",
              Text.number(stated), Text.number(timed)));
    }
    return stated > 0 ? stated : timed;
  }

  /** Starts a new trial wherever time goes back. */
  List<Span> split(SampleClock clock, List<Span> runs) {
    List<Span> spans = new ArrayList<>();
    for (Span run : runs) {
      int start = run.start();
      for (int row : clock.breaksWithin(run)) {
        if (clock.missingBefore(row) == 0) {
          spans.add(run.between(start, row));
          start = row;
        }
      }
      spans.add(run.between(start, run.end()));
    }
    if (spans.size() > runs.size()) {
      Warnings.warn("time starts again within the file, so a new trial starts wherever it does.");
    }
    return spans;
  }

  /**
   * Inserts the samples that are missing inside trials, as gaps to be filled.
   *
   * @param channels whose arrays are replaced
   * @return the trials in their new places
   */
  List<Span> mend(SampleClock clock, double ownRate, List<Span> trials, double[][] channels) {
    double rate = options.rate() > 0 ? options.rate() : ownRate;
    if (rate == 0) {
      return trials;
    }
    int longest = options.longestGap(rate);
    long total = 0;
    List<Integer> joined = new ArrayList<>();
    for (Span trial : trials) {
      for (int row : clock.breaksWithin(trial)) {
        if (clock.missingBefore(row) <= longest) {
          total += clock.missingBefore(row);
          Limits.requireRoom(channels.length, channels[0].length + total);
          inserted.put(row, (int) total);
        } else {
          joined.add(row);
        }
      }
    }
    if (!joined.isEmpty()) {
      reportJump(joined.get(0), clock.missingBefore(joined.get(0)), joined.size());
    }
    for (int c = 0; total > 0 && c < channels.length; c++) {
      channels[c] = spread(channels[c], (int) total);
    }
    return trials.stream()
        .map(trial -> trial.between(shifted(trial.start()), shifted(trial.end() - 1) + 1))
        .toList();
  }

  private void reportJump(int row, long missing, int jumps) {
    String jump =
        Text.format(
            "%s: time jumps over a gap of %s (%s in all).",
            rows.apply(row), Text.count(missing, "sample"), Text.count(jumps, "gap"));
    if (!mayJoin) {
      throw new EmgException(
          jump
              + " Fill it with -fill-gaps "
              + missing
              + "samples, or give -rate to join the rows as they are.");
    }
    Warnings.warn(jump + " The rows were joined; -fill-gaps fills short gaps.");
  }

  private int shifted(int row) {
    return row + inserted.floorEntry(row).getValue();
  }

  private double[] spread(double[] channel, int extra) {
    double[] spread = new double[channel.length + extra];
    Arrays.fill(spread, Double.NaN);
    inserted.forEach(
        (row, shift) -> {
          int end = Objects.requireNonNullElse(inserted.higherKey(row), channel.length);
          System.arraycopy(channel, row, spread, row + shift, end - row);
        });
    return spread;
  }
}
