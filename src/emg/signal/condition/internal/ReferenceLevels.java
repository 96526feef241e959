package emg.signal.condition.internal;

import java.io.Serializable;

/** Opens as {@link emg.signal.condition.ReferenceScaling}. */
record ReferenceLevels(double[] levels) implements Serializable {
  private static final long serialVersionUID = 1L;

  private Object readResolve() {
    return new emg.signal.condition.ReferenceScaling(levels);
  }
}
