package weka.emg.grid;

import emg.EmgException;
import emg.evaluation.SplitRule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import weka.emg.evaluation.CrossValidation;
import weka.emg.evaluation.GroupedTable;
import weka.emg.evaluation.LearnerCopies;
import weka.emg.pipeline.Pipeline;
import weka.filters.Filter;

/**
 * A task with its pipeline divided at the split.
 *
 * @param shared the feature set of the steps before the split
 * @param byFold whether its result is a row for each fold, and not one for its subject
 */
record StagedTask(
    Task task,
    Pipeline pipeline,
    SplitRule rule,
    FeatureSet shared,
    LearnerCopies learners,
    boolean byFold) {
  /** Tasks whose shared steps are the same get the same set for them. */
  static List<StagedTask> of(List<Task> tasks, int subjects, BiConsumer<Task, Outcome> failed) {
    Map<FeatureSet, Map<Integer, FeatureSet>> starts = new HashMap<>();
    Map<List<Object>, List<Filter>> divided = new HashMap<>();
    Map<Learner, LearnerCopies> copies = new IdentityHashMap<>();
    List<StagedTask> staged = new ArrayList<>();
    for (Task task : tasks) {
      Cell cell = task.cell();
      try {
        Pipeline pipeline = cell.pipeline();
        SplitRule rule = cell.protocol().rule();
        List<Filter> before =
            divided.computeIfAbsent(
                List.of(cell.features(), rule),
                any -> {
                  pipeline.check();
                  return pipeline.beforeSplit(rule).steps();
                });
        FeatureSet shared =
            starts
                .computeIfAbsent(cell.features(), any -> new HashMap<>())
                .computeIfAbsent(
                    before.size(), any -> FeatureSet.of(cell.features().getName(), before));
        LearnerCopies learners =
            copies.computeIfAbsent(cell.learner(), any -> new LearnerCopies(pipeline.learner()));
        staged.add(
            new StagedTask(
                task, pipeline, rule, shared, learners, task.subject() == null || subjects == 1));
      } catch (EmgException e) {
        failed.accept(task, Outcome.failed(e.getMessage()));
      }
    }
    return staged;
  }

  /** On the table that the shared steps have made. */
  CrossValidation on(GroupedTable table) {
    return new CrossValidation(pipeline, table, rule, learners);
  }
}
