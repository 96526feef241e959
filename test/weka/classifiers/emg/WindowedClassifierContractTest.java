package weka.classifiers.emg;

import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import weka.classifiers.Classifier;
import weka.classifiers.lazy.IBk;
import weka.core.Attribute;

public class WindowedClassifierContractTest extends SignalModelContract {
  public WindowedClassifierContractTest(String name) {
    super(name);
  }

  /** With a learner whose probabilities, in the regression file, do not move with rounding. */
  @Override
  public Classifier getClassifier() {
    WindowedClassifier classifier = new WindowedClassifier();
    classifier.setClassifier(new IBk());
    return classifier;
  }

  /** Weka's other tests pass without a check if it is not so. */
  public void testOnlyANominalClassIsPredicted() {
    assertTrue(canPredict(Attribute.NOMINAL));
    assertFalse(canPredict(Attribute.NUMERIC));
  }
}
