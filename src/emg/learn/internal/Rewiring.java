package emg.learn.internal;

import emg.learn.calibration.FeatureRewiring;
import java.io.Serializable;

/** Opens as {@link FeatureRewiring}. */
record Rewiring(int[] columns, double[] factors) implements Serializable {
  private static final long serialVersionUID = 1L;

  private Object readResolve() {
    return new FeatureRewiring(columns, factors);
  }
}
