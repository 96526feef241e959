package weka.gui.emg.label.edit;

import emg.Text;
import emg.signal.Signal;
import emg.signal.TrialSet;
import emg.signal.condition.BurstFinder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import weka.core.converters.EmgLoader;

/** Simulated recordings whose contractions are known: noise that is ten times louder in them. */
public final class Sessions {
  public static final int RATE = 200;

  private Sessions() {}

  /** Three channels. Contraction k lasts from 2 + 4k to 4 + 4k seconds, and 2 s of rest follow. */
  public static Signal signal(int contractions, long seed) {
    Random random = new Random(seed);
    double[][] channels = new double[3][(2 + 4 * contractions) * RATE];
    for (double[] x : channels) {
      Arrays.setAll(
          x, i -> Math.rint(random.nextGaussian() * (i / (2 * RATE) % 2 == 1 ? 100 : 10)));
    }
    return new Signal(RATE, channels);
  }

  /** Writes it as a CSV with times. */
  public static Path write(Path file, int contractions, long seed) throws IOException {
    Signal signal = signal(contractions, seed);
    StringBuilder text = new StringBuilder("time,emg1,emg2,emg3\n");
    for (int i = 0; i < signal.length(); i++) {
      text.append(
          Text.format(
              "%.3f,%.0f,%.0f,%.0f\n",
              (double) i / RATE, signal.channel(0)[i], signal.channel(1)[i], signal.channel(2)[i]));
    }
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  public static EmgLoader loader(Path source, String... options) throws IOException {
    EmgLoader loader = new EmgLoader();
    loader.setOptions(options);
    loader.setSource(source.toFile());
    return loader;
  }

  /** Such as "fist 1, open 1, fist 2". */
  public static String listed(TrialSet set) {
    return set.trials().stream()
        .map(trial -> trial.movement() + " " + trial.id().repetition())
        .collect(Collectors.joining(", "));
  }

  static void findBursts(LabelEditor editor) {
    editor.found(bursts(editor));
  }

  static List<List<BurstFinder.Burst>> bursts(LabelEditor editor) {
    return editor.takes().stream().map(take -> BurstFinder.USUAL.find(take.signal())).toList();
  }
}
