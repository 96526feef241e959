package weka.emg.grid;

import emg.EmgException;
import emg.evaluation.SplitRule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import weka.emg.evaluation.Stages;
import weka.filters.Filter;

/**
 * A task with its filters divided at the split.
 *
 * @param shared the feature set of the steps before the split
 * @param byFold whether its result is a row for each fold, and not one for its subject
 */
record StagedTask(
    Task task, Stages stages, FeatureSet shared, FoldEvaluator evaluator, boolean byFold) {
  /** Tasks whose shared steps are the same get the same set for them. */
  static List<StagedTask> of(List<Task> tasks, int subjects, BiConsumer<Task, Outcome> failed) {
    Map<FeatureSet, Map<Integer, FeatureSet>> starts = new HashMap<>();
    Map<List<Object>, Stages> divided = new HashMap<>();
    Map<Learner, FoldEvaluator> evaluators = new IdentityHashMap<>();
    List<StagedTask> staged = new ArrayList<>();
    for (Task task : tasks) {
      FeatureSet whole = task.cell().features();
      try {
        // A regression takes the trials as they are, and applies its filters itself.
        List<Filter> steps = task.cell().learner().getRegression() ? List.of() : whole.steps();
        SplitRule rule = task.cell().protocol().rule();
        Stages stages =
            divided.computeIfAbsent(List.of(steps, rule), any -> Stages.of(steps, rule));
        FeatureSet shared =
            starts
                .computeIfAbsent(whole, any -> new HashMap<>())
                .computeIfAbsent(
                    stages.shared().size(), any -> FeatureSet.of(whole.getName(), stages.shared()));
        FoldEvaluator evaluator =
            evaluators.computeIfAbsent(
                task.cell().learner(), learner -> new FoldEvaluator(learner.getClassifier()));
        staged.add(
            new StagedTask(
                task, stages, shared, evaluator, task.subject() == null || subjects == 1));
      } catch (EmgException e) {
        failed.accept(task, Outcome.failed(e.getMessage()));
      }
    }
    return staged;
  }

  boolean isRegression() {
    return task.cell().learner().getRegression();
  }
}
