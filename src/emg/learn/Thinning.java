package emg.learn;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Keeps some of many rows, without chance. */
public final class Thinning {
  private Thinning() {}

  /** The indices ⌊i × count / m⌋, where m is the smaller of count and most. */
  public static int[] evenly(int count, int most) {
    int kept = Math.min(count, most);
    return IntStream.range(0, kept).map(i -> (int) ((long) i * count / kept)).toArray();
  }

  /**
   * Evenly spaced rows, unless a class would get less than half its share, as when the classes take
   * turns. Each class is then thinned by itself, and keeps at least one row.
   */
  public static int[] byClass(int[] labels, int most) {
    int[] kept = evenly(labels.length, most);
    int[] all = counts(labels);
    int[] some = Arrays.copyOf(counts(select(labels, kept)), all.length);
    double share = (double) kept.length / labels.length;
    if (IntStream.range(0, all.length).allMatch(c -> some[c] >= share * all[c] / 2)) {
      return kept;
    }
    return IntStream.range(0, all.length)
        .flatMap(
            c -> {
              int[] own = IntStream.range(0, labels.length).filter(i -> labels[i] == c).toArray();
              return IntStream.of(
                  select(own, evenly(own.length, Math.max(1, (int) (share * own.length)))));
            })
        .sorted()
        .toArray();
  }

  public static double[][] select(double[][] rows, int[] indices) {
    return IntStream.of(indices).mapToObj(i -> rows[i]).toArray(double[][]::new);
  }

  public static double[] select(double[] values, int[] indices) {
    return IntStream.of(indices).mapToDouble(i -> values[i]).toArray();
  }

  public static int[] select(int[] values, int[] indices) {
    return IntStream.of(indices).map(i -> values[i]).toArray();
  }

  private static int[] counts(int[] labels) {
    int[] counts = new int[IntStream.of(labels).max().orElse(-1) + 1];
    IntStream.of(labels).forEach(label -> counts[label]++);
    return counts;
  }
}
