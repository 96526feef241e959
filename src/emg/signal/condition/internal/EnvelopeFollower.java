package emg.signal.condition.internal;

import emg.signal.Length;
import emg.signal.condition.EnvelopeDetector;
import emg.signal.condition.EnvelopeKind;
import java.io.Serializable;

/** Opens as {@link EnvelopeDetector}. */
record EnvelopeFollower(EnvelopeKind kind, Length window, double cutOff, int order, boolean causal)
    implements Serializable {
  private static final long serialVersionUID = 1L;

  private Object readResolve() {
    return new EnvelopeDetector(kind, window, cutOff, order, causal);
  }
}
