package emg.signal.condition.internal;

import emg.signal.condition.PolyphaseResampler;
import java.io.Serializable;

/** Opens as {@link PolyphaseResampler}. */
record Resampler(double rate) implements Serializable {
  private static final long serialVersionUID = 1L;

  private Object readResolve() {
    return new PolyphaseResampler(rate);
  }
}
