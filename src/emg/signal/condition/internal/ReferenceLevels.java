package emg.signal.condition.internal;

import emg.signal.condition.ReferenceScaling;
import java.io.Serializable;

/** Opens as {@link ReferenceScaling}. */
record ReferenceLevels(double[] levels) implements Serializable {
  private static final long serialVersionUID = 1L;

  private Object readResolve() {
    return new ReferenceScaling(levels);
  }
}
