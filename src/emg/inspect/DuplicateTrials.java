package emg.inspect;

import emg.Text;
import emg.signal.TrialId;
import emg.signal.TrialSource;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Notices the same samples under different trial ids, which no split by ids keeps together. */
public final class DuplicateTrials {
  /** The print of values so plain, as flat ones are, that two trials could share them by chance. */
  public static final long NO_PRINT = 0;

  private static final int DISTINCT_VALUES = 8;
  private static final int MOST_NAMED = 3;
  private static final long MIXER = 0x9E3779B97F4A7C15L;

  private final Map<Long, TrialId> seen = new HashMap<>();

  /** Each copy that has not been reported yet, with its original. */
  private final Map<TrialId, TrialId> copies = new LinkedHashMap<>();

  /** A hash of a trial's size and some of its values. */
  public static long print(int size, double[] values) {
    long print = size;
    Set<Double> distinct = new HashSet<>();
    for (double value : values) {
      print =
          (Long.rotateLeft(print, Integer.SIZE - 1) ^ Double.doubleToLongBits(value + 0.0)) * MIXER;
      if (distinct.size() < DISTINCT_VALUES) {
        distinct.add(value);
      }
    }
    return distinct.size() < DISTINCT_VALUES ? NO_PRINT : print;
  }

  public void add(TrialId id, long print) {
    if (print != NO_PRINT && id.trial() != null) {
      TrialId original = seen.putIfAbsent(print, id);
      if (original != null && !original.trial().equals(id.trial())) {
        copies.putIfAbsent(id, original);
      }
    }
  }

  /** The copies added since the last report. */
  public Set<TrialId> copies() {
    return Set.copyOf(copies.keySet());
  }

  /** The warning about the copies added since the last report, if there are any. */
  public Optional<String> report() {
    return report(
        "A copy can be tested on after its original was trained on, and counts twice in a t-test."
            + " Leave the copies out with the loader's -subjects or -exclude.");
  }

  /** The same, ending with what follows from them. */
  public Optional<String> report(String consequence) {
    if (copies.isEmpty()) {
      return Optional.empty();
    }
    String pairs =
        copies.entrySet().stream()
            .limit(MOST_NAMED)
            .map(pair -> "'" + pair.getKey().trial() + "' is '" + pair.getValue().trial() + "'")
            .collect(Collectors.joining(", "));
    String subjects =
        copies.entrySet().stream()
            .map(
                pair ->
                    List.of(
                        TrialSource.subjectOf(pair.getKey()),
                        TrialSource.subjectOf(pair.getValue())))
            .filter(pair -> !pair.get(0).equals(pair.get(1)))
            .distinct()
            .map(
                pair ->
                    " Subject " + pair.get(0) + " repeats trials of subject " + pair.get(1) + ".")
            .collect(Collectors.joining());
    String warning =
        Text.format(
            "%s identical to %s: %s%s.%s %s",
            Text.count(copies.size(), "trial") + (copies.size() == 1 ? " is" : " are"),
            copies.size() == 1 ? "another" : "others",
            pairs,
            copies.size() > MOST_NAMED ? ", and " + (copies.size() - MOST_NAMED) + " more" : "",
            subjects,
            consequence);
    copies.clear();
    return Optional.of(warning);
  }
}
