package weka.emg;

import java.util.List;
import weka.core.CommandlineRunnable;

/** What our commands share. */
public interface Command extends CommandlineRunnable {
  @Override
  default void preExecution() {}

  @Override
  default void postExecution() {}

  static boolean asksForHelp(String[] words) {
    return List.of(words).contains("-h") || List.of(words).contains("-help");
  }

  /** Exits with code 1 after a failure, unless the command was typed into a window of Weka's. */
  static void end(boolean succeeded) {
    if (!succeeded && Thread.currentThread().getName().equals("main")) {
      System.exit(1);
    }
  }
}
