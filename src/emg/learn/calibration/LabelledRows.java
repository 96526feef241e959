package emg.learn.calibration;

import emg.feature.RobustColumns;
import emg.learn.Thinning;
import emg.linear.Rows;
import emg.linear.Sums;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Labelled rows of robust features with their signs, of one person or several.
 *
 * @param labels from 0; every class has a row
 * @param people from 0; every person has a row
 */
public record LabelledRows(double[][] rows, int[] labels, int[] people, int classes) {
  private static final int MOST_OF_OTHERS = 5000;
  private static final int ROUNDS = 4;

  int peopleCount() {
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

  /** At most 5,000 rows, with everyone's centre and the turn of everyone's rings made alike. */
  LabelledRows aligned(RobustColumns layout, Rings rings) {
    List<LabelledRows> parts = byPerson();
    double[][] centres = parts.stream().map(part -> Rows.mean(part.rows)).toArray(double[][]::new);
    double[][][] patterns = new double[centres.length][][];
    Arrays.setAll(
        patterns, p -> each(parts.get(p).classMeans(), mean -> Rows.minus(mean, centres[p])));
    FeatureRewiring[] turns = new FeatureRewiring[centres.length];
    double[][] reference = patterns[0];
    for (int round = 0; round < ROUNDS; round++) {
      List<double[][]> turned = new ArrayList<>();
      for (int p = 0; p < turns.length; p++) {
        turns[p] = nearest(patterns[p], reference, layout, rings);
        turned.add(each(patterns[p], turns[p]::apply));
      }
      reference = new double[classes][];
      Arrays.setAll(
          reference,
          c ->
              Rows.mean(
                  turned.stream()
                      .map(means -> means[c])
                      .filter(Objects::nonNull)
                      .toArray(double[][]::new)));
    }
    double[] common =
        Rows.mean(
            IntStream.range(0, turns.length)
                .mapToObj(p -> turns[p].apply(centres[p]))
                .toArray(double[][]::new));
    LabelledRows kept = select(Thinning.byClass(labels, MOST_OF_OTHERS));
    for (int i = 0; i < kept.rows.length; i++) {
      int p = kept.people[i];
      kept.rows[i] = Rows.plus(turns[p].apply(Rows.minus(kept.rows[i], centres[p])), common);
    }
    return kept;
  }

  private static FeatureRewiring nearest(
      double[][] pattern, double[][] reference, RobustColumns layout, Rings rings) {
    Rings.Order order =
        rings.cheapest(
            sources ->
                distance(each(pattern, FeatureRewiring.of(layout, sources)::apply), reference));
    return FeatureRewiring.of(layout, order.sources());
  }

  /** Squared, over the classes that both have. */
  private static double distance(double[][] a, double[][] b) {
    return IntStream.range(0, a.length)
        .filter(c -> a[c] != null && b[c] != null)
        .mapToObj(c -> Rows.minus(a[c], b[c]))
        .mapToDouble(gap -> Sums.ofProducts(gap, gap))
        .sum();
  }

  private static double[][] each(double[][] means, UnaryOperator<double[]> change) {
    return Rows.map(means, mean -> mean == null ? null : change.apply(mean));
  }

  private LabelledRows select(int[] indices) {
    return new LabelledRows(
        Thinning.select(rows, indices),
        Thinning.select(labels, indices),
        Thinning.select(people, indices),
        classes);
  }

  private static int[] where(int[] values, int wanted) {
    return IntStream.range(0, values.length).filter(i -> values[i] == wanted).toArray();
  }
}
