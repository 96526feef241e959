package weka.emg.grid;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The results of a grid. A cell that failed on any subject has no score: none is averaged away. */
public final class Results {
  private final Grid grid;
  private final Map<Cell, Score> scores = new LinkedHashMap<>();
  private final List<String> failures;

  Results(Grid grid, Map<Task, Outcome> outcomes) {
    this.grid = grid;
    Map<Cell, Map<Task, Outcome>> byCell = new LinkedHashMap<>();
    outcomes.forEach(
        (task, outcome) ->
            byCell.computeIfAbsent(task.cell(), cell -> new LinkedHashMap<>()).put(task, outcome));
    failures = failures(outcomes);
    byCell.forEach(
        (cell, own) -> {
          if (own.values().stream().noneMatch(Outcome::isFailure)) {
            scores.put(cell, new Score(cell, own));
          }
        });
  }

  public Grid grid() {
    return grid;
  }

  /** The cells that did not fail, in the grid's order. */
  public List<Score> scores() {
    return List.copyOf(scores.values());
  }

  /** A cell's score, unless it failed. */
  public Optional<Score> score(Cell cell) {
    return Optional.ofNullable(scores.get(cell));
  }

  /** A line for each reason that tasks failed for, with where it happened. */
  public List<String> failures() {
    return failures;
  }

  static List<String> failures(Map<Task, Outcome> outcomes) {
    Map<String, List<Task>> failures = new LinkedHashMap<>();
    outcomes.forEach(
        (task, outcome) -> {
          if (outcome.isFailure()) {
            failures.computeIfAbsent(outcome.failure(), reason -> new ArrayList<>()).add(task);
          }
        });
    List<String> lines = new ArrayList<>();
    failures.forEach(
        (reason, tasks) ->
            lines.add(
                tasks.get(0)
                    + (tasks.size() > 1 ? ", and " + (tasks.size() - 1) + " more" : "")
                    + ": "
                    + reason));
    return lines;
  }
}
