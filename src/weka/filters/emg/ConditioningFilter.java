package weka.filters.emg;

import emg.EmgException;
import emg.signal.Conditioner;
import emg.signal.Trial;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import weka.core.Instances;
import weka.emg.TrialRow;
import weka.emg.TrialTable;

/**
 * Turns a trial table into one with conditioned signals and everything else unchanged. A subclass
 * only makes a {@link Conditioner} from its options.
 */
public abstract class ConditioningFilter extends TrialFilter {
  private static final long serialVersionUID = 1L;

  private Conditioner fitted;

  /** The conditioner that the options describe, with whatever it learns from the first batch. */
  protected abstract Conditioner conditionerFor(List<TrialRow> trials);

  /** The conditioner as fitted on the first batch, which the filter must have had. */
  public Conditioner conditioner() {
    if (!isFirstBatchDone()) {
      throw new IllegalStateException(name() + " has not had its first batch.");
    }
    return fitted;
  }

  /** The conditioner of each of these trials. */
  Function<TrialRow, Conditioner> conditionersOf(List<TrialRow> trials) {
    return trial -> fitted;
  }

  /** Whether microvolts stay microvolts. */
  boolean keepsUnit() {
    return true;
  }

  final BatchBaselines baselinesOf(List<TrialRow> trials) {
    return BatchBaselines.of(getInputFormat(), trials);
  }

  /** For a step whose result an offset would swamp, where that cannot be told from a level. */
  final void warnOfUnsteadyOffset(List<TrialRow> trials) {
    baselinesOf(trials).doubt(BatchBaselines.glances(trials)).ifPresent(this::warn);
  }

  @Override
  protected final Instances outputFormat(Instances input) {
    if (keepsUnit()) {
      return input;
    }
    Instances unitless = TrialTable.header("", TrialTable.channels(input), List.of());
    return withAttribute(
        input, input.attribute(TrialTable.SIGNAL).index(), unitless.attribute(TrialTable.SIGNAL));
  }

  @Override
  protected final void fit(List<TrialRow> trials) {
    fitted = conditionerFor(trials);
  }

  @Override
  protected final void process(List<TrialRow> trials) {
    Function<TrialRow, Conditioner> conditioners = conditionersOf(trials);
    pushPieces(trials, trial -> Stream.of(condition(trial, conditioners.apply(trial))));
  }

  private static Trial condition(TrialRow trial, Conditioner conditioner) {
    Trial copy = new Trial(trial.id(), null, trial.signal(), trial.targets(), false);
    try {
      Trial result = conditioner.applyTo(copy);
      return result.with(result.signal().map(ConditioningFilter::requireFinite));
    } catch (EmgException e) {
      throw e.in(trial.toString());
    }
  }

  private static double[] requireFinite(double[] channel) {
    if (!Arrays.stream(channel).allMatch(Double::isFinite)) {
      throw new EmgException(
          "its samples are too large to filter. Check the recording and its unit.");
    }
    return channel;
  }
}
