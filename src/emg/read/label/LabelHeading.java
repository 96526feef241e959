package emg.read.label;

import emg.read.NameHints;
import emg.read.Role;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Which cells of a label file's rows hold what, as its heading says. A position is -1 if it has
 * none.
 *
 * @param seconds in one unit of its times
 */
record LabelHeading(int label, int start, int end, int duration, double seconds) {
  private static final String UNIT = "([ _]?time)?([ _]*[(\\[]?(s|secs?|seconds|ms)[)\\]]?)?";
  private static final String MILLISECONDS = "(?i)(.*[^a-z])?ms[)\\]]?";

  /** The heading, if the cells name the labels, or are three that name a start and an end. */
  static Optional<LabelHeading> of(List<String> cells) {
    int start = find(cells, "(start|onset|begin|from|time|t)" + UNIT);
    int end = find(cells, "(end|stop|offset|to)" + UNIT);
    int duration = find(cells, "(duration|length)" + UNIT);
    int label =
        IntStream.range(0, cells.size())
            .filter(
                c ->
                    NameHints.role(cells.get(c)).equals(Optional.of(Role.LABEL))
                        || cells.get(c).matches("(?i)trial_type|description|annotation|event"))
            .findFirst()
            .orElse(-1);
    if (label < 0 && cells.size() == 3 && start >= 0 && Math.max(end, duration) >= 0) {
      label = 3 - start - Math.max(end, duration);
    }
    boolean isWhole = label >= 0 && (start >= 0 || cells.size() < 3);
    return isWhole
        ? Optional.of(new LabelHeading(label, start, end, duration, 1).withUnits(cells))
        : Optional.empty();
  }

  /** Takes the unit that a heading or a row of units gives the start. */
  LabelHeading withUnits(List<String> cells) {
    return cell(cells, start).matches(MILLISECONDS)
        ? new LabelHeading(label, start, end, duration, 0.001)
        : this;
  }

  /** The label, after any start and any end or duration. */
  List<String> ordered(List<String> cells) {
    // A column before the labels that has no known name may hold times.
    int first = start < 0 && label == 1 ? 0 : start;
    return IntStream.of(first, first < 0 ? -1 : end < 0 ? duration : end, label)
        .filter(c -> c >= 0)
        .mapToObj(c -> cell(cells, c))
        .toList();
  }

  boolean givesDuration() {
    return end < 0 && duration >= 0;
  }

  private static String cell(List<String> cells, int index) {
    return index >= 0 && index < cells.size() ? cells.get(index) : "";
  }

  private static int find(List<String> cells, String regex) {
    return IntStream.range(0, cells.size())
        .filter(c -> cells.get(c).matches("(?i)" + regex))
        .findFirst()
        .orElse(-1);
  }
}
