package weka.gui.emg.label.edit;

import emg.read.label.Mark;
import emg.read.label.Take;
import emg.signal.Signal;
import emg.signal.Trial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Finds where trials lie in their takes, by their samples, whatever it was that cut them. */
final class TrialLocator {
  private TrialLocator() {}

  /**
   * The marks of each take. A trial that overlaps the one before gets none, nor does a lone trial
   * without a label, which is the recording that is yet to be labelled.
   */
  static List<List<Mark>> of(List<Trial> trials, List<Take> takes) {
    List<List<Mark>> marks = new ArrayList<>();
    Map<List<String>, List<Integer>> byFile = new HashMap<>();
    for (Take take : takes) {
      byFile.computeIfAbsent(key(take.whole()), key -> new ArrayList<>()).add(marks.size());
      marks.add(new ArrayList<>());
    }
    boolean isBlank = trials.size() == 1 && trials.get(0).movement() == null;
    for (Trial trial : isBlank ? List.<Trial>of() : trials) {
      List<Integer> candidates = byFile.getOrDefault(key(trial), new ArrayList<>());
      for (int c = 0; c < candidates.size(); c++) {
        if (place(trial, takes.get(candidates.get(c)), marks.get(candidates.get(c)))) {
          candidates.subList(0, c).clear();
          break;
        }
      }
    }
    return marks;
  }

  private static List<String> key(Trial trial) {
    return Arrays.asList(
        Take.fileOf(Objects.toString(trial.id().trial(), "")), trial.id().subject());
  }

  /** Where the take was itself cut is tried first, which settles it if samples repeat. */
  private static boolean place(Trial trial, Take take, List<Mark> marks) {
    int first = marks.isEmpty() ? 0 : marks.get(marks.size() - 1).to();
    int length = trial.signal().length();
    OptionalInt start =
        IntStream.concat(
                take.ids().tailMap(first).keySet().stream().mapToInt(Integer::intValue),
                IntStream.rangeClosed(first, take.length() - length))
            .filter(at -> at + length <= take.length() && liesAt(trial.signal(), take.signal(), at))
            .findFirst();
    start.ifPresent(
        at ->
            marks.add(
                new Mark(
                    at,
                    at + length,
                    Objects.toString(trial.movement(), ""),
                    Objects.toString(trial.id().repetition(), ""))));
    return start.isPresent();
  }

  private static boolean liesAt(Signal part, Signal whole, int at) {
    for (int c = 0; c < part.channelCount(); c++) {
      if (!Arrays.equals(
          part.channel(c), 0, part.length(), whole.channel(c), at, at + part.length())) {
        return false;
      }
    }
    return true;
  }
}
