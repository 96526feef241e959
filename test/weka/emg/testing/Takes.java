package weka.emg.testing;

import emg.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.rules.TemporaryFolder;

/** A folder for small made-up recordings. */
public final class Takes extends TemporaryFolder {
  public Path path(String name) {
    return getRoot().toPath().resolve(name);
  }

  public Path write(String name, String text) throws IOException {
    Files.createDirectories(path(name).getParent());
    return Files.writeString(path(name), text);
  }

  public String read(String name) throws IOException {
    return Files.readString(path(name));
  }

  /** Two channels at 500 Hz with a time column, and a second of noise for each label in turn. */
  public Path record(String name, String... labels) throws IOException {
    Random random = new Random(name.hashCode());
    StringBuilder text = new StringBuilder("time,a,b,label\n");
    for (int i = 0; i < 500 * labels.length; i++) {
      text.append(
          Text.format(
              "%.3f,%.2f,%.2f,%s\n",
              i / 500.0, 50 * random.nextGaussian(), 50 * random.nextGaussian(), labels[i / 500]));
    }
    return write(name, text.toString());
  }

  /** The words of a command, in which @ stands for this folder. */
  public String[] words(String command) {
    return Arrays.stream(command.split(" "))
        .map(word -> word.startsWith("@") ? path(word.substring(1)).toString() : word)
        .toArray(String[]::new);
  }
}
