package emg.read.text;

import emg.Warnings;
import emg.read.NameHints;
import emg.read.TableColumn;
import emg.read.TableColumn.Kind;
import emg.read.TimeUnits;
import emg.read.Unit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads the names and units of columns, from the rows above the numbers. */
final class HeaderRows {
  private static final Pattern OTHER_UNIT =
      Pattern.compile(
          "(?iu)g|mg|n|nm|kg|hz|%.*|°.*|deg.*|rad.*|m/.*|mm|cm|m|[uµμ]t|a\\.?u\\.?|adc|counts?|bits?|no.?units?|local_flux|ticks|k?pa|k?ohms?|-");
  private static final Pattern WITH_UNIT =
      Pattern.compile("(.*?)\\s*(?:[(\\[]([^()\\[\\]]*)[)\\]]|(?:[,/]| in )\\s*(\\S+))");
  private static final Pattern UNIT_SUFFIX =
      Pattern.compile(".+[_ ](V|(?i:[muµμ]v|[muµn]?s|sec(?:onds)?))");

  private static final Pattern SHEET_ERROR = Pattern.compile("#[\\p{Lu}/0_¡]+[!?]|#{3,}|Err:\\d+");

  /** The header is among so many rows above the numbers. */
  private static final int REACH = 4;

  private static final int LONGEST_PARSED = 300;
  private static final int FEWEST_EVEN_STEPS = 8;

  /** A converter's counts that all lie above this do not start at 0. */
  private static final int FAR_FROM_ZERO = 50;

  private HeaderRows() {}

  /** The columns, by the nearest row that has a name for each and any row of units. */
  static List<TableColumn> columns(FirstRows top) {
    List<TextRow> above =
        new ArrayList<>(
            top.preamble()
                .subList(Math.max(0, top.preamble().size() - REACH), top.preamble().size()));
    Collections.reverse(above);
    above.removeIf(row -> row.text().matches("(?i)\"?sep=.*|[-=_#*%+|\\s,;]+"));
    List<String> units = List.of();
    for (TextRow row : above) {
      List<String> cells = headings(row, top);
      if (units.isEmpty() && areUnits(cells)) {
        units = cells;
      } else if (areNames(row, cells, top)) {
        boolean isCounting =
            countsColumns(List.of(row, top.data().get(0))) && row.kinds().endsWith("t");
        if (isCounting) {
          cells.replaceAll(cell -> cell.matches("\\d+") ? "" : cell);
        } else if (row.hasNumber()
            || top.width() == 1 && row.text().matches("\\S?\\d{3,}\\S{0,3}|\\d+\\S\\d+")) {
          Warnings.warn(
              "line " + row.line() + ": this was taken as the header, though it has numbers.");
        }
        return columns(
            top,
            isCounting && row.kind(0) == TextRow.NUMBER ? cells : names(row, cells, top),
            units);
      }
    }
    if (!above.isEmpty()
        && units.isEmpty()
        && above.get(0).width() > 1
        && top.separator() != Separator.SPACES) {
      Warnings.warn(
          "line %d: this is not a name for each of the %d columns, so it was not used as the"
              + " header.",
          above.get(0).line(), top.width());
    }
    return columns(top, List.of(), units);
  }

  /** The columns under given headings and units, of which there may be too few. */
  static List<TableColumn> columns(FirstRows top, List<String> headings, List<String> units) {
    int count = Math.max(top.width(), headings.size());
    List<TableColumn> columns = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      TableColumn column = parse(i < headings.size() ? headings.get(i) : "");
      if (i < units.size() && !units.get(i).matches(column.unit().isEmpty() ? "" : "-?")) {
        column = column.in(bare(units.get(i)));
      }
      columns.add(withKind(column, top, i));
    }

