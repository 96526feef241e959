package emg.signal.condition.internal;

import emg.signal.Length;
import java.io.Serializable;

/** Opens as {@link emg.signal.condition.TrialTrimmer}. */
record Trimmer(Margin start, Margin end) implements Serializable {
  private static final long serialVersionUID = 1L;

  record Margin(Length length, double percent) implements Serializable {
    private static final long serialVersionUID = 1L;

    emg.signal.condition.TrialTrimmer.Margin moved() {
      return new emg.signal.condition.TrialTrimmer.Margin(length, percent);
    }
  }

  private Object readResolve() {
    return new emg.signal.condition.TrialTrimmer(start.moved(), end.moved());
  }
}
