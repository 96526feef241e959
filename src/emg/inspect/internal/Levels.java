package emg.inspect.internal;

import java.io.Serializable;

/** Opens as {@link emg.inspect.TrainingLevels}. */
record Levels(double[] lowest, double[] highest) implements Serializable {
  private static final long serialVersionUID = 1L;

  private Object readResolve() {
    return new emg.inspect.TrainingLevels(lowest, highest);
  }
}
