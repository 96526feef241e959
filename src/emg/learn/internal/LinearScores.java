package emg.learn.internal;

import emg.learn.calibration.LinearModel;
import java.io.Serializable;

/** Opens as {@link LinearModel}. */
record LinearScores(double[][] weights, double[] offsets) implements Serializable {
  private static final long serialVersionUID = 1L;

  private Object readResolve() {
    return new LinearModel(weights, offsets);
  }
}
