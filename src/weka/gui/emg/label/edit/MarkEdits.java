package weka.gui.emg.label.edit;

import emg.read.Span;
import emg.read.label.Mark;
import emg.read.label.Take;
import emg.signal.condition.BurstFinder;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Edits of one take's marks. Each keeps them in time order, apart, and inside the take. */
final class MarkEdits {
  /** Rest keeps clear of a movement by a quarter of the gap, or by so many seconds if less. */
  private static final double CLEARANCE = 0.5;

  private static final double SHORTEST_REST = 0.25;

  private MarkEdits() {}

  /** Adds a mark from a free sample towards another, as far as there is room. */
  static List<Mark> added(List<Mark> marks, int anchor, int other, int length, String name) {
    int next = (int) marks.stream().filter(mark -> mark.from() < anchor).count();
    int low = floor(marks, next);
    int from = Math.max(low, Math.min(anchor, other));
    int to = Math.min(ceiling(marks, next - 1, length), Math.max(anchor, other));
    return anchor < low || from >= to ? marks : replaced(marks, next, 0, new Mark(from, to, name));
  }

  static List<Mark> moved(List<Mark> marks, int index, int shift, int length) {
    Mark mark = marks.get(index);
    int last = ceiling(marks, index, length) - mark.length();
    int from = Math.max(floor(marks, index), Math.min(last, mark.from() + shift));
    return replaced(marks, index, 1, mark.between(from, from + mark.length()));
  }

  /** Moves one edge to a sample, but short of the other edge and of the neighbour. */
  static List<Mark> resized(List<Mark> marks, int index, boolean isStart, int sample, int length) {
    Mark mark = marks.get(index);
    int from = Math.max(floor(marks, index), Math.min(mark.to() - 1, sample));
    int to = Math.min(ceiling(marks, index, length), Math.max(mark.from() + 1, sample));
    return replaced(
        marks, index, 1, isStart ? mark.between(from, mark.to()) : mark.between(mark.from(), to));
  }

  /** The second part is another repetition. */
  static List<Mark> split(List<Mark> marks, int index, int sample) {
    Mark mark = marks.get(index);
    return sample <= mark.from() || sample >= mark.to()
        ? marks
        : replaced(
            marks,
            index,
            1,
            mark.between(mark.from(), sample),
            new Mark(sample, mark.to(), mark.label()));
  }

  static List<Mark> joinedWithNext(List<Mark> marks, int index) {
    if (index + 1 >= marks.size()) {
      return marks;
    }
    Mark first = marks.get(index);
    Mark second = marks.get(index + 1);
    return replaced(
        marks, index, 2, (first.isNamed() ? first : second).between(first.from(), second.to()));
  }

  /**
   * Bursts in the place of the marks. Each takes the name of the movement that it overlaps most,
   * and its repetition if no other burst lies in that.
   */
  static List<Mark> found(List<Mark> marks, List<BurstFinder.Burst> bursts, String usualName) {
    List<Mark> found = new ArrayList<>();
    for (BurstFinder.Burst burst : bursts) {
      Mark old =
          marks.stream()
              .filter(mark -> !mark.isRest() && mark.overlap(burst.from(), burst.to()) > 0)
              .max(Comparator.comparingInt(mark -> mark.overlap(burst.from(), burst.to())))
              .orElse(new Mark(0, 0, usualName));
      boolean isAlone =
          bursts.stream().filter(it -> old.overlap(it.from(), it.to()) > 0).count() == 1;
      found.add(new Mark(burst.from(), burst.to(), old.label(), isAlone ? old.repetition() : ""));
    }
    return found;
  }

  /**
   * With rest in the middle of each gap that is long enough and does not border on rest. A burst
   * without a mark, such as a trial that was left out, is no gap.
   */
  static List<Mark> withRest(List<Mark> marks, List<BurstFinder.Burst> bursts, Take take) {
    BitSet busy = new BitSet();
    marks.forEach(mark -> busy.set(mark.from(), mark.to()));
    Set<Integer> edges = new HashSet<>();
    marks.stream()
        .filter(Mark::isRest)
        .forEach(rest -> Collections.addAll(edges, rest.from(), rest.to()));
    bursts.forEach(burst -> busy.set(burst.from(), burst.to()));
    List<Mark> all = new ArrayList<>(marks);
    for (int from = busy.nextClearBit(0); from < take.length() && !marks.isEmpty(); ) {
      int to = busy.nextSetBit(from) < 0 ? take.length() : busy.nextSetBit(from);
      int clear = (int) Math.min((to - from) / 4.0, CLEARANCE * take.rate());
      if (!edges.contains(from)
          && !edges.contains(to)
          && to - from - 2 * clear >= SHORTEST_REST * take.rate()) {
        all.add(new Mark(from + clear, to - clear, Span.REST));
      }
      from = busy.nextClearBit(to);
    }
    all.sort(Comparator.comparingInt(Mark::from));
    return all;
  }

  private static int floor(List<Mark> marks, int index) {
    return index == 0 ? 0 : marks.get(index - 1).to();
  }

  private static int ceiling(List<Mark> marks, int index, int length) {
    return index + 1 < marks.size() ? marks.get(index + 1).from() : length;
  }

  private static List<Mark> replaced(List<Mark> marks, int index, int count, Mark... others) {
    List<Mark> all = new ArrayList<>(marks);
    all.subList(index, index + count).clear();
    all.addAll(index, List.of(others));
    return all;
  }
}
