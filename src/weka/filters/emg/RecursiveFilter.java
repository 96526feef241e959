package weka.filters.emg;

import emg.signal.Conditioner;
import emg.signal.condition.OffsetGuard;
import java.util.List;
import weka.core.OptionMetadata;
import weka.emg.TrialRow;

/** A conditioning filter that has zero phase unless it is made causal. */
public abstract class RecursiveFilter extends ConditioningFilter {
  private static final long serialVersionUID = 1L;

  private boolean causal;

  /** One pass from rest would ring after the step up to an offset. Two passes start settled. */
  final Conditioner settled(Conditioner filter, OffsetGuard.Effect effect, List<TrialRow> trials) {
    return causal ? baselinesOf(trials).guard(filter, effect, trials) : filter;
  }

  public boolean getCausal() {
    return causal;
  }

  @OptionMetadata(
      displayName = "causal",
      description =
          "Filters forwards only, as live use needs. Otherwise the filter runs forwards"
              + " and backwards, which delays nothing.",
      displayOrder = 10)
  public void setCausal(boolean causal) {
    this.causal = causal;
  }
}
