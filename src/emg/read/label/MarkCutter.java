package emg.read.label;

import emg.signal.Trial;
import emg.signal.TrialId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/** Cuts takes into the trials that their marks say. Marks are in time order and do not overlap. */
public final class MarkCutter {
  private MarkCutter() {}

  /**
   * The repetition of every mark, or null for one without a name. Where none is stated it is the
   * lowest number that the subject's session has not used for that movement. Rest among movements
   * goes with the one after it, so that holding out a repetition holds out some of each.
   */
  public static List<List<String>> repetitions(List<Take> takes, List<List<Mark>> marks) {
    Map<List<String>, Set<String>> used = new HashMap<>();
    for (int t = 0; t < takes.size(); t++) {
      for (Mark mark : marks.get(t)) {
        used.computeIfAbsent(group(takes.get(t), mark), key -> new HashSet<>())
            .add(mark.repetition());
      }
    }
    List<List<String>> all = new ArrayList<>();
    for (int t = 0; t < takes.size(); t++) {
      Take take = takes.get(t);
      all.add(repetitions(marks.get(t), mark -> used.get(group(take, mark))));
    }
    return all;
  }

  /**
   * The trials.
   *
   * @param withGaps as -continuous asks: what lies between marks is kept without a label, and each
   *     trial says where it starts
   */
  public static List<Trial> trials(List<Take> takes, List<List<Mark>> marks, boolean withGaps) {
    List<List<String>> repetitions = repetitions(takes, marks);
    List<Trial> trials = new ArrayList<>();
    for (int t = 0; t < takes.size(); t++) {
      Take take = takes.get(t);
      List<Mark> pieces = new ArrayList<>();
      int end = 0;
      for (int m = 0; m < marks.get(t).size(); m++) {
        Mark mark = marks.get(t).get(m);
        String repetition = Objects.toString(repetitions.get(t).get(m), "");
        pieces.add(new Mark(end, withGaps ? mark.from() : end, ""));
        pieces.add(new Mark(mark.from(), mark.to(), mark.label(), repetition));
        end = mark.to();
      }
      pieces.add(new Mark(end, withGaps ? take.length() : end, ""));
      pieces.removeIf(piece -> piece.length() == 0);
      boolean isAlone = pieces.size() == 1 && !take.name().contains("#");
      for (int p = 0; p < pieces.size(); p++) {
        String name = isAlone ? take.name() : take.name() + "#" + (p + 1);
        trials.add(trial(take, pieces.get(p), name, withGaps));
      }
    }
    return trials;
  }

  private static List<String> repetitions(List<Mark> marks, Function<Mark, Set<String>> used) {
    Predicate<Mark> isMovement = mark -> mark.isNamed() && !mark.isRest();
    boolean hasMovements = marks.stream().anyMatch(isMovement);
    String[] numbers = new String[marks.size()];
    String next = null;
    for (int m = 0; m < numbers.length; m++) {
      Mark mark = marks.get(m);
      if (!mark.repetition().isEmpty()) {
        numbers[m] = mark.repetition();
      } else if (mark.isNamed() && !(mark.isRest() && hasMovements)) {
        int number = 1;
        while (!used.apply(mark).add(Integer.toString(number))) {
          number++;
        }
        numbers[m] = Integer.toString(number);
      }
      next = isMovement.test(mark) ? numbers[m] : next;
    }
    for (int m = numbers.length - 1; m >= 0; m--) {
      if (isMovement.test(marks.get(m))) {
        next = numbers[m];
      } else if (numbers[m] == null && marks.get(m).isRest()) {
        numbers[m] = next;
      }
    }
    return Arrays.asList(numbers);
  }

  private static List<String> group(Take take, Mark mark) {
    return Arrays.asList(take.whole().id().subject(), take.whole().id().session(), mark.label());
  }

  private static Trial trial(Take take, Mark mark, String name, boolean isPlaced) {
    TrialId own = take.ids().floorEntry(mark.from() + mark.length() / 2).getValue();
    Map<String, String> further = new LinkedHashMap<>(own.further());
    further.remove(Take.FIRST_SAMPLE);
    if (isPlaced) {
      further.put(Take.FIRST_SAMPLE, Integer.toString(mark.from()));
    }
    String repetition = mark.repetition().isEmpty() ? null : mark.repetition();
    Trial cut =
        mark.length() == take.length() ? take.whole() : take.whole().slice(mark.from(), mark.to());
    return cut.with(
        new TrialId(own.subject(), own.session(), repetition, name, further),
        mark.isNamed() ? mark.label() : null);
  }
}
