package emg.signal.simulate;

import emg.signal.Signal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Writes the tutorial's two simulated recordings, which have neither labels nor a rate. */
public final class PracticeRecordings {
  public static final List<String> NAMES = List.of("simulated-first.csv", "simulated-second.csv");

  private static final int MOVEMENTS = 3;
  private static final int REPETITIONS = 6;
  private static final int IN_FIRST = 4;
  private static final int PAUSE_SAMPLES = 500;
  private static final double PAUSE_LEVEL = 0.1;
  private static final Simulation MOVING =
      new Simulation(1, MOVEMENTS, REPETITIONS, 4, 500, 750, 1);
  private static final Simulation RESTING =
      new Simulation(1, 1, MOVING.trialCount(), 4, 500, PAUSE_SAMPLES, 2);

  private PracticeRecordings() {}

  public static void main(String[] arguments) throws IOException {
    for (int r = 0; r < NAMES.size(); r++) {
      Files.writeString(Path.of("data", NAMES.get(r)), text(r));
    }
  }

  /** Rounds of close, extend and flex, with a pause around each contraction. */
  public static String text(int recording) {
    StringBuilder text = new StringBuilder(String.join(",", MOVING.channelNames()) + "\n");
    for (int round = recording == 0 ? 0 : IN_FIRST;
        round < (recording == 0 ? IN_FIRST : REPETITIONS);
        round++) {
      for (int movement = 0; movement < MOVEMENTS; movement++) {
        int index = movement * REPETITIONS + round;
        Signal pause = RESTING.trial(index).signal();
        append(text, pause.slice(0, PAUSE_SAMPLES / 2), PAUSE_LEVEL);
        append(text, MOVING.trial(index).signal(), 1);
        append(text, pause.slice(PAUSE_SAMPLES / 2, PAUSE_SAMPLES), PAUSE_LEVEL);
      }
    }
    return text.toString();
  }

  private static void append(StringBuilder text, Signal signal, double level) {
    for (int i = 0; i < signal.length(); i++) {
      for (int c = 0; c < signal.channelCount(); c++) {
        text.append(c == 0 ? "" : ",").append(Math.round(level * signal.channel(c)[i]));
      }
      text.append('\n');
    }
  }
}
