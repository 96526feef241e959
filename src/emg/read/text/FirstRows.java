package emg.read.text;

import emg.io.TextLines;
import emg.read.ColumnTable;
import emg.read.ColumnValues;
import emg.read.TableColumn;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The top of a text file, divided where its block of numbers starts. Blank lines are left out.
 *
 * @param preamble the rows above the block: titles, settings, header
 * @param data the first rows of the block
 * @param kinds the usual {@link TextRow#kinds} in the block
 */
record FirstRows(
    TextSource source,
    Separator separator,
    List<TextRow> preamble,
    List<TextRow> data,
    String kinds) {
  /** The longest preamble is a little shorter. */
  private static final int MOST_ROWS = 10_000;

  /**
   * A spreadsheet's error, or a number with something added that does not make it a date or rate.
   */
  private static final Pattern SPOILED_NUMBER =
      Pattern.compile(
          "(?U)#[A-Z/0]+[!?]|(?!.*Hz|\\d+[-/.:]\\d+[-/.:]\\d)[-+~<>(]?\\d[\\d.,]*.{0,6}");

  /**
   * Above a single column no other cell shows that this is a sample: a fraction with a slip in it.
   */
  private static final Pattern MOSTLY_NUMBER =
      Pattern.compile(
          "(?U)(?!.*Hz|[#%]|\\d\\d?([-/.])\\d\\d?\\1\\d{2,4}\\b|\\d{4}[-/.]\\d\\d?[-/.]\\d"
              + "|\\d+:\\d|[vV]\\d)([^\\p{L}\\s]{0,3}\\d[^\\p{L}\\s]{0,30}"
              + "|\\S?[-+]?\\d*[.,]\\S?\\d+\\S{0,12}( \\p{L}+)?)");

  private static final int MOST_BYTES = 4 << 20;
  private static final int USUAL_ROWS = 160;

  /** So many rows at the end of what was read stand for the block. */
  private static final int SAMPLE = 48;

  /** The top of a file, or nothing if it has no block of numbers. */
  static Optional<FirstRows> of(TextSource source) throws IOException {
    return of(source, List.of());
  }

  /** Any names that each line gave its cells stand as a header. */
  private static Optional<FirstRows> of(TextSource source, List<String> names) throws IOException {
    try (TextLines lines = source.open()) {
      List<TextRow> rows = new ArrayList<>();
      read(lines, rows, USUAL_ROWS);
      RowDialect dialect =
          source.isSheet() ? null : RowDialect.of(rows, source.dialects()).orElse(null);
      if (dialect != null) {
        List<String> own = dialect.usualNames(rows);
        return of(source.rewritten(dialect, dialect.rewriting(own)), own.isEmpty() ? names : own);
      }
      Optional<FirstRows> top = divide(source, rows, names);
      // A long preamble of names and values can pass for a block, but not one that starts with
      // numbers.
      if (top.filter(h -> h.kinds.charAt(0) != TextRow.TEXT && h.data.size() >= SAMPLE)
          .isPresent()) {
        return top;
      }
      read(lines, rows, MOST_ROWS);
      return divide(source, rows, names);
    }
  }

  /** Whether the first lines have anything that could be a header, which is quick to see. */
  static boolean hasWords(TextSource source) throws IOException {
    try (TextLines lines = source.open()) {
      for (int filled = 0;
          filled < SAMPLE && lines.next();
          filled += lines.end() > lines.start() ? 1 : 0) {
        for (int i = lines.start(); i < lines.end(); i++) {
          byte sign = lines.bytes()[i];
          if (sign < 0 || sign > '@' && sign != 'e' && sign != 'E') {
            return true;
          }
        }
      }
      return false;
    }
  }

  /** The same block under another preamble. */
  FirstRows under(List<TextRow> other) {
    return new FirstRows(source, separator, other, data, kinds);
  }

  /** Moves the block's first rows to the preamble. */
  FirstRows below(int rows) {
    return new FirstRows(
        source,
        separator,
        Stream.concat(preamble.stream(), data.stream().limit(rows)).toList(),
        data.subList(rows, data.size()),
        kinds);
  }

  /**
   * A table of these first rows.
   *
   * @param isShown whether numbers are to keep their spelling too
   */
  ColumnTable start(List<TableColumn> columns, boolean isShown) {
    List<TextRow> rows = data.subList(0, Math.min(data.size(), USUAL_ROWS));
    List<TableColumn> filled = new ArrayList<>();
    for (TableColumn column : columns) {
      int c = filled.size();
      boolean isTimeOfDay = kind(c) == TextRow.TIME_OF_DAY;
      double[] numbers =
          rows.stream()
              .mapToDouble(row -> isTimeOfDay ? row.timeOfDay(c) : row.number(c))
              .toArray();
      boolean isSpelled = isShown || column.kind() == TableColumn.Kind.WORDS;
      List<ColumnValues.Run> words =
          isSpelled
              ? ColumnValues.of(rows.stream().map(row -> row.cell(c)).toList()).words()
              : List.of();
      filled.add(column.with(new ColumnValues(numbers.length, numbers, words)));
    }
    return new ColumnTable(filled);
  }

  /** The first row of the preamble in which an expression is found, in any letter case. */
  Optional<TextRow> find(String regex) {
    Predicate<String> test = Pattern.compile(regex, Pattern.CASE_INSENSITIVE).asPredicate();
    return preamble.stream().filter(row -> test.test(row.text())).findFirst();
  }

  /** The number in a text such as "370.37 Hz" that an expression's first group finds; else 0. */
  static double numberIn(String text, String regex) {
    Matcher found = Pattern.compile(regex, Pattern.CASE_INSENSITIVE).matcher(text);
    double number = found.find() ? Decimals.parse(found.group(1)) : 0;
    return Double.isFinite(number) ? number : 0;
  }

  /** The first decimal mark in the block, which the rest must share. */
  char decimalMark() {
    for (TextRow row : data) {
      for (int i = 0; i < width(); i++) {
        if (kinds.charAt(i) == TextRow.NUMBER && row.mark(i) != 0) {
          return row.mark(i);
        }
      }
    }
    return Decimals.EITHER_MARK;
  }

  int width() {
    return kinds.length();
  }

  /**
   * The usual kind of a column's cells; if they are mostly gaps, that of the first that is none.
   */
  char kind(int column) {
    if (column < width() && kinds.charAt(column) != TextRow.GAP) {
      return kinds.charAt(column);
    }
    return data.stream()
        .map(row -> row.kind(column))
        .filter(kind -> kind != TextRow.GAP)
        .findFirst()
        .orElse(TextRow.GAP);
  }

  /** The numbers that a column has in these first rows. */
  double[] numbers(int column) {
    return data.stream().mapToDouble(row -> row.number(column)).filter(Double::isFinite).toArray();
  }

  private static void read(TextLines lines, List<TextRow> rows, int most) throws IOException {
    long bytes = 0;
    while (rows.size() < most && bytes < MOST_BYTES && lines.next()) {
      TextRow row = TextRow.of(lines, Separator.TAB);
      bytes += lines.end() - lines.start();
      if (row.width() > 0) {
        rows.add(row);
      }
    }
  }

  private static Optional<FirstRows> divide(
      TextSource source, List<TextRow> lines, List<String> names) {
    boolean hasTabs = source.isSheet() || source.isFromSerialPort() || !names.isEmpty();
    Separator separator = hasTabs ? Separator.TAB : SeparatorChoice.choose(lines, last(lines));
    List<TextRow> rows =
        lines.stream().map(row -> row.splitAt(separator)).filter(row -> row.width() > 0).toList();
    String kinds = usualKinds(belowHeader(last(rows)));
    int first = 0;
    while (first < rows.size() && !startsBlock(rows, first, kinds)) {
      first++;
    }
    while (first > 0 && first < rows.size() && isFlawedData(rows.get(first - 1), kinds)) {
      first--;
    }
    List<TextRow> data = rows.subList(first, rows.size());
    boolean isProse =
        separator == Separator.SPACES
            && count(kinds, TextRow.TEXT) > count(kinds, TextRow.NUMBER) + 1;
    long fitting =
        data.stream().filter(row -> isData(row, kinds) || isFlawedData(row, kinds)).count();
    if (data.isEmpty()
        || isProse
        || 3 * fitting < data.size()
        || fitting == 1 && first > 2 && kinds.charAt(0) == TextRow.TEXT) {
      return Optional.empty();
    }
    first += first == 0 && HeaderRows.countsColumns(data) ? 1 : 0;
    List<TextRow> preamble = new ArrayList<>(rows.subList(0, first));
    if (!names.isEmpty()) {
      preamble.add(
          new TextRow(0, String.join("\t", names).getBytes(StandardCharsets.UTF_8), separator));
    }
    return Optional.of(
        new FirstRows(source, separator, preamble, rows.subList(first, rows.size()), kinds));
  }

  /** In a short file the preamble can outnumber the samples. */
  private static List<TextRow> belowHeader(List<TextRow> rows) {
    int first = rows.size();
    while (first > 0 && rows.get(first - 1).hasNumber()) {
      first--;
    }
    List<TextRow> below = rows.subList(first, rows.size());
    return below.size() > 1 && below.get(0).kind(0) == TextRow.NUMBER ? below : rows;
  }

  private static List<TextRow> last(List<TextRow> rows) {
    return rows.subList(Math.max(0, rows.size() - SAMPLE), rows.size());
  }

  /**
   * The commonest kinds among rows with numbers; of equally common ones, that with most numbers.
   */
  private static String usualKinds(List<TextRow> rows) {
    Map<String, Long> counts =
        rows.stream()
            .filter(TextRow::hasNumber)
            .collect(Collectors.groupingBy(TextRow::kinds, TreeMap::new, Collectors.counting()));
    return counts.keySet().stream()
        .max(
            Comparator.<String, Long>comparing(counts::get)
                .thenComparing(kinds -> count(kinds, TextRow.NUMBER)))
        .orElse("");
  }

  private static boolean startsBlock(List<TextRow> rows, int index, String kinds) {
    if (kinds.isEmpty() || !isData(rows.get(index), kinds)) {
      return false;
    }
    return index + 1 == rows.size()
        || rows.get(index + 1).hasNumber()
        || rows.get(index + 1).kinds().indexOf(TextRow.TEXT) < 0;
  }

  private static boolean isData(TextRow row, String kinds) {
    return row.kinds().equals(kinds)
        || IntStream.range(0, kinds.length())
            .allMatch(i -> kinds.charAt(i) != TextRow.NUMBER || row.kind(i) == TextRow.NUMBER);
  }

  /** A row of samples with a gap or a slip in it must be reported, not passed over as a title. */
  private static boolean isFlawedData(TextRow row, String kinds) {
    int lead = kinds.indexOf(TextRow.NUMBER);
    if (row.kind(lead) == TextRow.NUMBER) {
      return 2 * row.width() >= kinds.length()
          && count(row.kinds(), TextRow.TEXT) <= count(kinds, TextRow.TEXT) + 1;
    }
    if (row.kind(lead) == TextRow.GAP) {
      boolean isMarked = !row.cell(lead).matches("-?");
      return count(row.kinds(), TextRow.TEXT) <= count(kinds, TextRow.TEXT)
          && (row.hasNumber() || isMarked);
    }
    boolean hasDigit = row.cell(lead).chars().anyMatch(Character::isDigit);
    return (SPOILED_NUMBER.matcher(row.cell(lead)).matches()
            || hasDigit && row.hasNumber()
            || kinds.length() == 1 && MOSTLY_NUMBER.matcher(row.text()).matches())
        && count(row.kinds(), TextRow.NUMBER) >= count(kinds, TextRow.NUMBER) - 1;
  }

  private static long count(String kinds, char kind) {
    return kinds.chars().filter(letter -> letter == kind).count();
  }
}
