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
  public String title() {
    return "Delsys Trigno Discover";
  }

  @Override
  public boolean recognises(FirstRows head) {
    return head.find("^\\W*Application:.*Trigno Discover|^\\W*sensor mode:").isPresent()
        && (rateRow(head) > 0 || rateRow(head) < 0 && head.find(RATE_IN_HEADING).isPresent());
  }

  @Override
  public List<TableColumn> columns(FirstRows head, ReadOptions options) {
    List<TextRow> rows = head.preamble();
    int rates = rateRow(head);
    List<String> headings = rows.get(rates < 0 ? rows.size() - 1 : rates - 1).cells();
    List<String> bare =
        headings.stream()
            .map(heading -> heading.replaceFirst("(?i)" + RATE_IN_HEADING, ""))
            .toList();
    int modes = head.find("^\\W*sensor mode:").map(rows::indexOf).orElse(0);
    List<TableColumn> columns =
        ColumnHeadings.columns(head, bare, List.of()).subList(0, headings.size());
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

  private static int rateRow(FirstRows head) {
    return IntStream.range(0, head.preamble().size())
        .filter(
            i ->
                head.preamble().get(i).cells().stream()
                    .anyMatch(cell -> cell.matches("(?i)" + RATE)))
        .findFirst()
        .orElse(-1);
  }
}
