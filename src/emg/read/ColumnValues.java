package emg.read;

import java.util.ArrayList;
import java.util.List;

/**
 * What a column holds: numbers, text, or both where a number's spelling can matter.
 *
 * @param numbers empty if there are none, and may be longer than the column; NaN is a missing one
 * @param words the text, as runs of equal cells; empty if there is none
 * @param flaw the error to give if the numbers are used, since one cell is none; else empty
 */
public record ColumnValues(int length, double[] numbers, List<Run> words, String flaw) {
  public static final ColumnValues NONE = of(new double[0]);

  /** A text, which holds from a row up to the next run. */
  public record Run(int start, String text) {}

  public static ColumnValues of(double[] numbers) {
    return new ColumnValues(numbers.length, numbers, List.of(), "");
  }

  /** A text for each row. */
  public static ColumnValues of(List<String> texts) {
    List<Run> runs = new ArrayList<>();
    for (int i = 0; i < texts.size(); i++) {
      if (i == 0 || !texts.get(i).equals(texts.get(i - 1))) {
        runs.add(new Run(i, texts.get(i)));
      }
    }
    return new ColumnValues(texts.size(), new double[0], runs, "");
  }
}
