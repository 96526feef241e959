package emg.read.text;

import java.util.Arrays;

/**
 * Takes the lines that hold nothing but numbers, and the same labels as the row above, straight
 * into their columns. Nearly all lines are such. Any other is left to {@link RowCells} and {@link
 * SampleRowReader}, which would have read these to the same values.
 */
final class PlainRows {
  private static final byte[] EMPTY = {};

  private final byte sign;
  private final char decimalMark;
  private final ShortDecimal decimal;

  /** For each cell: where its numbers go, or null if it is not wanted. */
  private final double[][] numbers;

  /** What it must repeat, or null if it must be a number. */
  private final byte[][] repeated;

  /** Its series, while a number may still say something new about that. */
  private final TextColumn[] watched;

  private boolean isOpen;
  private double value;

  /** Reads rows of so many cells. Those beyond the block's width must be empty. */
  PlainRows(Separator separator, char decimalMark, int cells, int width) {
    this.sign = (byte) separator.sign.charAt(0);
    this.decimalMark = decimalMark;
    decimal = ShortDecimal.of(separator, decimalMark);
    numbers = new double[cells][];
    repeated = new byte[cells][];
    watched = new TextColumn[cells];
    Arrays.fill(repeated, Math.min(width, cells), cells, EMPTY);
  }

  int cells() {
    return numbers.length;
  }

  /** Takes up where a row that was read in full has left the series. */
  void follow(TextColumn[] read) {
    isOpen = decimal != null && (sign != ' ' || repeated[repeated.length - 1] != EMPTY);
    for (int s = 0; isOpen && s < read.length; s++) {
      TextColumn series = read[s];
      isOpen = series.position < numbers.length && !series.isTimeOfDay() && isBare(series.label());
      if (isOpen) {
        numbers[series.position] = series.numbers();
        repeated[series.position] = series.label();
        watched[series.position] = series.mayBeThousands() ? series : null;
      }
    }
  }

  /** Whether the line was one, and is now a row. The arrays must have room for it. */
  boolean read(byte[] line, int from, int to, int row) {
    int at = isOpen ? from - 1 : to;
    for (int cell = 0; cell < numbers.length; cell++) {
      if (at >= to || cell > 0 && line[at] != sign) {
        return false;
      }
      at =
          repeated[cell] == null
              ? number(line, at + 1, to, cell)
              : label(line, at + 1, to, cell, row);
      if (at < 0) {
        return false;
      } else if (numbers[cell] != null) {
        numbers[cell][row] = value;
      }
    }
    return at == to;
  }

  /** Where the cell ends, or −1. */
  private int number(byte[] line, int from, int to, int cell) {
    int end = decimal.read(line, from);
    if (end < 0 || end < to && line[end] != sign) {
      return watched[cell] == null || line[from] == ' ' ? longNumber(line, from, to, cell) : -1;
    }
    value = decimal.value();
    return watched[cell] != null && watched[cell].learnsFrom(value, decimal.places()) ? -1 : end;
  }

  /** The same for a number that is padded, long or has an exponent. */
  private int longNumber(byte[] line, int from, int to, int cell) {
    int start = from;
    while (start < to && line[start] == ' ') {
      start++;
    }
    if (start > from) {
      return start < to ? number(line, start, to, cell) : -1;
    }
    int end = start;
    while (end < to && line[end] != sign) {
      end++;
    }
    value = Decimals.parse(line, start, end, decimalMark);
    return Double.isNaN(value) ? -1 : end;
  }

  /** A line that starts with a word could be a header. */
  private int label(byte[] line, int from, int to, int cell, int row) {
    byte[] above = repeated[cell];
    int end = from + above.length;
    value = numbers[cell] == null ? Double.NaN : numbers[cell][row - 1];
    boolean isSame = end <= to && Arrays.equals(line, from, end, above, 0, above.length);
    return isSame && (cell > 0 || !Double.isNaN(value)) ? end : -1;
  }

  /** Whether a label, if there is one, would be the same cell without any quotes it had. */
  private boolean isBare(byte[] label) {
    for (int i = 0; label != null && i < label.length; i++) {
      if (label[i] == sign
          || label[i] == '"'
          || label[i] == '\''
          || label[i] >= 0 && label[i] < ' ') {
        return false;
      }
    }
    return label == null || label.length > 0 || sign != ' ';
  }
}
