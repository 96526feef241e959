package emg.read.arrange;

import emg.EmgException;
import emg.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What runs along each side of an array. A side may hold several axes, of which the last runs
 * fastest.
 */
public record Axes(List<List<Axes.Extent>> sides) {
  /** What an index counts. */
  enum Axis {
    SAMPLE,
    CHANNEL,
    TRIAL,
    CLASS
  }

  /** An axis and its size, which is 0 until it is known. */
  record Extent(Axis axis, int size) {}

  /** Rejects a value of -axes that could fit no array. */
  public static void check(String option) {
    if (!option.isEmpty()) {
      parse(option);
    }
  }

  /** The axes that a value of -axes gives an array of some shape, named as in messages. */
  static Axes of(String option, List<Integer> shape, String array) {
    List<Extent> extents = parse(option);
    List<Integer> longer = shape.stream().filter(side -> side != 1).toList();
    return Stream.of(extents.size() == shape.size() ? shape : longer, longer, shape)
        .flatMap(sides -> fit(extents, sides).or(() -> fitRows(extents, sides)).stream())
        .findFirst()
        .map(Axes::new)
        .orElseThrow(
            () ->
                new EmgException(
                    Text.format(
                        "-axes %s does not fit %s. Name an axis for each of its sides. A size, as"
                            + " in sample,channel=8, splits a side, which it has to divide; a"
                            + " column of labels has to be named with -label.",
                        option, array)));
  }

  /** One axis for each side. */
  static Axes of(List<Axis> axes, List<Integer> sides) {
    List<List<Extent>> extents = new ArrayList<>();
    axes.forEach(axis -> extents.add(List.of(new Extent(axis, sides.get(extents.size())))));
    return new Axes(extents);
  }

  static boolean isPlain(String option) {
    return parse(option).stream()
        .allMatch(e -> e.size == 0 && (e.axis == Axis.SAMPLE || e.axis == Axis.CHANNEL));
  }

  /** Whether a value of -axes says what is assumed of a table anyway. */
  public static boolean isSampleARow(String option) {
    return option.isEmpty()
        || parse(option).equals(List.of(new Extent(Axis.SAMPLE, 0), new Extent(Axis.CHANNEL, 0)));
  }

  /** Whether a trial is a column, not a row, of a matrix. */
  static boolean endsWithTrials(String option) {
    List<Extent> extents = parse(option);
    return extents.get(extents.size() - 1).axis == Axis.TRIAL;
  }

  /** 1 for an axis that it lacks. */
  long size(Axis axis) {
    return extents().filter(e -> e.axis == axis).mapToLong(Extent::size).reduce(1, (a, b) -> a * b);
  }

  boolean has(Axis axis) {
    return extents().anyMatch(e -> e.axis == axis);
  }

  /** The samples of a channel, with the trials end to end and one class after another. */
  long length() {
    return size(Axis.SAMPLE) * size(Axis.TRIAL) * size(Axis.CLASS);
  }

  /** How many rows the samples are spread over, if each holds several; else 0. */
  int rows() {
    List<Extent> samples = extents().filter(e -> e.axis == Axis.SAMPLE).toList();
    return samples.size() > 1 ? samples.get(0).size : 0;
  }

  Stream<Extent> extents() {
    return sides.stream().flatMap(List::stream);
  }

  @Override
  public String toString() {
    return extents().map(e -> Text.nameOf(e.axis)).distinct().collect(Collectors.joining(","));
  }

  private static List<Extent> parse(String option) {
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
    return extents;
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
            .filter(e -> e.size > 0)
            .mapToDouble(Extent::size)
            .reduce(1, (a, b) -> a * b);
    long open = extents.stream().filter(e -> e.size == 0).count();
    if (open > 1 || side % given != 0 || open == 0 && side != given) {
      return Optional.empty();
    }
    return Optional.of(
        extents.stream()
            .map(e -> e.size > 0 ? e : new Extent(e.axis, (int) (side / given)))
            .toList());
  }
}
