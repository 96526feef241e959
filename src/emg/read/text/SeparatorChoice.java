package emg.read.text;

import emg.Warnings;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Tells what separates cells from what marks decimals. */
final class SeparatorChoice {
  private static final Pattern ONLY_A_DECIMAL = Pattern.compile("-0,.*|.*,(0\\d.*|\\d+[eE].*)");

  private SeparatorChoice() {}

  /** The separator that makes most of a sample of the rows into numbers. */
  static Separator choose(List<TextRow> rows, List<TextRow> sample) {
    Separator best = Separator.TAB;
    double bestFit = 0;
    for (Separator separator : Separator.values()) {
      boolean occurs =
          separator == Separator.TAB
              || sample.stream().anyMatch(row -> row.contains(separator.sign));
      double fit =
          occurs ? sample.stream().mapToDouble(row -> row.splitAt(separator).fit()).sum() : 0;
      if (fit > bestFit && !(separator == Separator.SPACES && spacesAreInWords(sample, best))) {
        best = separator;
        bestFit = fit;
      }
    }
    boolean everyCommaSeparates =
        best == Separator.TAB && arePairs(rows, sample)
            || best == Separator.COMMA_AND_SPACE && arePadded(rows, sample);
    return everyCommaSeparates ? Separator.COMMA : best;
  }

  /** Warns if the separator was a close call. */
  static void check(FirstRows top) {
    if (top.separator() == Separator.COMMA
        && top.preamble().isEmpty()
        && top.source().dialects().isEmpty()
        && top.data().stream().allMatch(SeparatorChoice::isOneNumber)) {
      Warnings.warn(
          "lines such as '"
              + top.data().get(0).text()
              + "' were read as two columns. If they are one, with a decimal comma, add a header"
              + " line.");
    } else if (top.separator() == Separator.SEMICOLON
        && top.width() == 1
        && top.preamble().isEmpty()
        && top.data().stream()
            .allMatch(
                row -> row.mark(0) == ',' && !ONLY_A_DECIMAL.matcher(row.cell(0)).matches())) {
      Warnings.warn(
          "lines such as '"
              + top.data().get(0).text()
              + "' were read as one number. If they are two, remove the semicolons.");
    }
  }

  /** Whether lines such as "12,5" are two columns, and not one with a decimal comma. */
  private static boolean arePairs(List<TextRow> rows, List<TextRow> sample) {
    long singles = sample.stream().filter(SeparatorChoice::isOneNumber).count();
    long pairs =
        sample.stream().filter(row -> row.splitAt(Separator.COMMA).kinds().equals("nn")).count();
    if (pairs > singles || pairs == 0 || pairs < singles - 1) {
      return pairs > singles;
    }
    if (rows.stream()
        .filter(TextRow::hasNumber)
        .anyMatch(row -> ONLY_A_DECIMAL.matcher(row.text()).matches())) {
      return false;
    }
    return header(rows, Separator.TAB)
        .map(row -> row.splitAt(Separator.COMMA).width() == 2)
        .orElse(true);
  }

  /**
   * Whether the spaces after some commas only pad numbers, as in " 12, -7,1023". Then the header,
   * or more of the rows, have one count of cells when every comma separates.
   */
  private static boolean arePadded(List<TextRow> rows, List<TextRow> sample) {
    Map.Entry<Integer, Long> split = usualWidth(sample, Separator.COMMA);
    Map.Entry<Integer, Long> joined = usualWidth(sample, Separator.COMMA_AND_SPACE);
    int named =
        header(rows, Separator.COMMA).map(row -> row.splitAt(Separator.COMMA).width()).orElse(0);
    if (!split.getKey().equals(joined.getKey())
        && (named == split.getKey() || named == joined.getKey())) {
      return named == split.getKey();
    }
    return split.getValue() > joined.getValue();
  }

  /** The commonest count of cells, and how many rows have it. */
  private static Map.Entry<Integer, Long> usualWidth(List<TextRow> sample, Separator separator) {
    return Collections.max(
        sample.stream()
            .collect(
                Collectors.groupingBy(row -> row.splitAt(separator).width(), Collectors.counting()))
            .entrySet(),
        Map.Entry.comparingByValue());
  }

  private static Optional<TextRow> header(List<TextRow> rows, Separator separator) {
    return rows.stream()
        .takeWhile(row -> !row.splitAt(separator).hasNumber())
        .reduce((above, below) -> below);
  }

  /** A label such as "grip 2" holds a number too, once it is split at its space. */
  private static boolean spacesAreInWords(List<TextRow> sample, Separator rival) {
    Predicate<String> isWords = Pattern.compile(".*\\p{L}{2}.*").asMatchPredicate();
    long tables =
        sample.stream()
            .map(row -> row.splitAt(rival))
            .filter(row -> row.width() > 1 && row.hasNumber())
            .filter(
                row ->
                    IntStream.range(0, row.width())
                        .allMatch(i -> row.kind(i) != TextRow.TEXT || isWords.test(row.cell(i))))
            .count();
    return tables > 0
        && 2 * tables
            >= sample.stream()
                .filter(
                    row ->
                        row.splitAt(Separator.SPACES).kind(0) == TextRow.NUMBER
                            || row.splitAt(rival).hasNumber())
                .count();
  }

  private static boolean isOneNumber(TextRow row) {
    return row.splitAt(Separator.TAB).kinds().equals("n");
  }
}
