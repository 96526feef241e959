package weka.emg;

import static org.junit.Assert.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.FutureTask;
import weka.core.CommandlineRunnable;
import weka.core.Instances;
import weka.core.Utils;
import weka.datagenerators.DataGenerator;

/** Reaches schemes and commands by name, as a command line does. */
final class SavedRuns {
  private SavedRuns() {}

  static <T> T scheme(Class<T> type, String command) throws Exception {
    String[] words = Utils.splitOptions(command);
    return type.cast(Utils.forName(type, words[0], Arrays.copyOfRange(words, 1, words.length)));
  }

  /**
   * Runs a command that must write a file. It gets a thread of its own, since on the main thread a
   * failure would end the JVM.
   *
   * @param more words that follow the options unsplit, such as paths
   */
  static void command(Path written, String name, String options, Object... more) throws Exception {
    CommandlineRunnable command = scheme(CommandlineRunnable.class, name);
    List<String> words = new ArrayList<>(List.of(Utils.splitOptions(options)));
    Arrays.stream(more).map(Object::toString).forEach(words::add);
    FutureTask<Void> task =
        new FutureTask<>(
            () -> {
              command.run(command, words.toArray(String[]::new));
              return null;
            });
    new Thread(task).start();
    task.get();
    assertTrue(name + " " + words + " did not write " + written, Files.exists(written));
  }

  static Instances simulated(String options) throws Exception {
    return generated(scheme(DataGenerator.class, ".EmgSimulator " + options));
  }

  static Instances generated(DataGenerator generator) throws Exception {
    generator.setDatasetFormat(generator.defineDataFormat());
    Instances trials = generator.generateExamples();
    trials.setClassIndex(trials.numAttributes() - 1);
    return trials;
  }

  /** A temporary ARFF file with the table. */
  static Path arff(Instances table) throws Exception {
    return Files.writeString(Files.createTempFile("trials", ".arff"), table.toString());
  }
}
