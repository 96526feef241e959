package emg.read.text;

import emg.io.TextLines;
import emg.read.Names;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A line near the top of a file, kept to be looked at more than once. */
final class TextRow {
  static final char NUMBER = 'n';
  static final char TIME_OF_DAY = 'c';
  static final char GAP = '_';
  static final char TEXT = 't';

  private final int line;
  private final byte[] bytes;
  private final Separator separator;
  private final RowCells cells;
  private String kinds;

  TextRow(int line, byte[] bytes, Separator separator) {
    this.line = line;
    this.bytes = bytes;
    this.separator = separator;
    cells = new RowCells(separator, Decimals.EITHER_MARK);
    cells.split(bytes, 0, bytes.length);
  }

  static TextRow of(TextLines lines, Separator separator) {
    lines.requireText();
    return new TextRow(
        lines.number(), Arrays.copyOfRange(lines.bytes(), lines.start(), lines.end()), separator);
  }

  TextRow splitAt(Separator other) {
    return other == separator ? this : new TextRow(line, bytes, other);
  }

  boolean contains(String ascii) {
    return new String(bytes, StandardCharsets.ISO_8859_1).contains(ascii);
  }

  boolean containsAny(String signs) {
    for (byte b : bytes) {
      if (signs.indexOf(b) >= 0) {
        return true;
      }
    }
    return false;
  }

  /** The decimal mark of a cell that is a number; else 0. */
  char mark(int index) {
    char mark = cells.mark(index);
    return mark != 0 && kind(index) == NUMBER ? mark : 0;
  }

  int line() {
    return line;
  }

  String text() {
    return Names.composed(new String(bytes, StandardCharsets.UTF_8)).replace('\u00a0', ' ').strip();
  }

  String cell(int index) {
    return cells.text(index);
  }

  /** The cells, without the empty ones at the end. */
  List<String> cells() {
    return IntStream.range(0, width()).mapToObj(cells::text).toList();
  }

  double number(int index) {
    return cells.number(index);
  }

  double timeOfDay(int index) {
    return cells.timeOfDay(index);
  }

  int width() {
    return cells.width();
  }

  /** A letter for the kind of each cell. */
  String kinds() {
    if (kinds == null) {
      char[] letters = new char[width()];
      for (int i = 0; i < letters.length; i++) {
        letters[i] = classify(i);
      }
      kinds = new String(letters);
    }
    return kinds;
  }

  char kind(int index) {
    return index < kinds().length() ? kinds().charAt(index) : GAP;
  }

  boolean hasNumber() {
    return kinds().indexOf(NUMBER) >= 0;
  }

  /** How well the separator fits: it grows with the share of the line that is numbers. */
  double fit() {
    double numeric = 0;
    for (int i = 0; i < kinds().length(); i++) {
      numeric += kind(i) == NUMBER || kind(i) == TIME_OF_DAY ? cells.length(i) : 0;
    }
    return numeric * numeric / bytes.length;
  }

  private char classify(int index) {
    if (!Double.isNaN(cells.number(index))) {
      return NUMBER;
    } else if (cells.isGap(index)) {
      return GAP;
    }
    return Double.isNaN(cells.timeOfDay(index)) ? TEXT : TIME_OF_DAY;
  }
}
