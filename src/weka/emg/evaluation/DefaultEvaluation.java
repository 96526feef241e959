package weka.emg.evaluation;

import emg.Warnings;
import emg.evaluation.DefaultSplits;
import emg.signal.condition.Contractions;
import java.util.ArrayList;
import java.util.List;
import weka.core.Instances;
import weka.emg.Failures;
import weka.emg.Ids;
import weka.emg.TrialRow;
import weka.emg.pipeline.Pipeline;
import weka.filters.Filter;
import weka.filters.emg.Bursts;
import weka.filters.emg.SplitTrials;

/**
 * How a pipeline is evaluated on a trial table where the user does not say. Recordings that have
 * nothing to hold out are cut first: at their contractions, or for a regression into parts.
 *
 * @param pipeline the given one, after any step that does that
 */
public record DefaultEvaluation(Pipeline pipeline, DefaultSplits splits) {
  private static final int PARTS = 5;

  public static DefaultEvaluation of(Pipeline pipeline, Instances trials) {
    DefaultEvaluation plain =
        new DefaultEvaluation(pipeline, DefaultSplits.of(trials(pipeline, trials)));
    if (pipeline.estimatesTargets() && !plain.splits.splitsWithinSubjects()) {
      SplitTrials parts = new SplitTrials();
      parts.setParts(PARTS);
      parts.setGap("1s");
      return after(parts, pipeline, trials);
    } else if (plain.splits.rules().isEmpty()) {
      boolean haveSeveral =
          !trials.isEmpty()
              && trials.stream()
                  .allMatch(row -> !Contractions.several(TrialRow.of(row).signal()).isEmpty());
      return haveSeveral ? after(new Bursts(), pipeline, trials) : plain;
    }
    return plain;
  }

  private static DefaultEvaluation after(Filter cutter, Pipeline pipeline, Instances trials) {
    List<Filter> steps = new ArrayList<>(pipeline.steps());
    steps.add(pipeline.untilTrials().steps().size(), cutter);
    Pipeline longer = pipeline.withSteps(steps);
    return new DefaultEvaluation(longer, DefaultSplits.of(trials(longer, trials)));
  }

  /** The trials that a pipeline would deal out. The evaluation gives the warnings. */
  public static List<DefaultSplits.Labelled> trials(Pipeline pipeline, Instances trials) {
    Instances cut =
        Failures.unchecked(() -> Warnings.quietly(() -> pipeline.untilTrials().apply(trials)));
    return cut.stream()
        .filter(row -> pipeline.estimatesTargets() || !row.classIsMissing())
        .map(
            row ->
                new DefaultSplits.Labelled(
                    Ids.read(row),
                    pipeline.estimatesTargets() ? null : Ids.text(row, row.classAttribute())))
        .toList();
  }
}
