package weka.emg.grid;

import emg.evaluation.ConfusionMatrix;
import emg.evaluation.PairedTest;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import weka.emg.evaluation.Measures;

/**
 * A finished cell: its results for each subject, or for each fold if subjects are pooled or there
 * is only one.
 */
public final class Score {
  private final Cell cell;
  private final List<Outcome> outcomes;
  private final Map<String, Measures> rows = new LinkedHashMap<>();
  private final Map<String, Double> subjects = new LinkedHashMap<>();

  Score(Cell cell, Map<Task, Outcome> outcomes) {
    this.cell = cell;
    this.outcomes = List.copyOf(outcomes.values());
    outcomes.forEach(
        (task, outcome) -> {
          for (Measures row : outcome.rows()) {
            rows.put(outcomes.size() > 1 ? task.subject() : String.valueOf(rows.size() + 1), row);
          }
          if (task.subject() != null) {
            subjects.put(task.subject(), accuracy(outcome.rows(), true));
          }
        });
  }

  /** The percentage correct of some folds. Those of one subject count by their test rows. */
  static double accuracy(List<Measures> folds, boolean ofOneSubject) {
    return ofOneSubject && folds.size() > 1
        ? Measures.pool(folds).get(Measures.ACCURACY)
        : StatUtils.mean(folds.stream().mapToDouble(fold -> fold.get(Measures.ACCURACY)).toArray());
  }

  public Cell cell() {
    return cell;
  }

  /** By subject, or by fold number. */
  public Map<String, Measures> rows() {
    return rows;
  }

  /** Whether the rows are subjects, and not folds. */
  public boolean isBySubject() {
    return outcomes.size() > 1;
  }

  /** Each subject's percentage correct; none if subjects are pooled. */
  public Map<String, Double> subjects() {
    return subjects;
  }

  /** The mean of the subjects' percentages correct, or of the folds' if subjects are pooled. */
  public double accuracy() {
    return accuracy(List.copyOf(rows.values()), subjects.size() == 1);
  }

  /** The accuracy of each random division; none if the division is always the same. */
  public double[] draws() {
    int count = outcomes.stream().mapToInt(outcome -> outcome.draws().size()).max().orElseThrow();
    return IntStream.range(0, count)
        .mapToDouble(
            d ->
                outcomes.stream()
                    .mapToDouble(
                        own ->
                            d < own.draws().size()
                                ? own.draws().get(d)
                                : accuracy(own.rows(), true))
                    .average()
                    .orElseThrow())
        .toArray();
  }

  /** The sample standard deviation of the rows' percentages; NaN if there is only one row. */
  public double sd() {
    return rows.size() < 2 ? Double.NaN : Math.sqrt(StatUtils.variance(column(Measures.ACCURACY)));
  }

  /** Compares with another cell of the same protocol: plainly by subject, corrected by fold. */
  public PairedTest against(Score other) {
    double overlap =
        isBySubject()
            ? 0
            : StatUtils.sum(column(Measures.TESTED)) / StatUtils.sum(column(Measures.TRAINED));
    return PairedTest.of(column(Measures.ACCURACY), other.column(Measures.ACCURACY), overlap);
  }

  /** On the test rows of every subject and fold. */
  public ConfusionMatrix confusion() {
    return outcomes.stream()
        .map(Outcome::confusion)
        .reduce(ConfusionMatrix.EMPTY, ConfusionMatrix::plus)
        .trimmed();
  }

  /** How a network's training went. */
  public Optional<Outcome.Training> training() {
    return outcomes.stream()
        .map(Outcome::training)
        .filter(Objects::nonNull)
        .reduce(Outcome.Training::plus);
  }

  /** The feature filter's mean time on one subject. */
  public double extractionSeconds() {
    return outcomes.stream().mapToDouble(Outcome::extractionSeconds).average().orElseThrow();
  }

  private double[] column(String name) {
    return rows.values().stream().mapToDouble(row -> row.get(name)).toArray();
  }
}
