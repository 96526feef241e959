package emg.read.label;

import emg.signal.Signal;
import emg.signal.Trial;
import emg.signal.TrialId;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * Samples that were recorded without a break: a whole file, or one of the parts that it stores.
 *
 * @param name that of its first trial under -continuous, without a closing #1
 * @param whole all of its samples
 * @param ids those of the trials that it was joined from, by their first samples
 */
public record Take(String name, Trial whole, NavigableMap<Integer, TrialId> ids) {

  /** The id by which a loader that keeps every sample says where a trial lay in its recording. */
  public static final String FIRST_SAMPLE = "first_sample";

  /** Joins the trials of -continuous. One that does not say where it lay stands alone. */
  public static List<Take> of(List<Trial> trials) {
    List<Take> takes = new ArrayList<>();
    int first = 0;
    for (int t = 1; t <= trials.size(); t++) {
      if (t == trials.size() || !follows(trials.get(t), trials.get(t - 1))) {
        takes.add(join(trials.subList(first, t), takes.size()));
        first = t;
      }
    }
    return takes;
  }

  /** The name of a trial's file, or of a take's: the loader numbers trials after a hash. */
  public static String fileOf(String name) {
    return name.replaceFirst("#\\d+$", "");
  }

  public Signal signal() {
    return whole.signal();
  }

  public int length() {
    return signal().length();
  }

  public double rate() {
    return signal().rate();
  }

  private static boolean follows(Trial trial, Trial before) {
    String start = trial.id().get(FIRST_SAMPLE);
    return start != null
        && !start.equals("0")
        && fileOf(trial.id().trial()).equals(fileOf(before.id().trial()));
  }

  private static Take join(List<Trial> parts, int number) {
    Trial first = parts.get(0);
    NavigableMap<Integer, TrialId> ids = new TreeMap<>();
    int at = 0;
    for (Trial part : parts) {
      ids.put(at, part.id());
      at += part.signal().length();
    }
    String name = Objects.toString(first.id().trial(), "trial#" + (number + 1));
    return new Take(name.replaceFirst("#1$", ""), endToEnd(parts), ids);
  }

  /** The samples and targets of some trials as one, with the first one's ids and no label. */
  public static Trial endToEnd(List<Trial> parts) {
    Trial first = parts.get(0);
    int length = parts.stream().mapToInt(part -> part.signal().length()).sum();
    Signal targets = first.targets() == null ? null : join(parts, length, Trial::targets);
    return new Trial(
        first.id(), null, join(parts, length, Trial::signal), targets, first.unitKnown());
  }

  private static Signal join(List<Trial> parts, int length, Function<Trial, Signal> which) {
    Signal first = which.apply(parts.get(0));
    if (parts.size() == 1) {
      return first;
    }
    double[][] channels = new double[first.channelCount()][length];
    int at = 0;
    for (Trial part : parts) {
      Signal signal = which.apply(part);
      for (int c = 0; c < channels.length; c++) {
        System.arraycopy(signal.channel(c), 0, channels[c], at, signal.length());
      }
      at += signal.length();
    }
    return new Signal(first.rate(), channels);
  }
}
