package weka.gui.emg.label.edit;

import emg.Text;
import emg.read.label.Mark;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * All that labelling changes.
 *
 * @param marks those of each take
 * @param leftOut channels, counted from 0
 */
public record LabelState(List<List<Mark>> marks, Set<Integer> leftOut) {
  public LabelState {
    marks = marks.stream().map(List::copyOf).toList();
    leftOut = Set.copyOf(leftOut);
  }

  public Stream<Mark> all() {
    return marks.stream().flatMap(List::stream);
  }

  LabelState with(int take, List<Mark> others) {
    List<List<Mark>> all = new ArrayList<>(marks);
    all.set(take, others);
    return new LabelState(all, leftOut);
  }

  /** Replaces each take's marks by a function of its number. */
  LabelState with(IntFunction<List<Mark>> others) {
    return new LabelState(IntStream.range(0, marks.size()).mapToObj(others).toList(), leftOut);
  }

  /** Counts the marks, as in "12 spans: 1 without a name, 6 × fist, 5 × open". */
  public String summary() {
    Map<String, Long> counts =
        all()
            .collect(Collectors.groupingBy(Mark::label, LinkedHashMap::new, Collectors.counting()));
    Long unnamed = counts.remove("");
    List<String> parts = new ArrayList<>();
    if (unnamed != null) {
      parts.add(unnamed + " without a name");
    }
    counts.forEach((name, count) -> parts.add(count + " × " + name));
    return Text.count(all().count(), "span")
        + (parts.isEmpty() ? "" : ": " + String.join(", ", parts));
  }
}
