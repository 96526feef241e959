package weka.emg.pipeline;

import emg.learn.KernelRegression;

/** A regressor that learns all targets at once, for about the cost of one. */
public interface JointRegressor {
  KernelRegression fit(double[][] rows, double[] weights, double[][] targets);
}
