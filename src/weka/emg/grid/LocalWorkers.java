package weka.emg.grid;

import emg.Parallel;
import emg.inspect.DuplicateTrials;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;

/**
 * Runs tasks on this machine's cores. Each subject is read once and its features are extracted
 * once. Only one subject's signals are in memory, beside the features that pooled tasks wait for. A
 * pooled task that has to fit a filter of signals on each training set holds them all.
 *
 * @param threads how many to use, or {@link Parallel#ALL_CORES}
 */
public record LocalWorkers(SubjectTables data, int threads) implements Workers {
  @Override
  public void run(List<Task> tasks, BiConsumer<Task, Outcome> finished) {
    Parallel.limit(threads, () -> runAll(tasks, finished));
  }

  private void runAll(List<Task> given, BiConsumer<Task, Outcome> finished) {
    List<StagedTask> tasks = StagedTask.of(given, data.subjects().size(), finished);
    List<Extraction> passes =
        Extraction.plan(tasks.stream().map(StagedTask::shared).distinct().toList());
    Map<Extraction, List<ExtractedTable>> pooled = new HashMap<>();
    DuplicateTrials duplicates = new DuplicateTrials();
    for (String subject : data.subjects()) {
      SubjectFeatures extractor = new SubjectFeatures(data, subject, duplicates);
      List<Extraction> needed =
          passes.stream()
              .filter(
                  pass ->
                      !served(tasks, pass, subject).isEmpty()
                          || !served(tasks, pass, null).isEmpty())
              .toList();
      for (int p = 0; p < needed.size(); p++) {
        Extraction pass = needed.get(p);
        ExtractedTable features =
            extractor.extract(pass, p + 1 < needed.size() ? needed.get(p + 1) : null);
        evaluateAll(served(tasks, pass, subject), pass, features, finished);
        if (!served(tasks, pass, null).isEmpty()) {
          pooled.computeIfAbsent(pass, key -> new ArrayList<>()).add(features);
        }
      }
    }
    for (Extraction pass : passes) {
      if (pooled.containsKey(pass)) {
        evaluateAll(
            served(tasks, pass, null), pass, ExtractedTable.pool(pooled.remove(pass)), finished);
      }
    }
  }

  private static List<StagedTask> served(List<StagedTask> tasks, Extraction pass, String subject) {
    return tasks.stream()
        .filter(
            staged ->
                Objects.equals(staged.task().subject(), subject)
                    && pass.sets().contains(staged.shared()))
        .toList();
  }

  /** Threads share the folds of all the tasks, so that none waits for another's long task. */
  private static void evaluateAll(
      List<StagedTask> tasks,
      Extraction pass,
      ExtractedTable features,
      BiConsumer<Task, Outcome> finished) {
    List<Runnable> folds =
        tasks.stream()
            .flatMap(task -> new TaskRun(task, pass, features, finished).start().stream())
            .toList();
    Parallel.forEach(folds.size(), Parallel.ALL_CORES, fold -> folds.get(fold).run());
  }
}
