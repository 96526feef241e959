package weka.emg.predict;

import emg.read.label.Take;
import emg.signal.Signal;
import emg.signal.Trial;
import emg.signal.live.Decision;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/**
 * Samples that a model takes in one go, with the true label of each.
 *
 * @param labels by the sample at which each begins; null where there is none
 */
public record Recording(Trial trial, NavigableMap<Integer, String> labels) {
  static Recording of(Trial trial) {
    NavigableMap<Integer, String> labels = new TreeMap<>();
    labels.put(0, trial.movement());
    return new Recording(trial, labels);
  }

  /** Puts together again the trials that follow on from each other. */
  static List<Recording> joined(List<Trial> trials) {
    List<Recording> recordings = new ArrayList<>();
    int first = 0;
    for (int t = 1; t <= trials.size(); t++) {
      if (t == trials.size() || !follows(trials.get(t), trials.get(t - 1))) {
        recordings.add(join(trials.subList(first, t)));
        first = t;
      }
    }
    return recordings;
  }

  /** Whether the loader said where the trial lay. A saved table does not. */
  public static boolean isPlaced(Trial trial) {
    return trial.id().further().containsKey(Take.FIRST_SAMPLE);
  }

  /** The index of a placed trial's first sample in its recording. */
  public static long start(Trial trial) {
    return Long.parseLong(trial.id().further().get(Take.FIRST_SAMPLE));
  }

  /** What to call it: its file, or its trial if that is one of several pieces. */
  public String name() {
    return Objects.toString(
        isPlaced(trial) && start(trial) == 0 ? file(trial) : trial.id().trial(), "");
  }

  Recording with(Signal other) {
    NavigableMap<Integer, String> moved = new TreeMap<>();
    double ratio = other.rate() / trial.signal().rate();
    labels.forEach((first, label) -> moved.put((int) Math.round(first * ratio), label));
    return new Recording(trial.with(other), moved);
  }

  /** Each stretch of one label, or of none, as a trial. */
  public List<Trial> runs() {
    List<Trial> runs = new ArrayList<>();
    int length = trial.signal().length();
    labels.forEach(
        (first, label) -> {
          int end = Math.min(length, Objects.requireNonNullElse(labels.higherKey(first), length));
          if (first < end) {
            runs.add(trial.slice(first, end).with(trial.id(), label));
          }
        });
    return runs;
  }

  /** The label of the window's last sample. */
  public String truth(Decision decision) {
    long last = Math.round(decision.end() * trial.signal().rate()) - 1;
    return labels.floorEntry((int) Math.max(0, last)).getValue();
  }

  private static boolean follows(Trial trial, Trial before) {
    return start(trial) == start(before) + before.signal().length()
        && file(trial).equals(file(before));
  }

  private static String file(Trial trial) {
    return Take.fileOf(trial.id().trial());
  }

  private static Recording join(List<Trial> parts) {
    Trial first = parts.get(0);
    if (parts.size() == 1) {
      return of(first);
    }
    NavigableMap<Integer, String> labels = new TreeMap<>();
    int at = 0;
    for (Trial part : parts) {
      labels.put(at, part.movement());
      at += part.signal().length();
    }
    return new Recording(Take.endToEnd(parts), labels);
  }
}
