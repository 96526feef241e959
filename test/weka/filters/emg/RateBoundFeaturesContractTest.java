package weka.filters.emg;

import weka.filters.Filter;

/** A filter whose columns wait for the first batch's rate. */
public class RateBoundFeaturesContractTest extends TrialFilterContract {
  public RateBoundFeaturesContractTest(String name) {
    super(name);
  }

  @Override
  public Filter getFilter() {
    TimeDomainFeatures filter = new TimeDomainFeatures();
    filter.setFeatures("DFTR,RMSPHASOR");
    return filter;
  }
}
