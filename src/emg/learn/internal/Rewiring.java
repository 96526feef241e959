package emg.learn.internal;

import java.io.Serializable;

/** Opens as {@link emg.learn.calibration.Rewiring}. */
record Rewiring(int[] columns, double[] factors) implements Serializable {
  private static final long serialVersionUID = 1L;

  private Object readResolve() {
    return new emg.learn.calibration.Rewiring(columns, factors);
  }
}
