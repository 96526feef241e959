package emg.read;

import emg.EmgException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * What a column holds: numbers, text, or both where a number's spelling can matter.
 *
 * @param numbers empty if there are none, and may be longer than the column; NaN is a missing one
 * @param words the text, as runs of equal cells; empty if there is none
 * @param flaw the error to give if the numbers are used, since one cell is none
 */
public record ColumnValues(
    int length, double[] numbers, List<Run> words, Optional<EmgException> flaw) {
  public static final ColumnValues NONE = of(new double[0]);

  /** A text, which holds from a row up to the next run. */
  public record Run(int start, String text) {
    /** The text of the run in which a row lies; null before the first. */
    public static String at(List<Run> runs, int row) {
      int found =
          Collections.binarySearch(runs, new Run(row, ""), Comparator.comparingInt(Run::start));
      return found == -1 ? null : runs.get(found < 0 ? -found - 2 : found).text();
    }
  }

  public ColumnValues(int length, double[] numbers, List<Run> words) {
    this(length, numbers, words, Optional.empty());
  }

  public static ColumnValues of(double[] numbers) {
    return new ColumnValues(numbers.length, numbers, List.of());
  }

  /** A text for each row. */
  public static ColumnValues of(List<String> texts) {
    List<Run> runs = new ArrayList<>();
    for (int i = 0; i < texts.size(); i++) {
      if (i == 0 || !texts.get(i).equals(texts.get(i - 1))) {
        runs.add(new Run(i, texts.get(i)));
      }
    }
    return new ColumnValues(texts.size(), new double[0], runs);
  }

  /** How many rows have a number, or a gap in its place. */
  public int numberCount() {
    return Math.min(length, numbers.length);
  }

  public String wordAt(int row) {
    return Run.at(words, row);
  }

  /** Its text, or else its numbers spelled as labels are. */
  public List<Run> asWords() {
    return !words.isEmpty()
        ? words
        : Span.runs(numbers, length).stream()
            .map(run -> new Run(run.start(), Objects.requireNonNullElse(run.movement(), "")))
            .toList();
  }

  /** The numbers, unless a cell is none. */
  public double[] soundNumbers() {
    if (flaw.isPresent()) {
      throw flaw.get();
    }
    return numbers;
  }
}
