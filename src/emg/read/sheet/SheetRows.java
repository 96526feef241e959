package emg.read.sheet;

import emg.Parallel;
import emg.io.Limits;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NoSuchElementException;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.Row;

/** A sheet's rows as text, with an empty one for each that the file leaves out. */
final class SheetRows implements Iterator<List<String>> {
  /** Excel's own limit. */
  private static final int MOST_ROWS = 1 << 20;

  private static final int LONGEST_PLAIN_NUMBER = 15;
  private static final double LAST_DAY = 2_958_465;
  private static final double MICROSECONDS_A_DAY = 86_400e6;
  private static final LocalDateTime DAY_ZERO = LocalDateTime.of(1899, 12, 30, 0, 0);
  private static final DateTimeFormatter TIME = formatter("HH:mm:ss.SSSSSS");
  private static final DateTimeFormatter DATE = formatter("yyyy-MM-dd");

  private final Iterator<Row> rows;
  private final Map<String, Shown> formats = new HashMap<>();
  private Row pending;
  private int number;

  /** What a cell's format shows a number as. */
  private enum Shown {
    NUMBER,
    DATE,
    TIME
  }

  SheetRows(Iterator<Row> rows) {
    this.rows = rows;
  }

  @Override
  public boolean hasNext() {
    return pending != null || Workbook.guarded(rows::hasNext);
  }

  @Override
  public List<String> next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    Parallel.stopIfInterrupted();
    Row row = pending == null ? rows.next() : pending;
    Limits.require(row.getRowNum(), MOST_ROWS, "rows");
    pending = ++number < row.getRowNum() ? row : null;
    return pending == null ? cells(row) : List.of();
  }

  private List<String> cells(Row row) {
    List<String> cells = new ArrayList<>();
    for (Cell cell : row) {
      cells.add(cell == null ? "" : text(cell));
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    Limits.require(cells.size(), Limits.CHANNELS, "columns");
    return cells;
  }

  private String text(Cell cell) {
    if (cell.getValue() instanceof BigDecimal value) {
      return number(cell, value.doubleValue());
    } else if (cell.getValue() instanceof Boolean truth) {
      return truth ? "1" : "0";
    } else if (cell.getType() == CellType.FORMULA && cell.getRawValue() == null) {
      // Only a spreadsheet program stores a formula's result.
      return "=" + cell.getFormula();
    }
    return cell.getText().strip();
  }

  private String number(Cell cell, double value) {
    String format = cell.getDataFormatString();
    Shown shown = format == null ? Shown.NUMBER : formats.computeIfAbsent(format, SheetRows::shown);
    if (shown != Shown.NUMBER && value >= 0 && value < LAST_DAY) {
      LocalDateTime time =
          DAY_ZERO
              .plusDays((long) value)
              .plus(Math.round(value % 1 * MICROSECONDS_A_DAY), ChronoUnit.MICROS);
      String day = value < 1 && shown == Shown.TIME ? "" : DATE.format(time);
      return shown == Shown.DATE && value % 1 == 0
          ? day
          : (day + " " + TIME.format(time).replaceFirst("000$", "")).strip();
    }
    // Excel writes 1.1 as 1.1000000000000001, and 0.00001 as 1.0000000000000001E-5.
    String raw = cell.getRawValue();
    return raw.length() <= LONGEST_PLAIN_NUMBER && raw.indexOf('E') < 0 || !Double.isFinite(value)
        ? raw
        : BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  /** Goes by the letters of a format, apart from its quoted text, colours and conditions. */
  private static Shown shown(String format) {
    String letters =
        format.toLowerCase(Locale.ROOT).replaceAll("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]", "");
    if (letters.contains("h") || letters.contains("s")) {
      return Shown.TIME;
    }
    return letters.matches(".*[dmy].*") ? Shown.DATE : Shown.NUMBER;
  }

  private static DateTimeFormatter formatter(String pattern) {
    return DateTimeFormatter.ofPattern(pattern, Locale.ROOT);
  }
}
