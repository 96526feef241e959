package weka.classifiers.emg;

import static weka.emg.testing.FeatureTables.waves;

public class LdaKernelRidgeContractTest extends FeatureClassifierContract {
  public LdaKernelRidgeContractTest(String name) {
    super(name);
  }

  @Override
  public LdaKernelRidge getClassifier() {
    return new LdaKernelRidge();
  }

  public void testProbabilitiesMatchTheReference() throws Exception {
    LdaKernelRidge classifier = getClassifier();
    classifier.buildClassifier(waves(400, 6));
    KernelRidgeTest.assertMatches("blend", classifier, waves(410, 6));
  }
}
