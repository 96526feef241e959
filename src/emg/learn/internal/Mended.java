package emg.learn.internal;

import emg.feature.RobustColumns;
import emg.learn.Model;
import emg.learn.calibration.DeadChannelModel;
import java.io.Serializable;

/** Opens as {@link DeadChannelModel}. */
record Mended(
    Model model,
    RobustColumns layout,
    double[] mean,
    double[][] precision,
    double[] lowest,
    double[] lowestBeside)
    implements Serializable {
  private static final long serialVersionUID = 1L;

  private Object readResolve() {
    return new DeadChannelModel(model, layout, mean, precision, lowest, lowestBeside);
  }
}
