package weka.emg.study.report;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;

/**
 * Pipelines arranged in rows and columns.
 *
 * @param corner what the rows are
 * @param pipeline the one at a row and a column
 */
public record Layout(
    String corner,
    List<String> rows,
    List<String> columns,
    BiFunction<String, String, CellName> pipeline) {
  /** A row for each feature set and a column for each classifier. */
  public static Layout of(List<String> features, List<String> classifiers) {
    return new Layout("Features", features, classifiers, CellName::new);
  }

  CellName at(String row, String column) {
    return pipeline.apply(row, column);
  }

  /** The layout without the rows and columns that have no wanted pipeline. */
  Layout keep(Predicate<CellName> wanted) {
    return new Layout(
        corner,
        rows.stream().filter(r -> columns.stream().anyMatch(c -> wanted.test(at(r, c)))).toList(),
        columns.stream().filter(c -> rows.stream().anyMatch(r -> wanted.test(at(r, c)))).toList(),
        pipeline);
  }

  /** Row by row. */
  List<CellName> pipelines() {
    return rows.stream().flatMap(row -> columns.stream().map(column -> at(row, column))).toList();
  }

  boolean isEmpty() {
    return rows.isEmpty();
  }
}
