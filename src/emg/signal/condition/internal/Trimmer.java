package emg.signal.condition.internal;

import emg.signal.Length;
import java.io.Serializable;

/** Opens as {@link emg.signal.condition.Trimmer}. */
record Trimmer(Margin start, Margin end) implements Serializable {
  private static final long serialVersionUID = 1L;

  record Margin(Length length, double percent) implements Serializable {
    private static final long serialVersionUID = 1L;

    emg.signal.condition.Trimmer.Margin moved() {
      return new emg.signal.condition.Trimmer.Margin(length, percent);
    }
  }

  private Object readResolve() {
    return new emg.signal.condition.Trimmer(start.moved(), end.moved());
  }
}
