package weka.emg.evaluation;

import emg.Warnings;
import emg.evaluation.DefaultSplits;
import emg.signal.TrialId;
import java.util.ArrayList;
import java.util.List;
import weka.core.Instances;
import weka.emg.Failures;
import weka.emg.Ids;
import weka.emg.pipeline.Pipeline;
import weka.filters.Filter;
import weka.filters.emg.SplitTrials;

/**
 * How a pipeline is evaluated on a trial table where the user does not say.
 *
 * @param pipeline the given one; for a regression on recordings without repetitions, it first cuts
 *     each into parts
 * @param isInParts whether it does
 */
public record DefaultEvaluation(Pipeline pipeline, DefaultSplits splits, boolean isInParts) {
  private static final int PARTS = 5;

  public static DefaultEvaluation of(Pipeline pipeline, Instances trials) {
    DefaultSplits splits = DefaultSplits.of(ids(pipeline, trials));
    if (!pipeline.estimatesTargets() || splits.splitsWithinSubjects()) {
      return new DefaultEvaluation(pipeline, splits, false);
    }
    SplitTrials parts = new SplitTrials();
    parts.setParts(PARTS);
    parts.setGap("1s");
    List<Filter> steps = new ArrayList<>(pipeline.steps());
    steps.add(pipeline.untilTrials().steps().size(), parts);
    Pipeline inParts = pipeline.withSteps(steps);
    return new DefaultEvaluation(inParts, DefaultSplits.of(ids(inParts, trials)), true);
  }

  /** The ids of the trials that a pipeline would deal out. The evaluation gives the warnings. */
  public static List<TrialId> ids(Pipeline pipeline, Instances trials) {
    Instances cut =
        Failures.unchecked(() -> Warnings.quietly(() -> pipeline.untilTrials().apply(trials)));
    return cut.stream()
        .filter(row -> pipeline.estimatesTargets() || !row.classIsMissing())
        .map(Ids::read)
        .toList();
  }
}
