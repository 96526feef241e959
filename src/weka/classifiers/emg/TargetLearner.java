package weka.classifiers.emg;

import emg.learn.KernelRegression;
import java.io.Serializable;
import java.util.List;
import weka.classifiers.Classifier;
import weka.core.Instances;

/** A part of a saved {@link RegressionModel}. */
record TargetLearner(KernelRegression kernel, List<Classifier> regressors, Instances header)
    implements Serializable {
  private static final long serialVersionUID = 1L;
}
