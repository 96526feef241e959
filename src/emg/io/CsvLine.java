package emg.io;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import emg.EmgException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Splits one line of delimited text into cells, without waiting for the next line. */
public final class CsvLine {
  private static final String IN_QUOTES = "\"(?:[^\"]++|\"\")*+\"";
  private static final Pattern WORD = Pattern.compile("(?:" + IN_QUOTES + "|\\S)\\S*");

  /** A quoted cell, with any spaces that pad it. */
  private static final Pattern QUOTED =
      Pattern.compile("(?<![^\\s,;|\\x1f]) *+(" + IN_QUOTES + ") *");

  private static final Pattern OPEN_QUOTE = Pattern.compile("(^|[,;\t]) *\"");

  /** Stands for a separator of several characters. */
  private static final String UNIT_SEPARATOR = "\u001f";

  private CsvLine() {}

  /** The first of some separators that a line has outside its quoted cells. */
  public static Optional<String> separator(String line, String... candidates) {
    String bare = line.contains("\"") ? QUOTED.matcher(line).replaceAll("") : line;
    return Stream.of(candidates).filter(bare::contains).findFirst();
  }

  /** Rejects a line in which a quoted cell starts but does not end. */
  public static void requireClosedQuotes(String line, long number) {
    if (line.contains("\"") && OPEN_QUOTE.matcher(QUOTED.matcher(line).replaceAll("")).find()) {
      throw new EmgException(
              "a quoted cell does not end in this line. Remove its line break, or close the quote.")
          .atLine(number);
    }
  }

  /**
   * The cells, without their padding. What stands in double quotes is one cell, in which two quotes
   * mean one. In a line whose quotes do not enclose whole cells, they are ordinary characters.
   *
   * @param separator a space stands for any run of spaces and tabs
   */
  public static List<String> split(String line, String separator) {
    String sign = separator.length() == 1 ? separator : UNIT_SEPARATOR;
    List<String> cells =
        new ArrayList<>(fields(unpadded(line.replace(separator, sign), sign), sign));
    cells.replaceAll(cell -> cell.replace(sign, separator).replace('\u00a0', ' ').strip());
    return cells;
  }

  private static List<String> fields(String line, String sign) {
    try {
      Iterator<CsvRecord> records =
          CsvReader.builder()
              .fieldSeparator(sign.charAt(0))
              .acceptCharsAfterQuotes(false)
              .ofCsvRecord(line)
              .iterator();
      return records.hasNext() ? records.next().getFields() : List.of("");
    } catch (CsvParseException strayQuotes) {
      return List.of(line.split(Pattern.quote(sign), -1));
    }
  }

  /** FastCSV knows no padding: a quote counts only at the very start of a cell. */
  private static String unpadded(String line, String sign) {
    if (sign.equals(" ")) {
      return WORD.matcher(line).results().map(MatchResult::group).collect(Collectors.joining(" "));
    }
    return line.contains(" \"") || line.contains("\" ")
        ? QUOTED.matcher(line).replaceAll("$1")
        : line;
  }
}
