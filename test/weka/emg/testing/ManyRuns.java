package weka.emg.testing;

import java.nio.file.Files;
import java.nio.file.Path;

/** Runs each line of a file with weka.Run, in one Java. It uses no class of this package. */
public final class ManyRuns {
  private ManyRuns() {}

  public static void main(String[] args) throws Exception {
    for (String line : Files.readAllLines(Path.of(args[0]))) {
      weka.Run.main(line.split("\t"));
    }
  }
}
