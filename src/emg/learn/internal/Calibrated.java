package emg.learn.internal;

import emg.learn.Model;
import emg.learn.calibration.CalibratedModel;
import emg.learn.calibration.FeatureRewiring;
import java.io.Serializable;

/** Opens as {@link CalibratedModel}. */
record Calibrated(FeatureRewiring rewiring, double[] shift, Model model) implements Serializable {
  private static final long serialVersionUID = 1L;

  private Object readResolve() {
    return new CalibratedModel(rewiring, shift, model);
  }
}
