package emg.read.arrange;

import emg.io.Limits;
import emg.read.AxisOrder.Axis;
import emg.read.ReadOptions;
import emg.read.Span;
import emg.read.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** What the names of the cells, structs and groups that hold several recordings say about each. */
final class VariablePaths {
  static final String SUBJECT = "(?i)(s|p|subj(ect)?|participant|user|person)[ _-]?\\d+";
  private static final String SESSION = "(?i)(sess(ion)?|day|visit)[ _-]?\\d+";
  private static final String NUMBER =
      "(?i)((trial|rep(etition)?|take|run|rec(ording)?|idx|index|item|sample)[ _-]?)\\d+";

  private static final String CHANNEL =
      "(?i)(emg[ _-]?)?(ch(an(nel)?)?|electrode|sensor|muscle)s?[ _-]?\\d*";

  private VariablePaths() {}

  /** Whether vectors of one length, each in a cell or struct of its own, are one recording. */
  static boolean areChannels(List<Variable> arrays, ReadOptions options) {
    int step = mayBeChannels(arrays) ? partingStep(arrays) : -1;
    if (step < 0) {
      return false;
    }
    List<String> path = arrays.get(0).path();
    return options.axes().isEmpty()
        ? path.get(step).matches(CHANNEL) || step > 0 && path.get(step - 1).matches(CHANNEL)
        : options.axes().has(Axis.CHANNEL) && options.axes().isPlain();
  }

  static boolean mayBeChannels(List<Variable> arrays) {
    Variable first = arrays.get(0);
    return arrays.size() > 1
        && arrays.size() <= Limits.CHANNELS
        && arrays.stream()
            .allMatch(
                v ->
                    v.sides().equals(List.of(first.length()))
                        && v.path().size() == first.path().size()
                        && v.ownName().equals(first.ownName()))
        && partingStep(arrays) >= 0;
  }

  /** What each of a recording's vectors is called, unless they differ only in an index. */
  static List<String> channelNames(List<Variable> arrays) {
    int step = partingStep(arrays);
    return arrays.stream()
        .map(v -> step < 0 ? v.ownName() : v.path().get(step))
        .map(name -> Variable.isIndex(name) ? "" : name)
        .toList();
  }

  /** The only step in which paths of one length differ; else -1. */
  private static int partingStep(List<Variable> arrays) {
    int[] steps = differing(arrays.stream().map(Variable::path).toList());
    return steps.length == 1 ? steps[0] : -1;
  }

  private static int[] differing(List<List<String>> paths) {
    return IntStream.range(0, paths.stream().mapToInt(List::size).min().orElseThrow())
        .filter(
            step -> paths.stream().anyMatch(path -> !path.get(step).equals(paths.get(0).get(step))))
        .toArray();
  }

  /**
   * For each recording an empty span with the label and ids in the steps in which the paths differ.
   */
  static List<Span> labelsAndIds(List<StoredRecording> recordings) {
    int[] differing = differing(recordings.stream().map(StoredRecording::home).toList());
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
