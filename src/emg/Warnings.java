package emg;

import java.util.function.Consumer;

/**
 * Where warnings go: to standard error and the log of any open window of Weka's, unless the calling
 * thread has redirected them. Tasks run by {@link Parallel} warn as their caller does.
 */
public final class Warnings {
  private static final ThreadLocal<Consumer<String>> HANDLER =
      ThreadLocal.withInitial(() -> new Console(Thread.currentThread()));

  /** Work that may warn. */
  @FunctionalInterface
  public interface Work<T, E extends Exception> {
    T run() throws E;
  }

  private Warnings() {}

  public static void warn(String message) {
    HANDLER.get().accept(message);
  }

  /** With a message as {@link Text#format} makes it. */
  public static void warn(String format, Object... values) {
    warn(Text.format(format, values));
  }

  /** The handler in force, for one that passes some warnings on. */
  public static Consumer<String> handler() {
    return HANDLER.get();
  }

  /** Runs work with its warnings sent to a handler, which several threads may call at once. */
  public static <T, E extends Exception> T redirect(Consumer<String> handler, Work<T, E> work)
      throws E {
    Consumer<String> before = HANDLER.get();
    HANDLER.set(handler);
    try {
      return work.run();
    } finally {
      HANDLER.set(before);
    }
  }

  /** Runs work whose warnings are given elsewhere, or do not apply. */
  public static <T, E extends Exception> T quietly(Work<T, E> work) throws E {
    return redirect(dropped -> {}, work);
  }
}
