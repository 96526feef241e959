package emg.read.text;

import emg.read.NameHints;
import emg.read.ReadOptions;
import emg.read.TableColumn;
import emg.read.TableColumn.Kind;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Delsys Trigno Discover: rows of sensors, modes, signals and rates. A sensor is named above its
 * first column only, and each signal may have a time column. Early versions put the rate in the
 * heading.
 */
final class TrignoDiscover implements TextLayout {
  private static final String RATE = "^([\\d.,]+) ?Hz$";
  private static final String RATE_IN_HEADING = " ?\\(([\\d.,]+) ?Hz\\)";

  @Override
  public boolean recognises(FirstRows top) {
    return top.find("^\\W*Application:.*Trigno Discover|^\\W*sensor mode:").isPresent()
        && (rateRow(top) > 0 || rateRow(top) < 0 && top.find(RATE_IN_HEADING).isPresent());
  }

  @Override
  public List<TableColumn> columns(FirstRows top, ReadOptions options) {
    List<TextRow> rows = top.preamble();
    int rates = rateRow(top);
    List<String> headings = rows.get(rates < 0 ? rows.size() - 1 : rates - 1).cells();
    List<String> bare =
        headings.stream()
            .map(heading -> heading.replaceFirst("(?i)" + RATE_IN_HEADING, ""))
            .toList();
    int modes = top.find("^\\W*sensor mode:").map(rows::indexOf).orElse(0);
    List<TableColumn> columns =
        HeaderRows.columns(top, bare, List.of()).subList(0, headings.size());
    String sensor = "";
    for (int c = 0; c < columns.size(); c++) {
      if (modes > 0 && !rows.get(modes - 1).cell(c).isEmpty()) {
        sensor = rows.get(modes - 1).cell(c).replaceFirst("\\s*\\(\\d+\\)$", "") + ": ";
      }
      // A sensor's name is the user's, so only the heading says what a column is.
      TableColumn column = columns.get(c);
      if (column.kind() == Kind.NUMBERS && NameHints.isTime(column)) {
        column = column.as(Kind.TIME);
      } else if (column.kind() == Kind.NUMBERS) {
        column = column.as(column.name().matches("(?i)emg.*") ? Kind.EMG : Kind.SIGNAL);
      }
      double rate =
          rates < 0
              ? FirstRows.numberIn(headings.get(c), RATE_IN_HEADING)
              : FirstRows.numberIn(rows.get(rates).cell(c), RATE);
      columns.set(c, column.named(sensor + column.name()).at(rate));
    }
    return columns;
  }

  @Override
  public boolean isRagged() {
    return true;
  }

  private static int rateRow(FirstRows top) {
    return IntStream.range(0, top.preamble().size())
        .filter(
            i ->
                top.preamble().get(i).cells().stream()
                    .anyMatch(cell -> cell.matches("(?i)" + RATE)))
        .findFirst()
        .orElse(-1);
  }
}
