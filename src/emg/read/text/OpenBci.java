package emg.read.text;

import emg.read.NameHints;
import emg.read.ReadOptions;
import emg.read.TableColumn;
import emg.read.TableColumn.Kind;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The OpenBCI GUI: comments that start with %, then a counter and the channels in microvolts.
 * Versions before 5 write no header. Times are stamped on arrival, so they are not used.
 */
final class OpenBci implements TextLayout {
  private static final int ACCELEROMETER_AXES = 3;

  @Override
  public boolean recognises(FirstRows top) {
    return top.find("^\\W*%\\s*(OpenBCI|OBCI)").isPresent();
  }

  @Override
  public List<TableColumn> columns(FirstRows top, ReadOptions options) {
    List<String> headings =
        top.find("^\\W*Sample Index|EXG Channel").map(TextRow::cells).orElse(List.of());
    double rate = PlainText.statedRate(top);
    int channels = channelCount(top);
    List<TableColumn> columns = HeaderRows.columns(top, headings, List.of());
    for (int c = 0; c < columns.size(); c++) {
      TableColumn column = columns.get(c).at(rate);
      if (c == 0 && headings.isEmpty()) {
        column = column.as(Kind.COUNTER);
      } else if (headings.isEmpty()
          ? c <= channels
          : column.name().matches("(?i)E[XEM]G Channel.*")) {
        column = column.as(Kind.EMG).in("uV");
      } else if (NameHints.isTime(column)) {
        column = column.as(Kind.IGNORED);
      }
      columns.set(c, column);
    }
    return columns;
  }

  /** The stated count, or else the most of 4, 8 and 16 that leave room for the accelerometer. */
  private static int channelCount(FirstRows top) {
    String stated = "Number of channels\\s*=\\s*(\\d+)";
    int numbers = top.kinds().replaceFirst("[^n].*", "").length() - 1;
    return top.find(stated)
        .map(row -> (int) FirstRows.numberIn(row.text(), stated))
        .orElse(
            IntStream.of(16, 8, 4)
                .filter(n -> n + ACCELEROMETER_AXES <= numbers)
                .findFirst()
                .orElse(numbers));
  }
}
