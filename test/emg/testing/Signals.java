package emg.testing;

import emg.signal.DataSet;
import emg.signal.Signal;
import emg.signal.Trial;
import emg.signal.TrialId;
import emg.signal.TrialSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Small made-up signals and trials. */
public final class Signals {
  private static final List<String> MOVEMENTS = List.of("open", "close", "pinch");

  private Signals() {}

  public static double[] noise(Random random, int length, double sd) {
    return IntStream.range(0, length).mapToDouble(i -> sd * random.nextGaussian()).toArray();
  }

  /** One trial for each signal, with the three movements in turn. */
  public static TrialSet trials(Signal... signals) {
    List<Trial> trials = new ArrayList<>();
    for (int t = 0; t < signals.length; t++) {
      TrialId id = new TrialId("s1", null, String.valueOf(t / MOVEMENTS.size() + 1), "t" + (t + 1));
      trials.add(new Trial(id, MOVEMENTS.get(t % MOVEMENTS.size()), signals[t]));
    }
    List<String> channels =
        IntStream.rangeClosed(1, signals[0].channelCount()).mapToObj(c -> "ch" + c).toList();
    return new TrialSet("made-up", DataSet.OTHER, channels, MOVEMENTS, trials);
  }

  /** Two channels of noise at 1000 Hz whose amplitudes tell the three movements apart. */
  public static TrialSet noiseTrials(int count, int length, long seed) {
    Random random = new Random(seed);
    Signal[] signals = new Signal[count];
    for (int t = 0; t < count; t++) {
      int movement = t % MOVEMENTS.size();
      signals[t] =
          new Signal(
              1000,
              noise(random, length, 10 + 10 * movement),
              noise(random, length, 30 - 10 * movement));
    }
    return trials(signals);
  }

  /** The same trials with every sample multiplied. */
  public static TrialSet scaled(TrialSet set, double factor) {
    return set.with(
        set.trials().stream()
            .map(
                trial ->
                    trial.with(
                        trial.signal().map(x -> Arrays.stream(x).map(v -> factor * v).toArray())))
            .toList());
  }
}
