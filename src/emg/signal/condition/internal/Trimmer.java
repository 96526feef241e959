package emg.signal.condition.internal;

import emg.signal.Length;
import emg.signal.condition.TrialTrimmer;
import java.io.Serializable;

/** Opens as {@link TrialTrimmer}. */
record Trimmer(Margin start, Margin end) implements Serializable {
  private static final long serialVersionUID = 1L;

  record Margin(Length length, double percent) implements Serializable {
    private static final long serialVersionUID = 1L;

    TrialTrimmer.Margin moved() {
      return new TrialTrimmer.Margin(length, percent);
    }
  }

  private Object readResolve() {
    return new TrialTrimmer(start.moved(), end.moved());
  }
}
