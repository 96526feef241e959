package emg.signal.live;

import emg.EmgException;
import emg.Text;
import emg.io.CsvLine;
import emg.io.TextLines;
import emg.read.NameHints;
import emg.read.TableColumn;
import emg.read.text.TextDecoder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Reads samples from text as it arrives: a line for each, with a number for each channel. A header
 * is optional; with one, the channels are taken by name and other columns but the time are ignored.
 */
public final class SampleReader {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][+-]?\\d+)?");
  private static final String BYTE_ORDER_MARK = "\uFEFF";
  private static final int LONGEST_QUOTE = 80;

  private final TextLines in;
  private final List<String> channels;

  /** The column of each channel, and the number of columns, once the first line has set them. */
  private int[] columns;

  private int width;

  /** The column of times, or -1. */
  private int timeColumn = -1;

  private String timeUnit = "";
  private double time = Double.NaN;

  public SampleReader(TextLines in, List<String> channels) {
    this.in = in;
    this.channels = channels;
  }

  /** The next sample, as soon as its line is complete, or null at the end of the text. */
  public double[] next() throws IOException {
    while (in.next()) {
      String text = in.text().replace(BYTE_ORDER_MARK, "");
      if (text.isBlank() || text.startsWith("#")) {
        continue;
      }
      List<String> cells = cells(text);
      if (columns != null || !readLayout(cells)) {
        return sample(cells);
      }
    }
    return null;
  }

  /** The last sample's time as it is written; NaN if the text has no times. */
  public double time() {
    return time;
  }

  /** The unit that the header gives the times; empty if none. */
  public String timeUnit() {
    return timeUnit;
  }

  /** Whether the first line is a header. */
  private boolean readLayout(List<String> cells) {
    boolean isHeader = cells.containsAll(channels);
    if (!isHeader && cells.stream().noneMatch(NUMBER.asMatchPredicate())) {
      throw problem(
          Text.format(
              "'%s' is neither numbers nor a header with the model's channels %s. Rename the"
                  + " columns, or leave the line out.",
              shortened(String.join(", ", cells)), channels));
    }
    width = isHeader ? cells.size() : channels.size();
    columns =
        isHeader
            ? channels.stream().mapToInt(cells::indexOf).toArray()
            : IntStream.range(0, width).toArray();
    for (int c = isHeader ? width - 1 : -1; c >= 0; c--) {
      TableColumn column = TextDecoder.columnUnder(cells.get(c));
      if (NameHints.isTime(column) && !channels.contains(cells.get(c))) {
        timeColumn = c;
        timeUnit = column.unit();
      }
    }
    return isHeader;
  }

  private double[] sample(List<String> cells) {
    if (cells.size() != width) {
      throw problem(
          Text.format(
              "expected %s but found %d. Send a line for each sample, with a value for each of %s.",
              Text.count(width, "value"), cells.size(), channels));
    }
    time = timeColumn < 0 ? Double.NaN : number(cells.get(timeColumn));
    double[] sample = new double[columns.length];
    for (int c = 0; c < sample.length; c++) {
      String cell = cells.get(columns[c]);
      sample[c] = number(cell);
      if (!Double.isFinite(sample[c])) {
        throw problem(
            Text.format(
                "'%s' in channel %s is not a number. Fill the gap or leave the line out.",
                shortened(cell), channels.get(c)));
      }
    }
    return sample;
  }

  private static double number(String cell) {
    return NUMBER.matcher(cell).matches() ? Double.parseDouble(cell.replace(',', '.')) : Double.NaN;
  }

  /** Without the empty cells at the end, beyond those that a header has names for. */
  private List<String> cells(String line) {
    // Semicolons and tabs come first, since they allow decimal commas.
    List<String> cells =
        new ArrayList<>(CsvLine.split(line, CsvLine.separator(line, ";", "\t", ",").orElse(" ")));
    cells.replaceAll(
        cell ->
            cell.length() > 1 && cell.startsWith("'") && cell.endsWith("'")
                ? cell.substring(1, cell.length() - 1).strip()
                : cell);
    while (cells.size() > width && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }

  private static String shortened(String text) {
    return text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
  }

  private EmgException problem(String message) {
    return new EmgException(message).atLine(in.number());
  }
}
