package weka.emg.testing;

import emg.signal.DataSet;
import emg.signal.Signal;
import emg.signal.Trial;
import emg.signal.TrialId;
import emg.signal.TrialSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** Made-up signals of a band with six channels, which test/reference/calibration.py makes too. */
public final class Bands {
  public static final int CHANNELS = 6;
  public static final double RATE = 200;
  public static final List<String> NAMES = List.of("ch1", "ch2", "ch3", "ch4", "ch5", "ch6");
  public static final List<String> MOVEMENTS = List.of("rest", "a", "b", "c");

  private static final double[] GAINS = {1.5, 1, -1, 1.2, 1, 0.8};

  private Bands() {}

  /** Six sources on a ring, each also heard by the next channel. Movement 0 is rest. */
  public static Signal signal(int movement, int seed, int length, int turn) {
    double[][] channels = new double[CHANNELS][length];
    for (int c = 0; c < CHANNELS; c++) {
      int level = 1 + (movement > 0 ? 2 + (c * c + movement * (c + movement)) % 5 : 0);
      for (int t = 0; t < length; t++) {
        long place = t + 1000L * seed + 1;
        double noise = place * place * (2 * c + 3) * 7919 % 100003 / 100003.0 - 0.5;
        double source = noise * (1 + 0.6 * Math.sin(0.02 * t + seed + c)) * level;
        channels[(c + turn) % CHANNELS][t] += source;
        channels[(c + turn + 1) % CHANNELS][t] += 0.5 * source;
      }
    }
    return new Signal(RATE, channels);
  }

  /** Each movement once for each person, whose bands are turned by 0, 1, 2 and so on. */
  public static TrialSet labelled(int people) {
    List<Trial> trials = new ArrayList<>();
    for (int p = 0; p < people; p++) {
      for (int m = 0; m < MOVEMENTS.size(); m++) {
        int gain = 1 + p;
        trials.add(
            new Trial(
                new TrialId("p" + p, null, "1", p + "/" + m),
                MOVEMENTS.get(m),
                scaled(signal(m, 4 * p + m, 600, p), c -> gain)));
      }
    }
    return new TrialSet("bands", DataSet.OTHER, NAMES, MOVEMENTS, trials);
  }

  /** Movements in a row, with the band turned by two, other gains, and the leads of ch3 swapped. */
  public static Signal worn(int firstSeed, int length, int... movements) {
    double[][] channels = new double[CHANNELS][length * movements.length];
    for (int k = 0; k < movements.length; k++) {
      Signal part = signal(movements[k], firstSeed + k, length, 2);
      for (int c = 0; c < CHANNELS; c++) {
        System.arraycopy(part.channel(c), 0, channels[c], k * length, length);
      }
    }
    return scaled(new Signal(RATE, channels), c -> GAINS[c]);
  }

  public static Signal scaled(Signal signal, IntToDoubleFunction gains) {
    double[][] channels = new double[signal.channelCount()][];
    Arrays.setAll(
        channels,
        c -> Arrays.stream(signal.channel(c)).map(x -> gains.applyAsDouble(c) * x).toArray());
    return new Signal(signal.rate(), channels);
  }
}
