package emg.learn.calibration;

import emg.learn.Examples;
import emg.learn.Thinning;
import emg.linear.Rows;
import emg.linear.Sums;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Labelled rows of robust features with their signs, of one person or several.
 *
 * @param labels from 0; every class has a row
 * @param people from 0; every person has a row
 * @param jitter the summed variance between the nearest windows that share no sample
 */
public record LabelledRows(
    double[][] rows, int[] labels, int[] people, int classes, double jitter) {
  private static final int MOST_KEPT = 5000;

  /**
   * Takes rows in the order of time.
   *
   * @param apart how many rows apart two windows have no sample in common
   */
  public static LabelledRows of(Examples examples, int[] people, int apart) {
    return new LabelledRows(
        examples.rows(),
        examples.labels(),
        people,
        examples.classes(),
        jitter(List.<double[][]>of(examples.rows()), apart));
  }

  /** The summed variance that rows so far apart show; NaN if no piece is that long. */
  static double jitter(List<double[][]> pieces, int apart) {
    return pieces.stream()
        .flatMap(
            rows ->
                IntStream.range(apart, rows.length)
                    .mapToObj(i -> Rows.minus(rows[i], rows[i - apart])))
        .mapToDouble(change -> Sums.ofProducts(change, change) / 2)
        .average()
        .orElse(Double.NaN);
  }

  public int peopleCount() {
    return IntStream.of(people).max().orElseThrow() + 1;
  }

  /** Null for a class without rows. */
  double[][] classMeans() {
    double[][] means = new double[classes][];
    for (int c = 0; c < classes; c++) {
      double[][] own = Thinning.select(rows, where(labels, c));
      means[c] = own.length == 0 ? null : Rows.mean(own);
    }
    return means;
  }

  /** Each person's part. It need not have every class. */
  List<LabelledRows> byPerson() {
    return IntStream.range(0, peopleCount()).mapToObj(p -> select(where(people, p))).toList();
  }

  /** At most 5,000 rows, in a new array. The people keep their numbers, and may lose all rows. */
  LabelledRows thinned() {
    return select(Thinning.byClass(labels, MOST_KEPT));
  }

  private LabelledRows select(int[] indices) {
    return new LabelledRows(
        Thinning.select(rows, indices),
        Thinning.select(labels, indices),
        Thinning.select(people, indices),
        classes,
        jitter);
  }

  private static int[] where(int[] values, int wanted) {
    return IntStream.range(0, values.length).filter(i -> values[i] == wanted).toArray();
  }
}
