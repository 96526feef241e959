package emg.read;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import emg.Warnings;
import emg.signal.Trial;
import emg.signal.TrialId;
import emg.signal.TrialSet;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.junit.Rule;
import org.junit.rules.TemporaryFolder;
import weka.core.converters.EmgLoader;

/** Writes files and loads them as a user would. */
public abstract class LoaderCase {
  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  /** What the last load warned of. */
  protected final List<String> warnings = new ArrayList<>();

  public static EmgLoader loader(Path source, String... options) throws IOException {
    EmgLoader loader = new EmgLoader();
    loader.setOptions(options.clone());
    loader.setFile(source.toFile());
    return loader;
  }

  protected Path folder() {
    return temporary.getRoot().toPath();
  }

  protected Path write(String name, byte[] content) throws IOException {
    Path file = folder().resolve(name);
    Files.createDirectories(file.resolveSibling(""));
    // Some file systems are slow to overwrite.
    Files.deleteIfExists(file);
    return Files.write(file, content);
  }

  protected Path write(String name, String text) throws IOException {
    return write(name, text.getBytes(StandardCharsets.UTF_8));
  }

  protected TrialSet load(Path source, String... options) throws IOException {
    warnings.clear();
    return Warnings.redirect(warnings::add, () -> loader(source, options).trials());
  }

  protected TrialSet loadText(String text, String... options) throws IOException {
    return load(write("a.csv", text), options);
  }

  protected static List<String> movements(TrialSet set) {
    return set.trials().stream().map(Trial::movement).toList();
  }

  protected static List<String> ids(TrialSet set, Function<TrialId, String> part) {
    return set.trials().stream().map(Trial::id).map(part).toList();
  }

  protected static List<Integer> lengths(TrialSet set) {
    return set.trials().stream().map(trial -> trial.signal().length()).toList();
  }

  protected static double rate(TrialSet set) {
    return set.trials().get(0).signal().rate();
  }

  /** The first trial has this rate and these channels. */
  protected static void assertSignal(TrialSet set, double rate, double[]... channels) {
    assertEquals(rate, rate(set), 0);
    assertEquals(channels.length, set.channels().size());
    for (int c = 0; c < channels.length; c++) {
      assertArrayEquals(channels[c], set.trials().get(0).signal().channel(c), 1e-9);
    }
  }

  protected static double[] of(double... samples) {
    return samples;
  }
}
