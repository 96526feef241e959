package weka.filters.emg;

import emg.Text;
import emg.feature.Column;
import emg.signal.condition.Baseline;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Notices the features that have no variation, or none that Weka can see. */
final class ConstantFeatures {
  /** Under this, six decimals keep fewer than three digits. */
  private static final double TINY = 1e-4;

  private ConstantFeatures() {}

  /**
   * The warning about the counts that a threshold has left constant, if there are any.
   *
   * @param first where the columns start in a row
   */
  static Optional<String> of(
      List<Column> columns, int first, List<double[][]> trials, List<Baseline> baselines) {
    // An envelope crosses zero at no threshold.
    boolean crosses =
        baselines.stream().anyMatch(baseline -> baseline.kind() != Baseline.Kind.LEVEL);
    List<double[]> rows = trials.stream().flatMap(Arrays::stream).toList();
    List<String> constant =
        IntStream.range(0, columns.size())
            .filter(j -> columns.get(j).thresholded() && isConstant(rows, first + j))
            .filter(j -> crosses || !columns.get(j).feature().equals("ZC"))
            .mapToObj(j -> columns.get(j).name())
            .toList();
    return constant.stream()
        .findFirst()
        .map(
            example ->
                Text.format(
                    "the threshold leaves %s constant, %s among them. Unless the channel is dead,"
                        + " set -threshold near the noise level, in the signal's unit.",
                    Text.count(constant.size(), "feature"), example));
  }

  /** The warning about COR and FI5, if they are as small as they are in microvolts. */
  static Optional<String> tiny(List<Column> columns, int first, List<double[][]> trials) {
    return IntStream.range(0, columns.size())
        .filter(j -> columns.get(j).range() == Column.Range.NON_NEGATIVE)
        .filter(
            j ->
                columns.get(j).feature().endsWith("COR")
                    || columns.get(j).feature().endsWith("FI5"))
        .filter(
            j ->
                trials.stream()
                    .flatMap(Arrays::stream)
                    .mapToDouble(row -> row[first + j])
                    .anyMatch(value -> value > 0 && value < TINY))
        .mapToObj(
            j ->
                columns.get(j).name()
                    + " has values that are too small for the six decimals of an ARFF file, and for"
                    + " Weka's trees and rules. Add -log.")
        .findFirst();
  }

  private static boolean isConstant(List<double[]> rows, int column) {
    return rows.size() > 1
        && rows.stream().allMatch(row -> Double.compare(row[column], rows.get(0)[column]) == 0);
  }
}
