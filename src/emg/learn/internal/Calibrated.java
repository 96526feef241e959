package emg.learn.internal;

import emg.learn.Model;
import java.io.Serializable;

/** Opens as {@link emg.learn.calibration.CalibratedModel}. */
record Calibrated(emg.learn.calibration.FeatureRewiring rewiring, double[] shift, Model model)
    implements Serializable {
  private static final long serialVersionUID = 1L;

  private Object readResolve() {
    return new emg.learn.calibration.CalibratedModel(rewiring, shift, model);
  }
}
