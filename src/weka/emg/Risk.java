package weka.emg;

import emg.Warnings;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What can falsify a result, depending on what is done with a table next. A step cannot see that,
 * so it warns, unless its caller has said that it takes care of the risk.
 */
public enum Risk {
  /** A trial's windows could land on both sides of a split. */
  WINDOWS,
  /** A step could learn from rows that are tested on later. */
  LEARNING,
  /** A class could be missing from the training side. */
  CLASSES,
  /** A saved model could hold the training signals. */
  SAVING;

  private static final ThreadLocal<Set<Risk>> HANDLED = ThreadLocal.withInitial(Set::of);

  /** Runs work on this thread, for a caller that takes care of some risks. */
  public static <T, E extends Exception> T handled(Warnings.Work<T, E> work, Risk... risks)
      throws E {
    Set<Risk> before = HANDLED.get();
    Set<Risk> now = new HashSet<>(before);
    now.addAll(List.of(risks));
    HANDLED.set(now);
    try {
      return work.run();
    } finally {
      HANDLED.set(before);
    }
  }

  /** Whether nobody has said that they take care of this. */
  public boolean isOpen() {
    return !HANDLED.get().contains(this);
  }
}
