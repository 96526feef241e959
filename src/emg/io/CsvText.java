package emg.io;

import java.util.regex.Pattern;

/** Keeps a user's text from being run as a formula when a spreadsheet opens a CSV file. */
public final class CsvText {
  private static final Pattern FORMULA = Pattern.compile("(?s)(?:[\\t\\r]|\\s*[=+\\-@]).+");
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d+)?");

  private CsvText() {}

  /**
   * The text, after an apostrophe if it starts as a formula does. A number such as the label -1
   * stays as it is. Quoting is left to the CSV writer.
   */
  public static String of(String text) {
    return FORMULA.matcher(text).matches() && !NUMBER.matcher(text).matches() ? "'" + text : text;
  }
}
