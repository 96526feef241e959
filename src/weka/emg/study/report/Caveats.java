package weka.emg.study.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import weka.classifiers.meta.FilteredClassifier;
import weka.emg.evaluation.SharedFilter;
import weka.emg.evaluation.Stages;
import weka.emg.evaluation.StepKind;
import weka.emg.grid.Cell;
import weka.emg.grid.Score;
import weka.filters.Filter;
import weka.filters.emg.EmgFilter;

/** Why a cell's score may not be quoted as it stands. */
public final class Caveats {
  private Caveats() {}

  /** Phrases that follow a pipeline's name; none if its score is leak-free. */
  public static List<String> of(Cell cell) {
    Stages stages = Stages.of(cell.features().steps(), cell.protocol().rule());
    Set<String> caveats = new LinkedHashSet<>();
    if (stages.shufflesWindows()) {
      caveats.add("not leak-free, as windows are shuffled");
    }
    for (Filter step : stages.shufflesWindows() ? List.<Filter>of() : stages.shared()) {
      String name = step.getClass().getSimpleName();
      if (StepKind.of(step).isFitted()) {
        caveats.add("not leak-free, as " + name + " learns from the test rows");
      } else if (StepKind.of(step) == StepKind.UNKNOWN) {
        caveats.add("not known to be leak-free, as " + name + " comes before the split");
      } else if (step instanceof EmgFilter own && own.usesLabels()) {
        caveats.add("not leak-free, as " + name + " uses labelled trials of the test data");
      }
    }
    List<Filter> steps = new ArrayList<>(cell.features().steps());
    if (cell.learner().getClassifier() instanceof FilteredClassifier filtered) {
      steps.addAll(SharedFilter.steps(filtered.getFilter()));
    }
    String unit = stages.rule().unit();
    if (steps.stream().anyMatch(step -> step instanceof EmgFilter own && own.adaptsToNew(unit))) {
      caveats.add("uses the test " + unit + "'s unlabelled signal");
    }
    return List.copyOf(caveats);
  }

  /** A sentence to follow a cell's score, with a space in front; or nothing. */
  public static String after(Cell cell) {
    return of(cell).stream().map(caveat -> " " + sentence(caveat)).collect(Collectors.joining());
  }

  /** A sentence for each caveat of some scores. It names the feature sets, unless it is of all. */
  public static List<String> of(List<Score> scores) {
    Map<String, List<Cell>> cells = new LinkedHashMap<>();
    for (Score score : scores) {
      of(score.cell())
          .forEach(
              caveat -> cells.computeIfAbsent(caveat, any -> new ArrayList<>()).add(score.cell()));
    }
    List<String> sentences = new ArrayList<>();
    cells.forEach(
        (caveat, own) ->
            sentences.add(
                own.size() == scores.size()
                    ? sentence(caveat)
                    : own.stream()
                        .map(cell -> cell.features().getName())
                        .distinct()
                        .collect(Collectors.joining(", ", "", ": " + caveat + "."))));
    return sentences;
  }

  private static String sentence(String phrase) {
    return phrase.substring(0, 1).toUpperCase(Locale.ROOT) + phrase.substring(1) + ".";
  }
}
