package emg.read.cut;

import emg.read.LabelConvention;
import emg.read.ReadOption;
import emg.read.ReadOptions;
import emg.read.Span;
import emg.read.roles.UncutRecording;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Tells whether the label 0 is rest or the first movement. Rest is the floor: most movements are
 * louder on some channel, and quieter on none. Where 0 lies between every two movements, they need
 * only be no quieter.
 */
final class ZeroLabel {
  private static final String ZERO = "0";
  private static final int BLOCK = 16;
  private static final int MOST_BLOCKS = 128;

  /** Fewer blocks than this say little about a level. */
  private static final int FEWEST_BLOCKS = 3;

  private static final double LOUDER = 1.25;
  private static final double QUIETER = 1.5;
  private static final double MOST_MOVEMENTS = 2.0 / 3;

  private ZeroLabel() {}

  /**
   * What a recording's labels mean. A known layout and -rename say so, and else the signal does.
   */
  static LabelConvention convention(
      UncutRecording recording, List<Span> runs, ReadOptions options) {
    LabelConvention stated = recording.stated().convention();
    if (stated != LabelConvention.USUAL
        || runs.stream().noneMatch(run -> ZERO.equals(run.movement()))) {
      return stated;
    }
    String name = options.get(ReadOption.RENAME).get(ZERO);
    boolean isRest = name == null ? isQuiet(recording, runs) : name.equalsIgnoreCase(Span.REST);
    return isRest ? stated : LabelConvention.ZERO_MOVES;
  }

  /** True also if there is too little signal to tell. */
  private static boolean isQuiet(UncutRecording recording, List<Span> runs) {
    Map<String, double[]> levels = new HashMap<>();
    runs.stream()
        .filter(run -> run.movement() != null && !run.isCalledRest())
        .collect(Collectors.groupingBy(Span::movement))
        .forEach(
            (label, own) -> levels(recording, own).ifPresent(found -> levels.put(label, found)));
    double[] zero = levels.remove(ZERO);
    boolean isBetween = partsAllMovements(runs);
    return zero == null
        || Arrays.stream(zero).allMatch(level -> level == 0)
        || levels.values().stream()
                .filter(
                    other ->
                        !exceeds(zero, other, QUIETER)
                            && (isBetween || exceeds(other, zero, LOUDER)))
                .count()
            >= MOST_MOVEMENTS * levels.size();
  }

  private static boolean exceeds(double[] levels, double[] others, double factor) {
    return IntStream.range(0, levels.length).anyMatch(c -> levels[c] > factor * others[c]);
  }

  /** Whether there are several movements, and none follows another without 0 in between. */
  private static boolean partsAllMovements(List<Span> runs) {
    List<String> labels = runs.stream().map(Span::movement).filter(Objects::nonNull).toList();
    return labels.stream().distinct().count() > 2
        && IntStream.range(1, labels.size())
            .allMatch(
                i ->
                    labels.get(i).equals(labels.get(i - 1))
                        || labels.subList(i - 1, i + 1).contains(ZERO));
  }

  /**
   * Each channel's median, over blocks from all the runs, of the change from sample to sample. An
   * offset does not move it, nor does the tail of a movement that outlasts its label.
   */
  private static Optional<double[]> levels(UncutRecording recording, List<Span> runs) {
    int[] starts =
        runs.stream()
            .flatMapToInt(
                run -> IntStream.range(0, run.length() / BLOCK).map(b -> run.start() + b * BLOCK))
            .toArray();
    int count = Math.min(starts.length, MOST_BLOCKS);
    if (count < FEWEST_BLOCKS) {
      return Optional.empty();
    }
    double[] levels = new double[recording.channels().size()];
    for (int c = 0; c < levels.length; c++) {
      double[] x = recording.samples().look(c);
      double[] changes =
          IntStream.range(0, count)
              .mapToDouble(b -> change(x, starts[(int) ((long) b * starts.length / count)]))
              .filter(Double::isFinite)
              .sorted()
              .toArray();
      levels[c] = changes.length == 0 ? 0 : changes[changes.length / 2];
    }
    return Optional.of(levels);
  }

  private static double change(double[] x, int start) {
    double sum = 0;
    for (int i = start + 1; i < start + BLOCK; i++) {
      sum += Math.abs(x[i] - x[i - 1]);
    }
    return sum;
  }
}
