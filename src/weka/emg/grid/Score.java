package weka.emg.grid;

import emg.Text;
import emg.evaluation.ConfusionMatrix;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import weka.emg.evaluation.Measures;
import weka.emg.evaluation.NetworkTraining;

/**
 * A finished cell: its results for each subject, or for each fold if subjects are pooled or there
 * is only one. In a regression, R² stands wherever a percentage correct would.
 */
public final class Score {
  /** Starts the name of one target's measure. */
  static final String OF_TARGET = "R_squared of ";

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
            subjects.put(task.subject(), Measures.score(outcome.rows(), true));
          }
        });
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
    return Measures.score(List.copyOf(rows.values()), subjects.size() == 1);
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
                                : Measures.score(own.rows(), true))
                    .average()
                    .orElseThrow())
        .toArray();
  }

  /** The sample standard deviation of the rows' percentages; NaN if there is only one row. */
  public double sd() {
    return rows.size() < 2 ? Double.NaN : Math.sqrt(StatUtils.variance(values()));
  }

  /** The score of each row. */
  public double[] values() {
    return rows.values().stream().mapToDouble(Measures::score).toArray();
  }

  /** Each target's R², averaged as the score is; none unless the cell is a regression. */
  public Map<String, Double> targets() {
    Map<String, Double> targets = new TreeMap<>(Text.NATURAL_ORDER);
    Map<String, List<Measures>> known = new HashMap<>();
    rows.values()
        .forEach(
            row ->
                row.values().keySet().stream()
                    .filter(name -> name.startsWith(OF_TARGET))
                    .forEach(
                        name -> known.computeIfAbsent(name, any -> new ArrayList<>()).add(row)));
    known.forEach(
        (name, own) ->
            targets.put(
                name.substring(OF_TARGET.length()),
                Measures.mean(own, name, subjects.size() == 1)));
    return targets;
  }

  /** The ratio of test to training rows for folds, which share rows; 0 for subjects, who do not. */
  public double overlap() {
    return isBySubject()
        ? 0
        : StatUtils.sum(column(Measures.TESTED)) / StatUtils.sum(column(Measures.TRAINED));
  }

  /**
   * A measure of each subject's confusion matrix, averaged; of the one matrix if they are pooled.
   */
  public double mean(ToDoubleFunction<ConfusionMatrix> measure) {
    return outcomes.stream().map(Outcome::confusion).mapToDouble(measure).average().orElseThrow();
  }

  /** How many trials were trained or tested on. */
  public int trials() {
    return outcomes.stream().mapToInt(Outcome::trials).sum();
  }

  public List<String> warnings() {
    return outcomes.stream().flatMap(outcome -> outcome.warnings().stream()).distinct().toList();
  }

  /** On the test rows of every subject and fold. */
  public ConfusionMatrix confusion() {
    return outcomes.stream()
        .map(Outcome::confusion)
        .reduce(ConfusionMatrix.EMPTY, ConfusionMatrix::plus)
        .trimmed();
  }

  /** How a network's training went. */
  public Optional<NetworkTraining> training() {
    return outcomes.stream()
        .map(Outcome::training)
        .filter(Objects::nonNull)
        .reduce(NetworkTraining::plus);
  }

  /** The feature filter's mean time on one subject. */
  public double extractionSeconds() {
    return outcomes.stream().mapToDouble(Outcome::extractionSeconds).average().orElseThrow();
  }

  private double[] column(String name) {
    return rows.values().stream().mapToDouble(row -> row.get(name)).toArray();
  }
}
