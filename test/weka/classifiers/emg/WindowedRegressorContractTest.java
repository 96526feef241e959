package weka.classifiers.emg;

import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import weka.classifiers.Classifier;
import weka.classifiers.lazy.IBk;
import weka.core.Attribute;

public class WindowedRegressorContractTest extends SignalModelContract {
  public WindowedRegressorContractTest(String name) {
    super(name);
  }

  /** With a learner whose estimates, in the regression file, do not move with rounding. */
  @Override
  public Classifier getClassifier() {
    WindowedRegressor regressor = new WindowedRegressor();
    regressor.setClassifier(new IBk());
    return regressor;
  }

  /** Weka's other tests pass without a check if it is not so. */
  public void testWithoutTargetsOnlyANumericClassIsPredicted() {
    assertTrue(canPredict(Attribute.NUMERIC));
    assertFalse(canPredict(Attribute.NOMINAL));
  }
}
