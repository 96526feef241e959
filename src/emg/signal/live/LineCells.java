package emg.signal.live;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Splits one line of text into cells, without waiting for the next line as a CSV reader would. */
final class LineCells {
  private static final Pattern QUOTED = Pattern.compile("(?<![^\\s,;])\"(?:[^\"]|\"\")*+\"");

  private LineCells() {}

  /**
   * Splits at semicolons or tabs, which allow decimal commas, else at commas, else at spaces. What
   * stands in double quotes is one cell, in which two quotes mean one.
   */
  static List<String> of(String line) {
    String masked = QUOTED.matcher(line).replaceAll(quoted -> "x".repeat(quoted.group().length()));
    String separator =
        masked.contains(";")
            ? ";"
            : masked.contains("\t") ? "\t" : masked.contains(",") ? "," : " ";
    List<String> cells = new ArrayList<>();
    int start = 0;
    while (start <= line.length()) {
      int end = masked.indexOf(separator, start);
      end = end < 0 ? line.length() : end;
      if (end > start || !separator.equals(" ")) {
        cells.add(unquoted(line.substring(start, end).strip()));
      }
      start = end + 1;
    }
    return cells;
  }

  private static String unquoted(String cell) {
    boolean isQuoted =
        cell.length() > 1
            && (cell.startsWith("\"") && cell.endsWith("\"")
                || cell.startsWith("'") && cell.endsWith("'"));
    String text = isQuoted ? cell.substring(1, cell.length() - 1) : cell;
    return text.replace("\"\"", "\"").replace('\u00a0', ' ').strip();
  }
}
