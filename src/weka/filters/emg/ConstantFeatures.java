package weka.filters.emg;

import emg.Text;
import emg.feature.Column;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Notices the counting features that a threshold has left without any variation. */
final class ConstantFeatures {
  private ConstantFeatures() {}

  /**
   * The warning about them, if there are any.
   *
   * @param first where the columns start in a row
   */
  static Optional<String> of(List<Column> columns, int first, List<double[][]> trials) {
    List<double[]> rows = trials.stream().flatMap(Arrays::stream).toList();
    List<String> constant =
        IntStream.range(0, columns.size())
            .filter(j -> columns.get(j).thresholded() && isConstant(rows, first + j))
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

  private static boolean isConstant(List<double[]> rows, int column) {
    return rows.size() > 1
        && rows.stream().allMatch(row -> Double.compare(row[column], rows.get(0)[column]) == 0);
  }
}
