package emg;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/**
 * Where the warnings of one thread's work go if nobody redirects them: to standard error, and to
 * the windows that the user is looking at.
 *
 * @param worker the thread that the work belongs to
 */
public record Console(Thread worker) implements Consumer<String> {
  private static final AtomicReference<BiConsumer<Thread, String>> WINDOWS =
      new AtomicReference<>((worker, warning) -> {});

  /** Names what shows a worker's warning on the screen. */
  public static void showIn(BiConsumer<Thread, String> windows) {
    WINDOWS.set(windows);
  }

  @Override
  public void accept(String warning) {
    System.err.println("Warning: " + warning);
    WINDOWS.get().accept(worker, warning);
  }
}
