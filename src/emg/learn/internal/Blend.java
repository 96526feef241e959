package emg.learn.internal;

import emg.learn.KernelRegression;
import emg.learn.Model;
import java.io.Serializable;

/** Opens as {@link emg.learn.calibration.BlendedModel}. */
record Blend(Model linear, KernelRegression kernel) implements Serializable {
  private static final long serialVersionUID = 1L;

  private Object readResolve() {
    return new emg.learn.calibration.BlendedModel(linear, kernel);
  }
}
