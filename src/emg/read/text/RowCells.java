package emg.read.text;

import emg.io.CsvLine;
import emg.read.Names;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The cells of one line at a time, trimmed and unquoted. A cell beyond the last is empty. */
final class RowCells {
  private static final Pattern GAP =
      Pattern.compile("(?i)|[-+]?(nan|inf(inity)?)|#?n/?a|#nv|null|none|[-?]");
  private static final Pattern TIME_OF_DAY =
      Pattern.compile(
          "(?:\\d{1,4}[-/.]\\d\\d?[-/.]\\d{1,4}["
              + " T_]+)?(?:(\\d\\d?):)?(\\d\\d?):(\\d\\d(?:[.,]\\d+)?)(?:"
              + " ?[AP]M|Z|[-+]\\d\\d:?\\d\\d)?");

  /** What old Windows programs put after the last line. */
  private static final byte END_OF_FILE = 0x1a;

  private static final int FIRST_CELLS = 12;

  private final Separator separator;
  private final char decimalMark;
  private final byte sign;

  /** The fast parser, or null where a comma need not end a cell. */
  private final ShortDecimal decimal;

  private byte[] bytes;
  private int[] starts = new int[FIRST_CELLS];
  private int[] ends = new int[FIRST_CELLS];

  /** The numbers that splitting has already parsed; NaN for the other cells. */
  private double[] parsed = new double[FIRST_CELLS];

  private int count;

  RowCells(Separator separator, char decimalMark) {
    this.decimalMark = decimalMark;
    this.separator = separator;
    sign = (byte) separator.sign.charAt(0);
    decimal = ShortDecimal.of(separator, decimalMark);
  }

  /** Takes up a line, which is not copied. */
  void split(byte[] line, int from, int to) {
    bytes = line;
    count = 0;
    int i = from;
    do {
      i = skipPadding(i, to);
      if (i == to && separator == Separator.SPACES) {
        break;
      }
      int start = i;
      i = decimal == null ? -1 : decimal.read(line, start);
      if (i > start && (i == to || i < to && line[i] == sign)) {
        note(start, i, decimal.value());
      } else {
        boolean isQuoted = start < to && line[start] == '"';
        int closing = isQuoted ? closingQuote(start, to) : start;
        i = cellEnd(closing, to);
        if (isQuoted
            && (closing == to || line[closing] != '"' || trimmedEnd(start, i) != closing + 1)) {
          splitQuoted(from, trimmedEnd(from, to));
          return;
        }
        add(start, i, true);
      }
    } while (i++ < to);
  }

  int count() {
    return count;
  }

  /** The count without the empty cells at the end. */
  int width() {
    int width = count;
    while (width > 0 && isEmpty(width - 1)) {
      width--;
    }
    return width;
  }

  boolean isEmpty(int cell) {
    return length(cell) == 0;
  }

  int length(int cell) {
    return cell < count ? ends[cell] - starts[cell] : 0;
  }

  /** Whether a cell is empty, or one of the ways to write a missing number. */
  boolean isGap(int cell) {
    return isEmpty(cell)
        || length(cell) <= "-infinity".length() && GAP.matcher(text(cell)).matches();
  }

  String text(int cell) {
    return isEmpty(cell)
        ? ""
        : Names.composed(new String(bytes, starts[cell], length(cell), StandardCharsets.UTF_8))
            .replace('\u00a0', ' ')
            .strip();
  }

  /** A cell's number, or NaN if it is none. */
  double number(int cell) {
    return cell < count && !Double.isNaN(parsed[cell]) ? parsed[cell] : parse(cell);
  }

  private double parse(int cell) {
    if (isEmpty(cell)) {
      return Double.NaN;
    }
    double value = Decimals.parse(bytes, starts[cell], ends[cell], decimalMark);
    if (Double.isNaN(value) && (bytes[starts[cell]] < 0 || bytes[ends[cell] - 1] < 0)) {
      return Decimals.parse(text(cell).replace('\u2212', '-'));
    }
    return value;
  }

