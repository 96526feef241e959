package emg.inspect.internal;

import emg.inspect.TrainingLevels;
import java.io.Serializable;

/** Opens as {@link TrainingLevels}. */
record Levels(double[] lowest, double[] highest) implements Serializable {
  private static final long serialVersionUID = 1L;

  private Object readResolve() {
    return new TrainingLevels(lowest, highest);
  }
}
