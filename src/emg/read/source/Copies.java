package emg.read.source;

import emg.Text;
import emg.Warnings;
import emg.read.Names;
import emg.signal.Signal;
import emg.signal.Trial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Leaves out each trial with the very samples of an earlier one, which no split by ids would keep
 * with it.
 */
public final class Copies {
  private static final int GLANCED_AT = 64;

  /** Trials with fewer different values, as flat ones are, could be equal by chance. */
  private static final int FEWEST_VALUES = 8;

  private Copies() {}

  /** The trials without their copies, which a warning names. */
  public static List<Trial> leftOut(List<Trial> trials, String source) {
    Map<List<Double>, List<Trial>> seen = new HashMap<>();
    List<Trial> kept = new ArrayList<>();
    List<String> copies = new ArrayList<>();
    for (Trial trial : trials) {
      List<Double> glance = glance(trial.signal());
      List<Trial> alike =
          glance.stream().distinct().count() < FEWEST_VALUES
              ? new ArrayList<>()
              : seen.computeIfAbsent(glance, any -> new ArrayList<>());
      Optional<Trial> original =
          alike.stream().filter(other -> areEqual(other.signal(), trial.signal())).findFirst();
      if (original.isPresent()) {
        copies.add("'" + trial.id().trial() + "' is '" + original.get().id().trial() + "'");
      } else {
        alike.add(trial);
        kept.add(trial);
      }
    }
    if (!copies.isEmpty()) {
      Warnings.warn(
          "%s: left out %s with the same samples as an earlier one: %s.",
          source, Text.count(copies.size(), "trial"), Names.first(3, copies, pair -> pair));
    }
    return kept;
  }

  /** Values from all over a signal; none of one that is too short to tell by. */
  private static List<Double> glance(Signal signal) {
    return IntStream.range(0, signal.length() < GLANCED_AT ? 0 : GLANCED_AT)
        .mapToObj(
            k ->
                signal
                    .channel(k % signal.channelCount())[
                    (int) ((long) k * signal.length() / GLANCED_AT)])
        .toList();
  }

  private static boolean areEqual(Signal one, Signal other) {
    return IntStream.range(0, one.channelCount())
        .allMatch(c -> Arrays.equals(one.channel(c), other.channel(c)));
  }
}