  /** The seconds since midnight of a cell such as 18:39:13.003, with any date; else NaN. */
  double timeOfDay(int cell) {
    Matcher time = TIME_OF_DAY.matcher(has(cell, ':') ? text(cell) : "");
    if (!time.matches()) {
      return Double.NaN;
    }
    int hours = time.group(1) == null ? 0 : Integer.parseInt(time.group(1));
    return 3600 * hours
        + 60 * Integer.parseInt(time.group(2))
        + Double.parseDouble(time.group(3).replace(',', '.'));
  }

  /** The cell's comma or point; 0 if it has neither. */
  char mark(int cell) {
    if (has(cell, ',')) {
      return ',';
    }
    return has(cell, '.') ? '.' : 0;
  }

  boolean endsInThreeDecimals(int cell) {
    return length(cell) > 4 && (bytes[ends[cell] - 4] == '.' || bytes[ends[cell] - 4] == ',');
  }

  byte[] copy(int cell) {
    return isEmpty(cell) ? new byte[0] : Arrays.copyOfRange(bytes, starts[cell], ends[cell]);
  }

  /** Whether a cell holds what {@link #copy} gave. */
  boolean holds(int cell, byte[] content) {
    return isEmpty(cell)
        ? content.length == 0
        : Arrays.equals(bytes, starts[cell], ends[cell], content, 0, content.length);
  }

  private boolean has(int cell, char wanted) {
    for (int i = 0; i < length(cell); i++) {
      if (bytes[starts[cell] + i] == wanted) {
        return true;
      }
    }
    return false;
  }

  private boolean isPadding(byte b) {
    return b <= ' '
        && (b == ' ' || b == '\t' && separator != Separator.TAB || b == 0 || b == END_OF_FILE);
  }

  /**
   * Where a plain word or number in quotes ends: at a quote, or at a separator that is no decimal
   * comma.
   */
  private int closingQuote(int opening, int to) {
    int i = opening + 1;
    while (i < to
        && bytes[i] != '"'
        && (bytes[i] != sign || sign == ',' && Character.isDigit(bytes[i - 1]))) {
      i++;
    }
    return i;
  }

  /** Takes up a line whose quotes hold separators or quotes. Its cells are copied, end to end. */
  private void splitQuoted(int from, int to) {
    List<String> cells =
        CsvLine.split(new String(bytes, from, to - from, StandardCharsets.UTF_8), separator.sign);
    bytes = String.join("\n", cells).getBytes(StandardCharsets.UTF_8);
    count = 0;
    for (int start = 0, i = 0; i <= bytes.length; i++) {
      if (i == bytes.length || bytes[i] == '\n') {
        add(start, i, false);
        start = i + 1;
      }
    }
  }

  private int cellEnd(int from, int to) {

    byte other = separator == Separator.SPACES ? (byte) '\t' : sign;
    for (int i = from; i < to; i++) {
      if ((bytes[i] == sign || bytes[i] == other)
          && (separator != Separator.COMMA_AND_SPACE || i + 1 == to || bytes[i + 1] == ' ')) {
        return i;
      }
    }
    return to;
  }

  private void add(int from, int to, boolean mayHaveDoubleQuotes) {
    int start = from;
    int end = trimmedEnd(from, to);
    if (end - start > 1
        && (mayHaveDoubleQuotes && bytes[start] == '"' || bytes[start] == '\'')
        && bytes[start] == bytes[end - 1]) {
      start = skipPadding(start + 1, end - 1);
      end = trimmedEnd(start, end - 1);
    }
    note(start, end, Double.NaN);
  }

  private void note(int start, int end, double number) {
    if (count == starts.length) {
      parsed = Arrays.copyOf(parsed, 2 * count);
      starts = Arrays.copyOf(starts, 2 * count);
      ends = Arrays.copyOf(ends, 2 * count);
    }
    parsed[count] = number;
    starts[count] = start;
    ends[count++] = end;
  }

  private int trimmedEnd(int from, int to) {
    int end = to;
    while (end > from && isPadding(bytes[end - 1])) {
      end--;
    }
    return end;
  }

  private int skipPadding(int from, int to) {
    int i = from;
    while (i < to && isPadding(bytes[i])) {
      i++;
    }
    return i;
  }
}
