package emg.signal.condition.internal;

import java.io.Serializable;

/** Opens as {@link emg.signal.condition.PolyphaseResampler}. */
record Resampler(double rate) implements Serializable {
  private static final long serialVersionUID = 1L;

  private Object readResolve() {
    return new emg.signal.condition.PolyphaseResampler(rate);
  }
}
