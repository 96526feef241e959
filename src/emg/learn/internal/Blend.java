package emg.learn.internal;

import emg.learn.KernelRegression;
import emg.learn.Model;
import emg.learn.calibration.BlendedModel;
import java.io.Serializable;

/** Opens as {@link BlendedModel}. */
record Blend(Model linear, KernelRegression kernel) implements Serializable {
  private static final long serialVersionUID = 1L;

  private Object readResolve() {
    return new BlendedModel(linear, kernel);
  }
}
