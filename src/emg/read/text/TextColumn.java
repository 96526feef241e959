package emg.read.text;

import emg.EmgException;
import emg.Text;
import emg.Warnings;
import emg.read.ColumnValues;
import emg.read.TableColumn;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The cells of one column, as they are read. A cell that is no number matters only if they are
 * used.
 */
final class TextColumn {
  private static final int SECONDS_IN_A_DAY = 86_400;
  private static final int LONGEST_QUOTE = 40;
  private static final int FEWEST_SAMPLES = 8;
  private static final Pattern THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");

  final int position;
  private final TableColumn column;
  private final boolean isSpelled;
  private final boolean isTimeOfDay;
  private final Separator separator;
  private final List<ColumnValues.Run> words = new ArrayList<>();
  private double[] numbers = new double[0];
  private byte[] written;
  private boolean isChanged;
  private boolean isSpoiled;
  private Optional<EmgException> flaw = Optional.empty();

  /** Whether every number with a mark so far has three digits after it, and could be thousands. */
  private boolean mayBeThousands;

  private String firstMarked = "";
  private int firstMarkedLine;
  private boolean hasBareHundreds;

  TextColumn(int position, TableColumn column, boolean isSpelled, FirstRows top) {
    this.position = position;
    this.column = column;
    this.isSpelled = isSpelled;
    isTimeOfDay = top.kind(position) == TextRow.TIME_OF_DAY;
    separator = top.separator();
    mayBeThousands = !isSpelled && !isTimeOfDay && !top.source().isSheet();
  }

  /** What to say of a cell that is not a number. */
  static String notANumber(RowCells cells, int cell) {
    String text = cells.text(cell);
    return Text.format(
        "'%s' in column %d is not a number. Correct it, or leave the cell empty and use"
            + " -fill-gaps. Numbers need one decimal mark throughout, and no thousands"
            + " separators or units.",
        text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text, cell + 1);
  }

  void resize(int capacity) {
    numbers = Arrays.copyOf(numbers, capacity);
  }

  double[] numbers() {
    return numbers;
  }

  boolean isTimeOfDay() {
    return isTimeOfDay;
  }

  /** The last cell as it was written, if spelling matters; else null. */
  byte[] label() {
    return isSpelled ? written : null;
  }

  boolean mayBeThousands() {
    return mayBeThousands;
  }

  /** Whether {@link #noteMark} could change anything, given a number's digits after its mark. */
  boolean learnsFrom(double value, int places) {
    double size = Math.abs(value);
    if (places == 0) {
      return !hasBareHundreds && size >= 100 && size < 1000;
    }
    return value != (long) value
        && (places != 3 || size <= 1 || size >= 1000 || firstMarked.isEmpty());
  }

  /** Returns false if the cell has to be a number or a gap, and is neither. */
  boolean parse(RowCells cells, int row) {
    isChanged = isSpelled && (row == 0 || !cells.holds(position, written));
    if (isSpelled && !isChanged) {
      numbers[row] = numbers[row - 1];
      return true;
    }
    double value = isTimeOfDay ? timeOfDay(cells, row) : cells.number(position);
    numbers[row] = value;
    isSpoiled = Double.isNaN(value) && !cells.isGap(position);
    return isSpelled || !isSpoiled;
  }

  /** Keeps the cell that was parsed last. */
  void keep(RowCells cells, int row, int line) {
    if (isChanged) {
      written = cells.copy(position);
      String text = cells.text(position);
      words.add(
          new ColumnValues.Run(
              row,
              column.kind() == TableColumn.Kind.NOTES
                  ? text.replaceFirst("^#(\\d+|\\*) ", "")
                  : text));
    }
    if (isSpoiled && flaw.isEmpty() && (isChanged || !isSpelled)) {
      flaw = Optional.of(new EmgException(notANumber(cells, position)).atLine(line));
    } else if (mayBeThousands) {
      noteMark(cells, numbers[row], line);
    }
  }

  /** Whether its cell is only the start of the one above. */
  boolean isCut(RowCells cells) {
    String above =
        words.isEmpty() || column.kind() == TableColumn.Kind.NOTES
            ? ""
            : words.get(words.size() - 1).text();
    return above.length() > cells.text(position).length() && above.startsWith(cells.text(position));
  }

  TableColumn column(int length) {

    TableColumn filled =
        column.with(new ColumnValues(length, numbers, words, flaw.or(this::thousands)));
    return column.kind() == TableColumn.Kind.WORDS && holdsSamples(length)
        ? filled.as(TableColumn.Kind.NUMBERS)
        : filled;
  }

  /** Whether the words at the top gave way to numbers that change from row to row. */
  private boolean holdsSamples(int length) {
    long runs = words.stream().filter(run -> !Double.isNaN(numbers[run.start()])).count();
    return runs > FEWEST_SAMPLES
        && 2 * runs
            > Math.max(
                words.size(), Arrays.stream(numbers, 0, length).filter(Double::isFinite).count());
  }

  private double timeOfDay(RowCells cells, int row) {
    double time = cells.timeOfDay(position);
    boolean pastMidnight = row > 0 && time < numbers[row - 1] - SECONDS_IN_A_DAY / 2.0;
    return pastMidnight ? time + SECONDS_IN_A_DAY : time;
  }

  private void noteMark(RowCells cells, double value, int line) {
    if (value == (long) value) {
      hasBareHundreds =
          hasBareHundreds
              || Math.abs(value) >= 100 && Math.abs(value) < 1000 && cells.mark(position) == 0;
    } else if (Double.isFinite(value)) {
      mayBeThousands =
          cells.endsInThreeDecimals(position) && Math.abs(value) > 1 && Math.abs(value) < 1000;
      if (firstMarked.isEmpty()) {
        firstMarked = cells.text(position);
        firstMarkedLine = line;
      }
    }
  }

  /**
   * Three digits after every mark could be thousands. They are likely to be if the smaller numbers
   * have no mark, as in 987 and 1,024, or if commas also separate the cells.
   *
   * @return the error, if they are likely to be
   */
  private Optional<EmgException> thousands() {
    boolean hasComma = firstMarked.contains(",");
    if (!mayBeThousands
        || !THOUSANDS.matcher(firstMarked).matches()
        || separator == Separator.COMMA && !hasComma) {
      return Optional.empty();
    }
    String doubt = "'" + firstMarked + "' could be a decimal or a number of thousands";
    if (separator == Separator.COMMA || hasBareHundreds) {
      return Optional.of(
          new EmgException(
                  doubt + ". Export the numbers with a decimal point and no thousands separators.")
              .atLine(firstMarkedLine));
    } else if (hasComma && separator != Separator.SEMICOLON) {
      Warnings.warn(
          "line %s: %s, and was read as a decimal. If it is not, export the numbers without"
              + " thousands separators.",
          firstMarkedLine, doubt);
    }
    return Optional.empty();
  }
}
