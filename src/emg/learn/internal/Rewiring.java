package emg.learn.internal;

import java.io.Serializable;

/** Opens as {@link emg.learn.calibration.FeatureRewiring}. */
record Rewiring(int[] columns, double[] factors) implements Serializable {
  private static final long serialVersionUID = 1L;

  private Object readResolve() {
    return new emg.learn.calibration.FeatureRewiring(columns, factors);
  }
}
