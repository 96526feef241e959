package emg.read.label;

import emg.EmgException;
import emg.Text;
import emg.io.CsvLine;
import emg.io.CsvText;
import emg.io.TextEncoding;
import emg.io.TextLines;
import emg.read.InputFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A label file for a whole source, with a row for each trial: recording, start, end, label, and if
 * wanted repetition and rate. A row without times says that a recording has no trials.
 */
public record LabelList(List<Row> rows) {
  private static final List<String> HEADINGS =
      List.of("recording", "start", "end", "label", "repetition", "rate");
  private static final Pattern HEADER =
      Pattern.compile("(?is)[^\\w]*recording\"?([,;\t])\\W*start\\W+end\\W+label(\\W.*)?");

  /**
   * One row.
   *
   * @param start in seconds; NaN in a row without times
   * @param rate the one that the times were taken at, so that correcting -rate moves no label off
   *     its samples; NaN for the recording's
   */
  public record Row(
      String recording, double start, double end, String label, String repetition, double rate) {
    boolean hasTimes() {
      return !Double.isNaN(start);
    }
  }

  /** The list of the marks of some takes. */
  public static LabelList of(List<Take> takes, List<List<Mark>> marks) {
    List<Row> rows = new ArrayList<>();
    for (int t = 0; t < takes.size(); t++) {
      String name = takes.get(t).name();
      double rate = takes.get(t).rate();
      if (marks.get(t).isEmpty()) {
        rows.add(new Row(name, Double.NaN, Double.NaN, "", "", Double.NaN));
      }
      for (Mark m : marks.get(t)) {
        rows.add(new Row(name, m.from() / rate, m.to() / rate, m.label(), m.repetition(), rate));
      }
    }
    return new LabelList(rows);
  }

  /** Whether a file starts with the headings of a list. */
  public static boolean isOne(InputFile input) throws IOException {
    try (TextLines lines =
        new TextLines(new ByteArrayInputStream(input.start()), TextEncoding.UNICODE.unchecked())) {
      return lines.next() && HEADER.matcher(lines.text()).matches();
    }
  }

