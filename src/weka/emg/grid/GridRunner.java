package weka.emg.grid;

import emg.Warnings;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Turns a grid into tasks, takes those that are finished from a journal, and has the rest run. */
public final class GridRunner {
  private final List<String> subjects;
  private final Workers workers;
  private final Journal journal;
  private final Consumer<Progress> listener;

  public GridRunner(
      List<String> subjects, Workers workers, Journal journal, Consumer<Progress> listener) {
    this.subjects = List.copyOf(subjects);
    this.workers = workers;
    this.journal = journal;
    this.listener = listener;
  }

  /** Runs a grid. Cells that differ in name only are run once. */
  public Results run(Grid grid) {
    return new Results(grid, outcomes(keys(grid)));
  }

  /**
   * Runs one of several shares of a grid into the journal. The shares are the same whatever has
   * been finished, and keep together the tasks that read one subject or extract one set.
   *
   * @param number from 1 to the count
   * @return a line for each reason that tasks failed for
   */
  public List<String> runShare(Grid grid, int number, int count) {
    Map<Task, String> keys = keys(grid);
    List<FeatureSet> sets =
        Extraction.plan(grid.features()).stream().flatMap(pass -> pass.sets().stream()).toList();
    Set<String> seen = new HashSet<>();
    Map<Task, String> share = new LinkedHashMap<>();
    // A pooled task is many times the work of a subject's, so each kind is dealt out on its own.
    for (boolean pooled : List.of(false, true)) {
      List<Task> tasks =
          keys.keySet().stream()
              .filter(task -> pooled == (task.subject() == null) && seen.add(keys.get(task)))
              .sorted(
                  Comparator.<Task>comparingInt(
                          task -> pooled ? 0 : subjects.indexOf(task.subject()))
                      .thenComparingInt(task -> sets.indexOf(task.cell().features())))
              .toList();
      long size = tasks.size();
      tasks
          .subList((int) (size * (number - 1) / count), (int) (size * number / count))
          .forEach(task -> share.put(task, keys.get(task)));
    }
    return Results.failures(outcomes(share));
  }

  private Map<Task, String> keys(Grid grid) {
    Map<Task, String> keys = new LinkedHashMap<>();
    for (Cell cell : grid.cells()) {
      String settings = cell.settings();
      for (String subject :
          cell.protocol().getPerSubject() ? subjects : Collections.<String>singletonList(null)) {
        keys.put(new Task(cell, subject), journal.key(subject, settings));
      }
    }
    return keys;
  }

  private Map<Task, Outcome> outcomes(Map<Task, String> keys) {
    Map<String, Outcome> outcomes = finish(keys);
    Map<Task, Outcome> byTask = new LinkedHashMap<>();
    keys.forEach((task, key) -> byTask.put(task, outcomes.get(key)));
    byTask.values().stream()
        .flatMap(outcome -> outcome.warnings().stream())
        .distinct()
        .forEach(Warnings::warn);
    return byTask;
  }

  private Map<String, Outcome> finish(Map<Task, String> keys) {
    Map<String, Outcome> outcomes = new HashMap<>();
    List<Task> pending = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    keys.forEach(
        (task, key) -> {
          if (journal.earlier(key) != null) {
            outcomes.put(key, journal.earlier(key));
          } else if (seen.add(key)) {
            pending.add(task);
          }
        });
    int resumed = outcomes.size();
    int total = resumed + pending.size();
    long start = System.nanoTime();
    listener.accept(new Progress(resumed, resumed, total, Duration.ZERO));
    if (!pending.isEmpty()) {
      workers.run(
          pending,
          (task, outcome) -> {
            synchronized (outcomes) {
              outcomes.put(keys.get(task), outcome);
              journal.note(keys.get(task), outcome);
              listener.accept(
                  new Progress(
                      outcomes.size(),
                      resumed,
                      total,
                      Duration.ofNanos(System.nanoTime() - start)));
            }
          });
    }
    return outcomes;
  }

  /** The subjects that the tasks are run on. */
  public List<String> subjects() {
    return subjects;
  }
}
