package emg.read.label;

import emg.EmgException;
import emg.io.CsvLine;
import emg.io.TextEncoding;
import emg.io.TextLines;
import emg.read.ColumnValues.Run;
import emg.read.Event;
import emg.read.InputFile;
import emg.read.NameHints;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Reads a label file of text, whose lines are labels, marks or periods, under any titles and
 * heading.
 */
final class LabelRows {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+[.,]?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?");

  private static final Pattern SKIPPED =
      Pattern.compile("[\\s,;]*|\\s*(\\\\|#(?![A-Z/0]+[!?])|\"?sep=).*");

  private static final int MOST_TITLES = 5;

  private final List<Event> periods = new ArrayList<>();
  private final List<Run> runs = new ArrayList<>();
  private int count;
  private String lastLine;
  private LabelHeading heading;

  private LabelRows() {}

  static LabelFile read(InputFile input, TextEncoding encoding) throws IOException {
    LabelRows rows = new LabelRows();
    try (TextLines lines = new TextLines(input.open(), encoding, TextLines.LONGEST_ROW)) {
      while (lines.next()) {
        String line = lines.text().replace('\u00a0', ' ').stripTrailing();
        // Audacity puts a label's frequencies on a line of their own, after a backslash.
        if (line.equals(rows.lastLine)) {
          rows.count++;
        } else if (!SKIPPED.matcher(line).matches()) {
          rows.readLine(line, lines.number());
        }
      }
    }
    return new LabelFile(rows.runs, rows.count, rows.periods);
  }

  private void readLine(String line, int number) {
    CsvLine.requireClosedQuotes(line, number);
    String separator =
        CsvLine.separator(line, "\t", ";", ",")
            .orElse(line.matches(" *[-\\d.]+ +[-\\d.]+ .*") ? " " : "\t");
    List<String> cells = split(line, separator);
    boolean hasNumber = cells.stream().anyMatch(LabelRows::isNumber);
    if (!hasNumber && periods.isEmpty() && count <= MOST_TITLES && isHeading(cells)
        || count == 0 && periods.isEmpty() && cells.size() == 2 && cells.get(0).isEmpty()) {
      return;
    }
    if (heading != null) {
      cells = heading.ordered(cells);
    } else if (cells.size() > 5 && count == 0 && periods.isEmpty()) {
      cells.forEach(this::add);
      return;
    }
    double seconds = heading == null ? 1 : heading.seconds();
    double start =
        cells.size() > 1 && isNumber(cells.get(0)) ? seconds * value(cells.get(0)) : Double.NaN;
    double end =
        cells.size() > 2 && isNumber(cells.get(1)) ? seconds * value(cells.get(1)) : Double.NaN;
    double duration = heading != null && heading.givesDuration() ? end : end - start;
    if (cells.size() == 1 && periods.isEmpty()) {
      add(cells.get(0));
      lastLine = line;
    } else if (cells.size() == 2 && !Double.isNaN(start) && count == periods.size()) {
      // Only their count will show whether these are marks, or each sample's label after its index.
      add(cells.get(1));
      periods.add(new Event(start, 0, runs.get(runs.size() - 1).text()));
    } else if (duration >= 0 && !Double.isNaN(start) && count == 0 && !cells.get(2).isEmpty()) {
      String label = String.join(separator, cells.subList(2, cells.size()));
      periods.add(new Event(start, duration, name(label)));
    } else {
      throw new EmgException(
              "this is neither a label nor start,end,label with times in seconds and in order."
                  + " Write every line in one of these ways.")
          .atLine(number);
    }
  }

  /** Whether a row of words heads the labels. Any single words above it were titles. */
  private boolean isHeading(List<String> cells) {
    if (heading != null) {
      boolean isUnits = heading.start() >= 0 && count == 0;
      heading = isUnits ? heading.withUnits(cells) : heading;
      return isUnits;
    }
    // A label such as "grip" is no heading, though a column may be called that.
    if (cells.size() == 1 && NameHints.plain(cells.get(0)).isEmpty()
        || cells.size() == 1 && count > 0) {
      return false;
    }
    heading = cells.size() > 1 ? LabelHeading.of(cells).orElse(null) : null;
    if (heading == null && cells.size() > 5) {
      return false;
    }
    runs.clear();
    count = 0;
    lastLine = null;
    return true;
  }

  private void add(String cell) {
    String label = name(cell);
    if (runs.isEmpty() || !runs.get(runs.size() - 1).text().equals(label)) {
      runs.add(new Run(count, label));
    }
    count++;
  }

  /** 1.000e+00 is the label 1, but 01 and 1.10 stay as they are. */
  private static String name(String cell) {
    return isNumber(cell) && !cell.matches("\\d+") && value(cell) % 1 == 0
        ? Long.toString((long) value(cell))
        : cell;
  }

  private static boolean isNumber(String cell) {
    return NUMBER.matcher(cell).matches();
  }

  private static double value(String cell) {
    return Double.parseDouble(cell.replace(',', '.'));
  }

  /** The cells, without the empty ones at the end. */
  private static List<String> split(String line, String separator) {
    List<String> cells = new ArrayList<>(CsvLine.split(line, separator));
    while (cells.size() > 1 && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }
}
