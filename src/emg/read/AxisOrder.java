package emg.read;

import emg.EmgException;
import emg.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The axes in which samples are stored, the slowest first: the value of -axes. */
public record AxisOrder(List<Extent> extents) {
  /** Leaves the axes to the file. */
  public static final AxisOrder NONE = new AxisOrder(List.of());

  /** What an index counts. */
  public enum Axis {
    SAMPLE,
    CHANNEL,
    TRIAL,
    CLASS
  }

  /** An axis and its size, which is 0 until it is known. */
  public record Extent(Axis axis, int size) {}

  /** Reads a text such as trial,sample,channel=8. */
  public static AxisOrder parse(String option) {
    List<Extent> extents = new ArrayList<>();
    for (String item : Text.items(option)) {
      String[] parts = item.split("\\s*=\\s*", 2);
      Axis axis =
          Text.choose(
              "-axes",
              parts[0].replaceFirst("(?i)(?<=[el])s$|(?<=ss)es$", ""),
              List.of(Axis.values()),
              Text::nameOf);
      if (parts.length > 1 && !parts[1].matches("[1-9]\\d{0,8}")
          || extents.stream().anyMatch(e -> e.axis == axis)) {
        throw new EmgException(
            "-axes '"
                + option
                + "' has to name each axis once, with any size as a whole number, as in"
                + " trial,sample,channel=8.");
      }
      extents.add(new Extent(axis, parts.length > 1 ? Integer.parseInt(parts[1]) : 0));
    }
    if (extents.stream().noneMatch(e -> e.axis == Axis.SAMPLE)) {
      throw new EmgException(
          "-axes '" + option + "' has to name the axis 'sample', as in trial,sample.");
    }
    return new AxisOrder(List.copyOf(extents));
  }

  public boolean isEmpty() {
    return extents.isEmpty();
  }

  public boolean has(Axis axis) {
    return extents.stream().anyMatch(extent -> extent.axis == axis);
  }

  /** Whether it says no more than which way round samples and channels are. */
  public boolean isPlain() {
    return extents.stream().allMatch(extent -> extent.size == 0)
        && !has(Axis.TRIAL)
        && !has(Axis.CLASS);
  }

  /** Whether it says what is assumed of a table anyway. */
  public boolean isSampleARow() {
    return isEmpty()
        || extents.equals(List.of(new Extent(Axis.SAMPLE, 0), new Extent(Axis.CHANNEL, 0)));
  }

  /** Whether a trial is a column, not a row, of a matrix. */
  public boolean endsWithTrials() {
    return extents.get(extents.size() - 1).axis == Axis.TRIAL;
  }

  @Override
  public String toString() {
    return extents.stream()
        .map(extent -> Text.nameOf(extent.axis) + (extent.size > 0 ? "=" + extent.size : ""))
        .collect(Collectors.joining(","));
  }
}
