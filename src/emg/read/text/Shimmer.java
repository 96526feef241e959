package emg.read.text;

import emg.read.ColumnTable;
import emg.read.ColumnTable.Trait;
import emg.read.NameHints;
import emg.read.ReadOptions;
import emg.read.TableColumn;
import emg.read.TableColumn.Kind;
import emg.read.TimeUnits;
import java.util.List;

/**
 * Shimmer Consensys and Capture: names such as S1_EMG_CH1_24BIT_CAL over a row of units, or those
 * parts in rows of their own. Signals may come both calibrated and raw.
 */
final class Shimmer implements TextLayout {
  private static final String JOINED_HEADER = "Timestamp\\w*_(UN)?CAL";
  private static final String CALIBRATION_ROW = "^\\W*((CAL|UNCAL|RAW)\\W*){2,40}$";

  @Override
  public boolean recognises(FirstRows top) {
    return top.find(JOINED_HEADER).isPresent()
        || top.find(CALIBRATION_ROW).isPresent() && top.find("Time ?stamp").isPresent();
  }

  @Override
  public List<TableColumn> columns(FirstRows top, ReadOptions options) {
    TextRow names = top.find("Time ?stamp").orElseThrow();
    TextRow last = top.preamble().get(top.preamble().size() - 1);
    List<TableColumn> columns =
        HeaderRows.columns(
            top,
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
          return column.isVoltage() && column.name().matches("(?i).*E[MX]G.*CH\\d.*")
              ? column.as(Kind.EMG)
              : column;
        });
    return columns;
  }

  @Override
  public ColumnTable stated(ColumnTable table, String stem) {
    return table.with(Trait.LOSES_PACKETS);
  }

  private static boolean isCalibratedTime(TableColumn column) {
    return TimeUnits.secondsIn(column.unit()).isPresent();
  }
}
