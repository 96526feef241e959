package weka.filters.emg;

import weka.filters.Filter;

public class RobustFeaturesContractTest extends TrialFilterContract {
  public RobustFeaturesContractTest(String name) {
    super(name);
  }

  @Override
  public Filter getFilter() {
    return new RobustFeatures();
  }
}
