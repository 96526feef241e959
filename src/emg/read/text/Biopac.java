package emg.read.text;

import emg.Text;
import emg.read.ReadOptions;
import emg.read.TableColumn;
import emg.read.TimeUnits;
import java.util.ArrayList;
import java.util.List;

/**
 * Biopac AcqKnowledge and Student Lab: the interval, the count of channels, a name and a unit for
 * each, a row such as "milliSec CH1 CH2", and under it how many samples each channel has.
 */
final class Biopac implements TextLayout {
  private static final String INTERVAL = "^\\W*([\\d.,]+(?:e[-+]?\\d+)?) *(\\w+)/sample";
  private static final String COUNT = "^\\W*(\\d{1,4}) channels?\\W*$";
  private static final String HEADER = "^\\W*(\\w+\\W+)?CH\\d+\\b";

  @Override
  public boolean recognises(FirstRows top) {
    return top.find(INTERVAL).isPresent() && top.find(COUNT).isPresent();
  }

  @Override
  public FirstRows trimmed(FirstRows top) {
    TextRow above = top.preamble().get(top.preamble().size() - 1);
    boolean areCounts =
        above.text().matches("(?i)" + HEADER + ".*")
            && top.data().size() > 1
            && top.data().get(0).cells().stream().allMatch(cell -> cell.matches("([1-9]\\d*)?"));
    return areCounts ? top.below(1) : top;
  }

  @Override
  public List<TableColumn> columns(FirstRows top, ReadOptions options) {
    String interval = top.find(INTERVAL).orElseThrow().text();
    double seconds =
        FirstRows.numberIn(interval, INTERVAL)
            * TimeUnits.secondsIn(interval.replaceFirst("(?i)" + INTERVAL + ".*", "$2"))
                .orElse(0.0);
    double rate = seconds > 0 ? Double.parseDouble(Text.number(1 / seconds)) : 0;
    TextRow count = top.find(COUNT).orElseThrow();
    int channels = Math.min(top.width(), (int) FirstRows.numberIn(count.text(), COUNT));
    List<TableColumn> columns = new ArrayList<>();
    while (columns.size() < top.width() - channels) {
      columns.add(new TableColumn("time", "", 0, TableColumn.Kind.IGNORED));
    }
    for (int c = 0; c < channels; c++) {
      int line = count.line() + 1 + 2 * c;
      columns.add(
          new TableColumn(textOf(top, line), textOf(top, line + 1), rate, TableColumn.Kind.SIGNAL));
    }
    return columns;
  }

  private static String textOf(FirstRows top, int line) {
    return top.preamble().stream()
        .filter(row -> row.line() == line)
        .map(row -> String.join(", ", row.cells()))
        .findFirst()
        .orElse("");
  }
}
