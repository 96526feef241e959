package weka.emg.testing;

import emg.Text;
import emg.signal.DataSet;
import emg.signal.Signal;
import emg.signal.Trial;
import emg.signal.TrialId;
import emg.signal.TrialSet;
import emg.testing.Reference;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import weka.core.Instances;
import weka.emg.TrialTable;

/** Made-up trials with targets. */
public final class Angles {
  public static final List<String> CHANNELS = List.of("ch1", "ch2");

  private Angles() {}

  /**
   * The reference signal in three repetitions, with the targets of test/reference/regression.py.
   */
  public static List<Trial> reference() {
    Signal signal = Reference.signal();
    Signal targets =
        new Signal(
            1000,
            IntStream.range(0, signal.length()).mapToDouble(i -> Math.sin(i / 40.0)).toArray(),
            IntStream.range(0, signal.length()).mapToDouble(i -> i / 100.0).toArray());
    Trial whole = new Trial(null, null, signal, targets, false);
    return IntStream.range(0, 3)
        .mapToObj(
            r ->
                whole
                    .slice(200 * r, 200 * r + 200)
                    .with(new TrialId("s", null, "" + (r + 1), "t" + r), null))
        .toList();
  }

  /** Noise at 200 Hz whose strength follows the targets, or has nothing to do with them. */
  public static Trial of(String subject, int repetition, int length, boolean isRelated) {
    Random random = new Random(31L * subject.hashCode() + repetition);
    double[][] targets = {wave(random, length), wave(random, length)};
    double[][] channels = new double[2][];
    for (int c = 0; c < 2; c++) {
      double[] strength = isRelated ? targets[c] : wave(random, length);
      channels[c] = Arrays.stream(strength).map(s -> Math.exp(s) * random.nextGaussian()).toArray();
    }
    return new Trial(
        new TrialId(subject, null, "" + repetition, subject + repetition),
        null,
        new Signal(200, channels),
        new Signal(200, targets),
        false);
  }

  public static Instances table(List<Trial> trials) {
    return TrialTable.of(
        new TrialSet(
            "angles", DataSet.OTHER, CHANNELS, List.of(), trials, List.of("wrist", "elbow")));
  }

  /** A trial as CSV, with the columns ch1, ch2, wrist and elbow. */
  public static String csv(Trial trial) {
    return IntStream.range(0, trial.signal().length())
        .mapToObj(
            i ->
                Text.format(
                    "%.5f,%.5f,%.5f,%.5f\n",
                    trial.signal().channel(0)[i],
                    trial.signal().channel(1)[i],
                    trial.targets().channel(0)[i],
                    trial.targets().channel(1)[i]))
        .collect(Collectors.joining("", "ch1,ch2,wrist,elbow\n", ""));
  }

  private static double[] wave(Random random, int length) {
    double phase = 7 * random.nextDouble();
    double period = 100 + 100 * random.nextDouble();
    return IntStream.range(0, length).mapToDouble(i -> Math.sin(phase + i / period)).toArray();
  }
}
