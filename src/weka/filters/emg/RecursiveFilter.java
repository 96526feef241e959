package weka.filters.emg;

import weka.core.OptionMetadata;

/** A conditioning filter that has zero phase unless it is made causal. */
public abstract class RecursiveFilter extends ConditioningFilter {
  private static final long serialVersionUID = 1L;

  private boolean causal;

  public boolean getCausal() {
    return causal;
  }

  @OptionMetadata(
      displayName = "causal",
      description =
          "Filters forwards only, from rest, as live use needs. Otherwise the filter runs forwards"
              + " and backwards, which delays nothing.",
      displayOrder = 10)
  public void setCausal(boolean causal) {
    this.causal = causal;
  }
}
