package weka.emg;

import emg.EmgException;
import emg.Text;
import emg.Warnings;
import java.util.concurrent.CancellationException;
import weka.core.WekaException;

/** Puts into words what went wrong in work that carries on, or ends with a message. */
public final class Failures {
  private Failures() {}

  /**
   * What to tell the user.
   *
   * @throws CancellationException if the work did not fail but was stopped
   */
  public static String reason(Throwable failure) {
    if (failure instanceof InterruptedException || failure instanceof CancellationException) {
      Thread.currentThread().interrupt();
      throw new CancellationException("Stopped.");
    } else if (failure instanceof OutOfMemoryError) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      return Text.format(
          "Java's %d MB of heap ran out. Start it with more, as in -Xmx%dm, or use fewer -threads.",
          megabytes, 2 * megabytes);
    }
    boolean forUsers = failure.getClass() == Exception.class || failure instanceof WekaException;
    return forUsers && failure.getMessage() != null ? failure.getMessage() : failure.toString();
  }

  /** Runs work for a caller that can throw only an {@link EmgException}, or be stopped. */
  public static <T> T unchecked(Warnings.Work<T, Exception> work) {
    try {
      return work.run();
    } catch (EmgException e) {
      throw e;
    } catch (Exception e) {
      throw new EmgException(reason(e));
    }
  }
}
