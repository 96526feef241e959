package emg.feature.internal;

import emg.feature.RobustColumns;
import java.io.Serializable;

/** Opens as {@link RobustColumns}. */
record RobustLayout(int channels) implements Serializable {
  private static final long serialVersionUID = 1L;

  private Object readResolve() {
    return new RobustColumns(channels);
  }
}
