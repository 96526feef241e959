package weka.emg;

import emg.Warnings;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/** Passes each warning on once, for work that repeats a step in every fold or run. */
public final class WarnOnce {
  private final Set<String> given = ConcurrentHashMap.newKeySet();

  public <T, E extends Exception> T run(Warnings.Work<T, E> work) throws E {
    return run(Warnings.handler(), work);
  }

  public <T, E extends Exception> T run(Consumer<String> handler, Warnings.Work<T, E> work)
      throws E {
    return Warnings.redirect(
        warning -> {
          if (given.add(warning)) {
            handler.accept(warning);
          }
        },
        work);
  }
}
