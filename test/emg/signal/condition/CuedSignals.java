package emg.signal.condition;

import emg.signal.Signal;
import emg.testing.Signals;
import java.util.Arrays;
import java.util.Random;

/** Made-up recordings at 500 Hz, written as stretches of noise: seconds, a colon and a strength. */
public final class CuedSignals {
  static final int RATE = 500;

  private CuedSignals() {}

  /** So many contractions of 1.5 s, each after as much rest. */
  public static String cues(int count) {
    return "1.5:3 1.5:40 ".repeat(count);
  }

  /** The stretches in turn, and a second of rest. */
  public static Signal of(String... stretches) {
    Random random = new Random(1);
    return new Signal(
        RATE,
        Arrays.stream((String.join(" ", stretches) + " 1:3").strip().split(" +"))
            .map(stretch -> stretch.split(":"))
            .flatMapToDouble(
                it ->
                    Arrays.stream(
                        Signals.noise(
                            random,
                            (int) Math.round(RATE * Double.parseDouble(it[0])),
                            Double.parseDouble(it[1]))))
            .toArray());
  }
}
