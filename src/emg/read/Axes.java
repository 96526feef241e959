package emg.read;

import emg.EmgException;
import emg.Text;
import emg.read.AxisOrder.Axis;
import emg.read.AxisOrder.Extent;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What runs along each side of an array. A side may hold several axes, of which the last runs
 * fastest.
 */
public record Axes(List<List<Extent>> sides) {

  /** The axes that a value of -axes gives an array of some shape, named as in messages. */
  public static Axes of(AxisOrder option, List<Integer> shape, String array) {
    List<Extent> extents = option.extents();
    List<Integer> longer = shape.stream().filter(side -> side != 1).toList();
    return Stream.of(extents.size() == shape.size() ? shape : longer, longer, shape)
        .flatMap(sides -> fit(extents, sides).or(() -> fitRows(extents, sides)).stream())
        .findFirst()
        .map(Axes::new)
        .orElseThrow(
            () ->
                new EmgException(
                    "-axes %s does not fit %s. Name an axis for each of its sides. A size, as"
                        + " in sample,channel=8, splits a side, which it has to divide; a"
                        + " column of labels has to be named with -label.",
                    option, array));
  }

  /** One axis for each side. */
  public static Axes of(List<Axis> axes, List<Integer> sides) {
    List<List<Extent>> extents = new ArrayList<>();
    axes.forEach(axis -> extents.add(List.of(new Extent(axis, sides.get(extents.size())))));
    return new Axes(extents);
  }

  /** The size of an axis, which is 1 if the array lacks it. */
  public long size(Axis axis) {
    return extents()
        .filter(e -> e.axis() == axis)
        .mapToLong(Extent::size)
        .reduce(1, (a, b) -> a * b);
  }

  public boolean has(Axis axis) {
    return extents().anyMatch(e -> e.axis() == axis);
  }

  /** The samples of a channel, with the trials end to end and one class after another. */
  public long length() {
    return size(Axis.SAMPLE) * size(Axis.TRIAL) * size(Axis.CLASS);
  }

  /** How many rows the samples are spread over, if each holds several; else 0. */
  public int rows() {
    List<Extent> samples = extents().filter(e -> e.axis() == Axis.SAMPLE).toList();
    return samples.size() > 1 ? samples.get(0).size() : 0;
  }

  Stream<Extent> extents() {
    return sides.stream().flatMap(List::stream);
  }

  @Override
  public String toString() {
    return extents().map(e -> Text.nameOf(e.axis())).distinct().collect(Collectors.joining(","));
  }

  /** Shares the axes out among the sides, splitting a later side sooner than an earlier. */
  private static Optional<List<List<Extent>>> fit(List<Extent> extents, List<Integer> sides) {
    if (sides.isEmpty() || extents.isEmpty()) {
      return Optional.<List<List<Extent>>>of(List.of())
          .filter(any -> sides.isEmpty() && extents.isEmpty());
    }
    for (int taken = 1; taken <= extents.size(); taken++) {
      Optional<List<Extent>> first = split(extents.subList(0, taken), sides.get(0));
      Optional<List<List<Extent>>> rest =
          fit(extents.subList(taken, extents.size()), sides.subList(1, sides.size()));
      if (first.isPresent() && rest.isPresent()) {
        return Optional.of(Stream.concat(first.stream(), rest.get().stream()).toList());
      }
    }
    return Optional.empty();
  }

  /** In sample,channel=8 the samples run on from row to row, and within each. */
  private static Optional<List<List<Extent>>> fitRows(List<Extent> extents, List<Integer> sides) {
    return extents.get(0).equals(new Extent(Axis.SAMPLE, 0)) && sides.size() == 2
        ? split(extents, sides.get(1))
            .map(row -> List.of(List.of(new Extent(Axis.SAMPLE, sides.get(0))), row))
        : Optional.empty();
  }

  private static Optional<List<Extent>> split(List<Extent> extents, int side) {
    double given =
        extents.stream()
            .filter(e -> e.size() > 0)
            .mapToDouble(Extent::size)
            .reduce(1, (a, b) -> a * b);
    long open = extents.stream().filter(e -> e.size() == 0).count();
    if (open > 1 || side % given != 0 || open == 0 && side != given) {
      return Optional.empty();
    }
    return Optional.of(
        extents.stream()
            .map(e -> e.size() > 0 ? e : new Extent(e.axis(), (int) (side / given)))
            .toList());
  }
}
