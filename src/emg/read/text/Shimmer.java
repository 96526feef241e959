package emg.read.text;

import emg.read.ColumnTable;
import emg.read.NameHints;
import emg.read.ReadOptions;
import emg.read.TableColumn;
import emg.read.TableColumn.Kind;
import emg.read.roles.SampleClock;
import java.util.List;

/**
 * Shimmer Consensys and Capture: names such as S1_EMG_CH1_24BIT_CAL over a row of units, or those
 * parts in rows of their own. Signals may come both calibrated and raw.
 */
final class Shimmer implements TextLayout {
  private static final String JOINED_HEADER = "Timestamp\\w*_(UN)?CAL";
  private static final String CALIBRATION_ROW = "^\\W*((CAL|UNCAL|RAW)\\W*){2,40}$";

  @Override
  public String title() {
    return "Shimmer";
  }

  @Override
  public boolean recognises(FirstRows head) {
    return head.find(JOINED_HEADER).isPresent()
        || head.find(CALIBRATION_ROW).isPresent() && head.find("Time ?stamp").isPresent();
  }

  @Override
  public List<TableColumn> columns(FirstRows head, ReadOptions options) {
    TextRow names = head.find("Time ?stamp").orElseThrow();
    TextRow last = head.preamble().get(head.preamble().size() - 1);
    List<TableColumn> columns =
        ColumnHeadings.columns(
            head,
            names.cells(),
            last == names
                ? List.of()
                : last.cells().stream().map(unit -> unit.replace("*", "")).toList());
    boolean hasTime = columns.stream().anyMatch(Shimmer::isCalibratedTime);
    columns.replaceAll(
        column -> {
          if (NameHints.isTime(column) && hasTime && !isCalibratedTime(column)) {
            return column.as(Kind.IGNORED);
          }
          return column.channel().isVoltage() && column.name().matches("(?i).*E[MX]G.*CH\\d.*")
              ? column.as(Kind.EMG)
              : column;
        });
    return columns;
  }

  @Override
  public ColumnTable stated(ColumnTable table, String stem) {
    return table.with(ColumnTable.Trait.LOSES_PACKETS);
  }

  private static boolean isCalibratedTime(TableColumn column) {
    return SampleClock.secondsIn(column.unit()).isPresent();
  }
}
