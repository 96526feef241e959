package emg.feature.internal;

import java.io.Serializable;

/** Opens as {@link emg.feature.RobustColumns}. */
record RobustLayout(int channels) implements Serializable {
  private static final long serialVersionUID = 1L;

  private Object readResolve() {
    return new emg.feature.RobustColumns(channels);
  }
}
