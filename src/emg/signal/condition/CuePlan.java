package emg.signal.condition;

import emg.EmgException;
import emg.Text;
import emg.signal.Length;
import emg.signal.Signal;
import emg.signal.condition.BurstFinder.Burst;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * What is known of the cues that a recording follows. What is not stated is taken from the length
 * and rhythm of its bursts.
 *
 * @param round how many cues make a round, of which the recording holds whole ones; 1 if unknown
 * @param count the cues in the recording; 0 if unknown
 * @param hold the length of a contraction; null if unknown
 */
public record CuePlan(int round, int count, Length hold) {
  /** Nothing is stated. */
  public static final CuePlan UNKNOWN = new CuePlan(1, 0, null);

  private static final Pattern REPEATED = Pattern.compile("(.*?)\\s*[*×]\\s*(\\d{1,4})");
  private static final int MOST_PLACES = 4;

  /**
   * The bursts that answer the cues.
   *
   * @param dropped those that answer none, and are no rest either
   * @param doubt why names given in the cues' order could land on the wrong bursts, if they could
   */
  public record Fit(List<Burst> bursts, List<Burst> dropped, Optional<String> doubt) {
    /** Bursts that are taken as they are. */
    public Fit(List<Burst> bursts) {
      this(bursts, List.of(), Optional.empty());
    }
  }

  /** The cues that one item of a list stands for: {@code fist*3} is three in a row. */
  public static List<String> cuesOf(String item) {
    Matcher repeated = REPEATED.matcher(item.strip());
    boolean isRepeated = repeated.matches();
    String name = isRepeated ? repeated.group(1) : item.strip();
    int times = isRepeated ? Integer.parseInt(repeated.group(2)) : 1;
    if (name.isEmpty() || name.contains("*") || times == 0) {
      throw new EmgException(
          "'" + item + "' is no cue. Write a name, or a name and a count: fist*3.");
    }
    return Collections.nCopies(times, name);
  }

  /** Reads a number of cues or repetitions. A blank is 0, for unknown. */
  public static int number(String what, String text) {
    if (!text.strip().matches("([1-9]\\d{0,4})?")) {
      throw new EmgException("%s '%s' is not valid. Use a whole number from 1.", what, text);
    }
    return text.isBlank() ? 0 : Integer.parseInt(text.strip());
  }

  /** The bursts at the automatic threshold. */
  public Fit fit(BurstFinder finder, Signal signal) {
    double[] level = finder.level(signal);
    return fit(finder, level, signal.rate(), BurstFinder.threshold(level));
  }

  /** The bursts above a threshold, mended. A recording without any has no doubt. */
  public Fit fit(BurstFinder finder, double[] level, double rate, double threshold) {
    List<Burst> found = finder.find(level, rate, threshold);
    if (found.isEmpty()) {
      return new Fit(found);
    }
    BurstRepair repair = new BurstRepair(finder, level, rate, threshold, found, hold);
    repair.mend();
    int surplus = count > 0 ? repair.bursts().size() - count : repair.bursts().size() % round;
    // With a cue unanswered, dropping down to the right number would shift the names in between.
    if (surplus > 0 && surplus < repair.bursts().size() && repair.emptyBeats().isEmpty()) {
      repair.reduceBy(surplus);
    }
    List<Burst> kept = repair.bursts();
    return new Fit(
        kept,
        found.stream().filter(burst -> kept.stream().noneMatch(burst::overlaps)).toList(),
        doubt(repair, rate));
  }

  private Optional<String> doubt(BurstRepair repair, double rate) {
    int found = repair.bursts().size();
    List<Integer> empty = repair.emptyBeats();
    List<Integer> odd = repair.suspects().stream().map(Burst::from).toList();
    String bursts = Text.count(found, "burst");
    String misfit;
    if (count > 0 && found != count) {
      misfit = bursts + " for " + Text.count(count, "cue");
    } else if (count == 0 && found % round != 0) {
      misfit = Text.format("%s, which is no whole number of rounds of %d cues", bursts, round);
    } else if (round > 1
        && (!empty.isEmpty() && !odd.isEmpty()
            || count == 0 && Math.max(empty.size(), odd.size()) >= round)) {
      misfit = bursts + ", which break the rhythm of the cues";
    } else {
      return Optional.empty();
    }
    return Optional.of(
        misfit
            + "."
            + places(" A cue may be unanswered at ", empty, rate)
            + places(" A burst may be extra at ", odd, rate));
  }

  private static String places(String what, List<Integer> samples, double rate) {
    return samples.isEmpty()
        ? ""
        : samples.stream()
            .limit(MOST_PLACES)
            .map(sample -> Text.format("%.1f", sample / rate))
            .collect(
                Collectors.joining(
                    ", ", what, samples.size() > MOST_PLACES ? " s and later." : " s."));
  }
}
