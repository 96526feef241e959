package weka.emg.study.file;

import emg.EmgException;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Collects what is wrong in a study file, so that one reading shows every line to mend. */
final class Mistakes {
  private static final int MOST = 10;

  private final String file;
  private final Map<Integer, String> byLine = new TreeMap<>();

  Mistakes(String file) {
    this.file = file;
  }

  /** Does the work of a line, and notes its failure. */
  void at(int line, Runnable work) {
    try {
      work.run();
    } catch (EmgException e) {
      add(line, e.getMessage());
    }
  }

  void add(int line, String problem) {
    byLine.putIfAbsent(line, file + ", line " + line + ": " + problem);
  }

  void throwIfAny() {
    if (!byLine.isEmpty()) {
      throw all();
    }
  }

  EmgException all() {
    return new EmgException(byLine.values().stream().limit(MOST).collect(Collectors.joining("\n")));
  }
}
