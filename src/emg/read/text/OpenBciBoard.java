package emg.read.text;

import emg.read.ColumnTable;
import emg.read.ColumnTable.Trait;
import emg.read.ReadOptions;
import emg.read.TableColumn;
import emg.read.TableColumn.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * An OpenBCI board's rows without a header: a counter of one byte, the channels in microvolts, and
 * then other sensors. BrainFlow writes all of those, and the time. From an SD card only some rows
 * have the accelerometer.
 */
final class OpenBciBoard implements TextLayout {
  /**
   * The channels of a Ganglion, a Cyton and one with a Daisy, by the column of BrainFlow's time.
   */
  private static final Map<Integer, Integer> CHANNELS_BY_TIME = Map.of(13, 4, 22, 8, 30, 16);

  private static final int ACCELEROMETER_AXES = 3;
  private static final int FEWEST_ROWS = 9;

  @Override
  public boolean recognises(FirstRows top) {
    return top.preamble().isEmpty() && (time(top) > 0 || isFromCard(top)) && counts(top.numbers(0));
  }

  @Override
  public List<TableColumn> columns(FirstRows top, ReadOptions options) {
    int time = time(top);
    int channels = time > 0 ? CHANNELS_BY_TIME.get(time) : top.width() - 1;
    List<TableColumn> columns = new ArrayList<>(List.of(new TableColumn("", "", 0, Kind.COUNTER)));
    for (int c = 1; c < (time > 0 ? top.width() : top.width() + ACCELEROMETER_AXES); c++) {
      columns.add(
          c <= channels
              ? new TableColumn("", "uV", 0, Kind.EMG)
              : new TableColumn("", "", 0, c == time ? Kind.TIME : Kind.SIGNAL));
    }
    return columns;
  }

  @Override
  public ColumnTable stated(ColumnTable table, String stem) {
    return table.with(Trait.LOSES_PACKETS);
  }

  /** The last column, or the one before the markers, if it has Unix time; else 0. */
  private static int time(FirstRows top) {
    return IntStream.of(top.width() - 2, top.width() - 1)
        .filter(c -> CHANNELS_BY_TIME.containsKey(c) && top.data().get(0).number(c) > 1e9)
        .findFirst()
        .orElse(0);
  }

  private static boolean isFromCard(FirstRows top) {
    return (top.width() == 9 || top.width() == 17)
        && top.data().stream().anyMatch(row -> row.width() == top.width() + ACCELEROMETER_AXES);
  }

  private static boolean counts(double[] x) {
    return x.length >= FEWEST_ROWS
        && Arrays.stream(x).allMatch(count -> count >= 0 && count < 256 && count % 1 == 0)
        && 10 * IntStream.range(1, x.length).filter(i -> x[i] < x[i - 1]).count() < x.length;
  }
}