  public static boolean isOne(Path file) {
    try {
      return Files.isRegularFile(file) && isOne(InputFile.of(file));
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  /** Reads a list, also as a spreadsheet saves it again: with semicolons and decimal commas. */
  public static LabelList read(Path file) {
    List<Row> rows = new ArrayList<>();
    try (TextLines lines = new TextLines(Files.newInputStream(file), TextEncoding.UNICODE)) {
      Matcher header = HEADER.matcher(lines.next() ? lines.text() : "");
      if (!header.matches()) {
        throw new EmgException("its first line has to be " + String.join(",", HEADINGS) + ".");
      }
      String separator = header.group(1);
      List<String> headings = cells(lines.text().toLowerCase(Locale.ROOT), separator);
      while (lines.next()) {
        CsvLine.requireClosedQuotes(lines.text(), lines.number());
        List<String> cells = cells(lines.text(), separator);
        if (!String.join("", cells).isEmpty()) {
          rows.add(row(cells, headings, lines.number()));
        }
      }
    } catch (IOException e) {
      throw unreadable(file, e);
    } catch (EmgException e) {
      throw e.inFile(file.toString());
    }
    return new LabelList(rows);
  }

  /** The labels, in natural order. */
  public List<String> labels() {
    return Text.inNaturalOrder(
        rows.stream().map(Row::label).filter(label -> !label.isEmpty()).toList());
  }

  /** The marks of each take, in time order. */
  public List<List<Mark>> marks(List<Take> takes) {
    Map<String, List<Row>> byName =
        rows.stream().filter(Row::hasTimes).collect(Collectors.groupingBy(Row::recording));
    return takes.stream()
        .map(take -> marks(take, byName.getOrDefault(take.name(), List.of())))
        .toList();
  }

  /** The rows of other recordings than these. */
  public List<Row> besides(List<Take> takes) {
    Set<String> names = takes.stream().map(Take::name).collect(Collectors.toSet());
    return rows.stream().filter(row -> !names.contains(row.recording())).toList();
  }

  /** The file's content. It starts with a byte order mark if a spreadsheet would need one. */
  public String text() {
    StringBuilder text = new StringBuilder(String.join(",", HEADINGS)).append('\n');
    for (Row row : rows) {
      text.append(
              String.join(
                  ",",
                  cell(row.recording()),
                  seconds(row.start(), row.rate()),
                  seconds(row.end(), row.rate()),
                  cell(row.label()),
                  cell(row.repetition()),
                  Double.isNaN(row.rate()) ? "" : plain(BigDecimal.valueOf(row.rate()))))
          .append('\n');
    }
    return (text.chars().allMatch(c -> c < Byte.MAX_VALUE) ? "" : "\uFEFF") + text;
  }

  private static EmgException unreadable(Path file, IOException e) {
    return new EmgException(
        file + " cannot be read (" + e + "). Close any program that has it open.");
  }

  private static List<Mark> marks(Take take, List<Row> own) {
    List<Mark> marks = new ArrayList<>();
    long covered = 0;
    for (Row row : own.stream().sorted(Comparator.comparingDouble(Row::start)).toList()) {
      double rate = Double.isNaN(row.rate()) ? take.rate() : row.rate();
      long from = Math.round(row.start() * rate);
      long to = Math.round(row.end() * rate);
      if (from < covered || to <= from || to > take.length()) {
        throw new EmgException(
            "the span of '%s' from %s s to %s s %s. Correct or remove its row.",
            take.name(),
            Text.number(row.start()),
            Text.number(row.end()),
            to > take.length()
                ? "ends after the recording, which lasts "
                    + Text.number(take.length() / rate)
                    + " s"
                : to <= from ? "holds no sample" : "overlaps the one before");
      }
      marks.add(new Mark((int) from, (int) to, row.label(), row.repetition()));
      covered = to;
    }
    return marks;
  }

  private static Row row(List<String> cells, List<String> headings, int line) {
    IntFunction<String> cell = c -> c >= 0 && c < cells.size() ? cells.get(c) : "";
    Row row =
        new Row(
            cell.apply(0),
            number(cell.apply(1), line),
            number(cell.apply(2), line),
            cell.apply(3),
            cell.apply(headings.indexOf("repetition")),
            number(cell.apply(headings.indexOf("rate")), line));
    boolean isEmpty = Double.isNaN(row.start()) && Double.isNaN(row.end()) && row.label().isEmpty();
    if (cells.size() > headings.size() || !isEmpty && !(row.start() < row.end())) {
      throw new EmgException(
              "the row needs a cell for each heading, with a start and a later end in seconds.")
          .atLine(line);
    }
    return row;
  }

  private static double number(String cell, int line) {
    if (!cell.matches("(\\d+[.,]?\\d*([eE][-+]?\\d{1,2})?)?")) {
      throw new EmgException("'" + cell + "' is no time or rate. Write a number, from 0 up.")
          .atLine(line);
    }
    return cell.isEmpty() ? Double.NaN : Double.parseDouble(cell.replace(',', '.'));
  }

  /** The cells, without the apostrophes that keep them from being taken for formulas. */
  private static List<String> cells(String line, String separator) {
    return CsvLine.split(line, separator).stream()
        .map(
            text ->
                text.startsWith("'") && CsvText.of(text.substring(1)).equals(text)
                    ? text.substring(1)
                    : text)
        .toList();
  }

  private static String cell(String text) {
    String safe = CsvText.of(text);
    return safe.matches("[^,;\"]*") ? safe : '"' + safe.replace("\"", "\"\"") + '"';
  }

  /** To a tenth of a sample or better, so that reading finds the same one. */
  private static String seconds(double time, double rate) {
    if (Double.isNaN(time)) {
      return "";
    }
    BigDecimal exact = BigDecimal.valueOf(time);
    return plain(
        rate > 0
            ? exact.setScale((int) Math.ceil(Math.log10(rate)) + 1, RoundingMode.HALF_UP)
            : exact);
  }

  private static String plain(BigDecimal number) {
    return number.stripTrailingZeros().toPlainString();
  }
}
