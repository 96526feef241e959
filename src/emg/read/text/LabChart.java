package emg.read.text;

import emg.Text;
import emg.read.ReadOptions;
import emg.read.TableColumn;
import emg.read.TableColumn.Kind;
import emg.read.TimeUnits;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * ADInstruments LabChart: blocks, each under lines such as "Interval=". Time and date columns are
 * optional, and a comment follows the last cell of its row.
 */
final class LabChart implements TextLayout {
  private static final Pattern BLOCK = Pattern.compile("(?i)\\W*Interval=.*");
  private static final Pattern AMOUNT = Pattern.compile("[-+±\\d.,]*(?:[eE][-+]?\\d+)?\\s*(.*)");

  @Override
  public boolean recognises(FirstRows top) {
    return !values(top, "Interval").isEmpty();
  }

  @Override
  public List<TableColumn> columns(FirstRows top, ReadOptions options) {
    List<String> titles = values(top, "ChannelTitle");
    List<String> units = values(top, "UnitName");
    List<String> ranges = values(top, "Range");
    int width = top.kinds().replaceFirst("t+$", "").length();
    int described = Math.max(titles.size(), ranges.size());
    int first =
        described > 0 ? Math.max(0, width - described) : HeaderRows.risesEvenly(top, 0) ? 1 : 0;
    double rate = rate(values(top, "Interval"));
    List<TableColumn> columns = new ArrayList<>();
    for (int i = 0; i < first; i++) {
      columns.add(
          new TableColumn(
              "", "", 0, i == 0 && top.kind(0) == TextRow.NUMBER ? Kind.TIME : Kind.IGNORED));
    }
    for (int c = 0; c < Math.max(described, width - first); c++) {
      String unit = item(units, c).matches("\\*?") ? unit(item(ranges, c)) : item(units, c);
      columns.add(new TableColumn(item(titles, c), unit, rate, Kind.SIGNAL));
    }
    columns.add(new TableColumn("comments", "", 0, Kind.NOTES));
    return columns;
  }

  @Override
  public boolean isRagged() {
    return true;
  }

  @Override
  public boolean startsBlock(String line) {
    return BLOCK.matcher(line).matches();
  }

  private static double rate(List<String> interval) {
    String text = String.join(" ", interval);
    double seconds =
        FirstRows.numberIn(text, "^([-+\\d.,e]+)") * TimeUnits.secondsIn(unit(text)).orElse(0.0);
    // The quotient is rounded so that 0.005 s gives 200 Hz exactly.
    return seconds > 1e-12 ? Double.parseDouble(Text.number(1 / seconds)) : 0;
  }

  /** The cells after "key=" in the last block of the preamble that has it. */
  private static List<String> values(FirstRows top, String key) {
    return top.preamble().stream()
        .filter(row -> row.cell(0).equalsIgnoreCase(key + "="))
        .reduce((earlier, later) -> later)
        .map(row -> row.cells().subList(1, row.width()))
        .orElse(List.of());
  }

  private static String unit(String amount) {
    Matcher parts = AMOUNT.matcher(amount);
    return parts.matches() ? parts.group(1) : "";
  }

  private static String item(List<String> items, int index) {
    return index < items.size() ? items.get(index) : "";
  }
}
