package emg.read.cut;

import emg.EmgException;
import emg.Text;
import emg.Warnings;
import emg.io.Limits;
import emg.read.ColumnTable;
import emg.read.ColumnTable.Trait;
import emg.read.ReadOptions;
import emg.read.Span;
import emg.read.roles.SampleClock;
import emg.read.roles.UncutRecording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/** The samples that the times show to be missing inside trials, and that -fill-gaps is to fill. */
final class TimeGaps {
  /** For each row that has samples inserted before it, how many have been inserted up to there. */
  private final NavigableMap<Integer, Integer> inserted;

  private TimeGaps(NavigableMap<Integer, Integer> inserted) {
    this.inserted = inserted;
  }

  /** A longer gap is an error, or where samples are often lost a warning. */
  static TimeGaps within(UncutRecording recording, List<Span> trials, ReadOptions options) {
    NavigableMap<Integer, Integer> inserted = new TreeMap<>(Map.of(0, 0));
    if (recording.clock().isEmpty() || recording.rate(options) == 0) {
      return new TimeGaps(inserted);
    }
    SampleClock clock = recording.clock().get();
    int longest = options.longestGap(recording.rate(options));
    long total = 0;
    List<Integer> joined = new ArrayList<>();
    for (Span trial : trials) {
      for (int row : clock.breaksWithin(trial)) {
        if (clock.missingBefore(row) <= longest) {
          total += clock.missingBefore(row);
          Limits.requireRoom(
              recording.channels().size() + recording.targets().size(),
              recording.signalLength() + total);
          inserted.put(row, (int) total);
        } else {
          joined.add(row);
        }
      }
    }
    if (!joined.isEmpty()) {
      reportJump(recording.stated(), joined, clock.missingBefore(joined.get(0)), options);
    }
    return new TimeGaps(inserted);
  }

  /** A trial in its new place. */
  Span moved(Span trial) {
    return trial.between(shifted(trial.start()), shifted(trial.end() - 1) + 1);
  }

  /** The row of a sample, or the one after it if it was inserted. */
  int rowOf(int sample) {
    int row = 0;
    while (shifted(row) < sample) {
      row++;
    }
    return row;
  }

  /** A series with NaN for each missing sample. */
  double[] spread(double[] series) {
    int extra = inserted.lastEntry().getValue();
    if (extra == 0) {
      return series;
    }
    double[] spread = new double[series.length + extra];
    Arrays.fill(spread, Double.NaN);
    inserted.forEach(
        (row, shift) -> {
          int end = Objects.requireNonNullElse(inserted.higherKey(row), series.length);
          System.arraycopy(series, row, spread, row + shift, end - row);
        });
    return spread;
  }

  private static void reportJump(
      ColumnTable stated, List<Integer> rows, long missing, ReadOptions options) {
    String place = stated.place().apply(rows.get(0));
    String jump =
        Text.format(
            "time jumps over a gap of %s (%s in all).",
            Text.count(missing, "sample"), Text.count(rows.size(), "gap"));
    if (!stated.has(Trait.LOSES_PACKETS) && options.rate() == 0) {
      throw new EmgException(
              "%s Fill it with -fill-gaps %ssamples, or give -rate to join the rows as they are.",
              jump, missing)
          .at(place);
    }
    Warnings.warn(place + ": " + jump + " The rows were joined; -fill-gaps fills short gaps.");
  }

  private int shifted(int row) {
    return row + inserted.floorEntry(row).getValue();
  }
}
