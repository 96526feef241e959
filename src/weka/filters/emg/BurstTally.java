package weka.filters.emg;

import emg.Text;
import emg.signal.TrialId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Counts the bursts of one batch, to number them and to report on them. */
final class BurstTally {
  private static final int MOST_NAMED = 6;

  private final Map<List<String>, Integer> repetitions = new HashMap<>();
  private final List<Count> counts = new ArrayList<>();

  private record Count(String recording, int bursts) {}

  void add(String recording, int bursts) {
    counts.add(new Count(recording, bursts));
  }

  /** Counts from 1 within a subject, session and movement. */
  int nextRepetition(TrialId id, String movement) {
    return repetitions.merge(Arrays.asList(id.subject(), id.session(), movement), 1, Integer::sum);
  }

  /** How many were found, and which recordings had none. */
  List<String> reports() {
    List<String> reports = new ArrayList<>();
    IntSummaryStatistics all = counts.stream().mapToInt(Count::bursts).summaryStatistics();
    reports.add(
        Text.format(
            "found %s in %s.",
            Text.count(all.getSum(), "burst"),
            counts.size() == 1
                ? counts.get(0).recording
                : Text.format(
                    "%d recordings, %s in each",
                    counts.size(),
                    all.getMin() == all.getMax()
                        ? all.getMin()
                        : all.getMin() + " to " + all.getMax())));
    List<Count> none = counts.stream().filter(count -> count.bursts == 0).toList();
    if (!none.isEmpty()) {
      reports.add(
          Text.format(
              "no burst stands out in %s, kept whole. A tenth of a recording must be rest. For"
                  + " brief contractions lower -shortest and -gap; to cut one long hold, use"
                  + " SplitTrials.",
              list(none)));
    }
    return reports;
  }

  private static String list(List<Count> counts) {

    return counts.stream().limit(MOST_NAMED).map(Count::recording).collect(Collectors.joining(", "))
        + (counts.size() > MOST_NAMED
            ? " and " + (counts.size() - MOST_NAMED) + " more trials"
            : "");
  }
}
