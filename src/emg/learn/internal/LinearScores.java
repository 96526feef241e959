package emg.learn.internal;

import java.io.Serializable;

/** Opens as {@link emg.learn.calibration.LinearModel}. */
record LinearScores(double[][] weights, double[] offsets) implements Serializable {
  private static final long serialVersionUID = 1L;

  private Object readResolve() {
    return new emg.learn.calibration.LinearModel(weights, offsets);
  }
}
