package emg.read.text;

import emg.read.ReadOptions;
import emg.read.TableColumn;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Delsys EMGworks: a time column before each signal, and often a line about each above. */
final class EmgWorks implements TextLayout {
  private static final String HEADER = "^\\W*X ?\\[s]";
  private static final Pattern DESCRIPTION =
      Pattern.compile(
          "(?i)\\W*Label:\\s*(.*?)\\s+Sampling frequency:\\s*(\\S+).*?\\sUnit:\\s*(\\S*?)\\s*Domain"
              + " Unit.*");

  @Override
  public boolean recognises(FirstRows top) {
    return top.find(HEADER).isPresent();
  }

  @Override
  public List<TableColumn> columns(FirstRows top, ReadOptions options) {
    Map<String, Matcher> described = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (TextRow row : top.preamble()) {
      Matcher description = DESCRIPTION.matcher(row.text());
      if (description.matches()) {
        described.put(description.group(1), description);
      }
    }
    List<TableColumn> columns =
        HeaderRows.columns(top, top.find(HEADER).orElseThrow().cells(), List.of());
    columns.replaceAll(
        column -> {
          Matcher description = described.get(column.name());
          return description == null
              ? column
              : column
                  .at(FirstRows.numberIn(description.group(2), "(.+)"))
                  .in(description.group(3));
        });
    return columns;
  }

  @Override
  public boolean isRagged() {
    return true;
  }
}