    return columns;
  }

  /**
   * Whether the first row is 0, 1, 2 and so on, which is how pandas heads unnamed columns. Headings
   * such as "label" may follow, and the count may then start at 1.
   */
  static boolean countsColumns(List<TextRow> rows) {
    TextRow first = rows.get(0);
    int skip = first.cell(0).isEmpty() ? 1 : 0;
    int from = first.cell(skip).equals("1") ? 1 : 0;
    int count = counting(first, skip, from);
    if (rows.size() < 2 || count == 0) {
      return false;
    }
    TextRow second = rows.get(1);
    if (skip + count < first.width()) {
      return IntStream.range(skip + count, first.width())
          .allMatch(
              i ->
                  first.kind(i) == TextRow.TEXT
                      && !first.cell(i).equals(second.cell(i))
                      && (count > 1 && from == 0 && second.kind(i) == TextRow.TEXT
                          || NameHints.isKnown(first.cell(i))));
    }
    return count > 1
        && from == 0
        && (skip == 1
            || count >= 5 && second.number(1) - second.number(0) != 1
            || IntStream.range(0, count).allMatch(i -> second.cell(i).matches(".*\\d[.,]\\d.*"))
            || rows.stream().skip(1).allMatch(row -> row.number(0) > FAR_FROM_ZERO));
  }

  /** How many cells, from one on, count up from a number. */
  static int counting(TextRow row, int skip, int from) {
    int count = 0;
    while (row.cell(skip + count).equals(Integer.toString(from + count))) {
      count++;
    }
    return count;
  }

  /** Whether a column rises by equal steps, as far as rounding shows, like no EMG. */
  static boolean risesEvenly(FirstRows top, int column) {
    double[] x = top.numbers(column);
    if (x.length <= FEWEST_EVEN_STEPS || x[x.length - 1] <= x[0]) {
      return false;
    }
    double step = (x[x.length - 1] - x[0]) / (x.length - 1);
    boolean isStamp = x[0] > 1e9;
    return IntStream.range(1, x.length)
        .allMatch(
            i -> x[i] >= x[i - 1] && (isStamp || x.length > 100 || x[i] - x[i - 1] < 3 * step));
  }

  private static List<String> headings(TextRow row, FirstRows top) {
    List<String> cells = new ArrayList<>();
    for (String cell : row.cells()) {
      if (top.separator() == Separator.SPACES
          && !cells.isEmpty()
          && cell.matches("[(\\[].*")
          && !areUnits(List.of(cells.get(0)))) {
        cells.add(cells.remove(cells.size() - 1) + " " + cell);
      } else {
        cells.add(cell);
      }
    }
    if (cells.get(0).matches("[#%]") && cells.size() > top.width()) {
      cells.remove(0);
    }
    cells.set(0, cells.get(0).replaceFirst("^[#%]+\\s*(?=\\S)", ""));
    return cells;
  }

  /** Numbers are no names, and an unnamed first column that counts from 0 is pandas' index. */
  private static List<String> names(TextRow row, List<String> cells, FirstRows top) {
    List<String> names = new ArrayList<>(row.kinds().matches("_?n+") ? List.of("") : cells);
    if (cells.get(0).isEmpty()
        && Arrays.equals(Arrays.copyOf(top.numbers(0), 2), new double[] {0, 1})) {
      names.set(0, "index");
    }
    return names;
  }

  private static boolean areNames(TextRow row, List<String> cells, FirstRows top) {
    boolean isSetting =
        cells.size() <= 2
            && (row.kinds().equals("tn") || row.text().matches("[^\"(]*(=|: *\\d).*"));
    boolean fits =
        top.separator() == Separator.SPACES
            ? cells.size() == top.width()
            : cells.size() >= top.kinds().lastIndexOf(TextRow.NUMBER) + 1;
    return fits && !isSetting;
  }

  private static boolean areUnits(List<String> cells) {
    List<String> filled =
        cells.stream().map(HeaderRows::bare).filter(cell -> !cell.isEmpty()).toList();
    long units = filled.stream().filter(HeaderRows::isUnit).count();
    return 2 * units > filled.size()
        && filled.stream()
            .anyMatch(cell -> Unit.find(cell).isPresent() || TimeUnits.secondsIn(cell).isPresent());
  }

  private static boolean isUnit(String text) {
    return Unit.find(text).isPresent()
        || TimeUnits.secondsIn(text).isPresent()
        || OTHER_UNIT.matcher(text).matches();
  }

  private static String bare(String unit) {
    return unit.replaceFirst("^[(\\[](.*)[)\\]]$", "$1").strip();
  }

  /** Splits "Biceps (mV)", "Biceps [mV]" and "Biceps,mV". In "biceps_mV" the name stays whole. */
  private static TableColumn parse(String heading) {
    if (heading.isEmpty() || heading.length() > LONGEST_PARSED) {
      return numbers(heading, "");
    }
    Matcher split = WITH_UNIT.matcher(heading.replace('（', '(').replace('）', ')'));
    if (split.matches()) {
      String unit = Objects.requireNonNullElse(split.group(2), split.group(3)).strip();
      unit = Unit.find(unit.replace(" ", "")).isPresent() ? unit.replace(" ", "") : unit;
      if (isUnit(unit)) {
        return numbers(split.group(1), unit);
      }
    }
    Matcher suffix = UNIT_SUFFIX.matcher(heading);
    boolean isTime = NameHints.isTime(numbers(heading, "")) || heading.matches("(?i)t_\\w+");
    if (suffix.matches() && (isTime || Unit.find(suffix.group(1)).isPresent())) {
      return numbers(heading, suffix.group(1));
    }
    return numbers(heading, TimeUnits.secondsIn(heading).isPresent() && isTime ? heading : "");
  }

  private static TableColumn numbers(String name, String unit) {
    return new TableColumn(name, unit, 0, Kind.NUMBERS);
  }

  /** A spreadsheet's errors stand where numbers should. */
  private static TableColumn withKind(TableColumn column, FirstRows top, int index) {
    return switch (top.kind(index)) {
      case TextRow.TEXT ->
          top.data().stream()
                  .allMatch(
                      row ->
                          row.kind(index) != TextRow.TEXT
                              || SHEET_ERROR.matcher(row.cell(index)).matches())
              ? column
              : column.as(Kind.WORDS);
      case TextRow.TIME_OF_DAY -> column.as(Kind.TIME).in("s");
      case TextRow.GAP -> column.name().isEmpty() ? column.as(Kind.IGNORED) : column;
      default -> column;
    };
  }
}
