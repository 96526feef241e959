package weka.classifiers.emg;

public class KernelRidgeContractTest extends FeatureClassifierContract {
  public KernelRidgeContractTest(String name) {
    super(name);
  }

  @Override
  public KernelRidge getClassifier() {
    return new KernelRidge();
  }
}
