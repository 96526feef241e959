package emg.format.internal;

import emg.format.Span;
import emg.format.internal.Signals.Recording;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** What the names of the cells, structs and groups that hold several recordings say about each. */
final class Paths {
  static final String SUBJECT = "(?i)(s|p|subj(ect)?|participant|user|person)[ _-]?\\d+";
  private static final String SESSION = "(?i)(sess(ion)?|day|visit)[ _-]?\\d+";
  private static final String NUMBER =
      "(?i)((trial|rep(etition)?|take|run|rec(ording)?|idx|index|item|sample)[ _-]?)\\d+";

  private Paths() {}

  /**
   * For each recording an empty span with the label and ids in the steps in which the paths differ.
   */
  static List<Span> labelsAndIds(List<Recording> recordings) {
    List<String> first = recordings.get(0).home();
    int depth =
        recordings.stream().mapToInt(recording -> recording.home().size()).min().orElseThrow();
    int[] differing =
        IntStream.range(0, depth)
            .filter(
                step ->
                    recordings.stream()
                        .anyMatch(recording -> !recording.home().get(step).equals(first.get(step))))
            .toArray();
    return recordings.stream().map(recording -> named(recording.home(), differing)).toList();
  }

  private static Span named(List<String> home, int[] differing) {
    String subject = null;
    String session = null;
    List<String> label = new ArrayList<>();
    for (int index : differing) {
      String step = home.get(index);
      if (step.matches(SUBJECT)) {
        subject = step;
      } else if (step.matches(SESSION)) {
        session = step;
      } else if (!Variable.isIndex(step) && !step.matches(NUMBER)) {
        label.add(step);
      }
    }
    return new Span(0, 0, label.isEmpty() ? null : String.join(".", label), subject, session, null);
  }
}
