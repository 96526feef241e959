package weka.classifiers.emg;

import static emg.testing.Messages.assertError;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Random;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

public class ModelFileTest {
  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void testTableWithOtherClassesGetsARemedyThatWorks() throws Exception {
    String all = manifest("all", "fist", "open", "pinch");
    String some = manifest("some", "open", "pinch");
    String model = folder.getRoot() + "/my.model";
    run("-t", all, "-no-cv", "-d", model);
    for (String[] command :
        List.of(new String[] {"-t", all, "-T", some}, new String[] {"-l", model, "-T", some})) {
      assertError(() -> run(command.clone()), "some.emg", "classes = fist,open,pinch");
    }
    Files.writeString(Path.of(some), "classes = fist,open,pinch\n", StandardOpenOption.APPEND);
    run("-t", all, "-T", some);
    run("-l", model, "-T", some);
  }

  private static Void run(String... options) throws Exception {
    ClassifierCommand.run(new WindowedClassifier(), options);
    return null;
  }

  private String manifest(String name, String... movements) throws IOException {
    Random random = new Random(movements.length);
    StringBuilder rows = new StringBuilder("a,label\n");
    for (int i = 0; i < 2 * movements.length * 500; i++) {
      rows.append(random.nextGaussian())
          .append(',')
          .append(movements[i / 500 % movements.length])
          .append('\n');
    }
    Path root = folder.getRoot().toPath();
    Files.writeString(root.resolve(name + ".csv"), rows);
    return Files.writeString(root.resolve(name + ".emg"), "path = " + name + ".csv\nrate = 1000\n")
        .toString();
  }
}
