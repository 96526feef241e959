package weka.emg;

import emg.EmgException;
import emg.Warnings;
import java.io.PrintStream;
import java.util.List;
import weka.core.CommandlineRunnable;
import weka.core.Instances;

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

  /** Runs a command's work, giving each warning once. A failure is printed, and its status is 1. */
  static int status(String command, PrintStream err, Warnings.Work<?, Exception> work) {
    try {
      new WarnOnce().run(work);
      return 0;
    } catch (EmgException e) {
      err.println(e.in(command).getMessage());
    } catch (Exception | OutOfMemoryError e) {
      err.println(command + ": " + Failures.reason(e));
    }
    return 1;
  }

  /** The attribute that -c names, counted from 0. */
  static int classIndex(String text, Instances table) {
    int count = table.numAttributes();
    String number =
        text.equals("first") ? "1" : text.equals("last") ? Integer.toString(count) : text;
    int index = number.matches("\\d{1,9}") ? Integer.parseInt(number) - 1 : -1;
    if (index < 0 || index >= count) {
      throw new EmgException(
          "-c '%s' is no attribute. Use first, last, or a number from 1 to %d.", text, count);
    }
    return index;
  }
}
