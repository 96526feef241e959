package emg.read.text;

import emg.read.ReadOptions;
import emg.read.TableColumn;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Biometrics DataLog: a line about each channel. Slower channels are brought to the rate of the
 * fastest, and only their lines say what that is.
 */
final class Biometrics implements TextLayout {
  private static final String CHANNEL =
      "^\\W*Channel \\w+: *'(.*)'[,;] *\\d+ values[,;][^:]*units: *([^,;]*)";
  private static final String RATE = "from [\\d.]+ to ([\\d.]+) samples per second";
  private static final Pattern LINE = Pattern.compile(CHANNEL, Pattern.CASE_INSENSITIVE);

  @Override
  public boolean recognises(FirstRows top) {
    return top.find(CHANNEL).isPresent();
  }

  @Override
  public List<TableColumn> columns(FirstRows top, ReadOptions options) {
    double rate = top.find(RATE).map(row -> FirstRows.numberIn(row.text(), RATE)).orElse(0.0);
    List<TableColumn> columns = new ArrayList<>();
    for (TextRow row : top.preamble()) {
      Matcher line = LINE.matcher(row.text());
      if (line.find()) {
        columns.add(
            new TableColumn(
                line.group(1).strip(), line.group(2).strip(), rate, TableColumn.Kind.SIGNAL));
      } else if (row.text().matches("(?i)\\W*(Digitals|Channel \\w+:).*")) {
        columns.add(new TableColumn("", "", rate, TableColumn.Kind.IGNORED));
      }
    }
    while (columns.size() < top.width()) {
      columns.add(new TableColumn("", "", rate, TableColumn.Kind.NUMBERS));
    }
    return columns;
  }
}
