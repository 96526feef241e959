package emg.read.roles;

import emg.Text;
import emg.Warnings;
import emg.read.ColumnTable;
import emg.read.ColumnTable.Trait;
import emg.read.OtherReading;
import emg.read.Span;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Looks for signs that a table's rows are not samples, or its columns not channels. */
public final class ShapeCheck {
  /** So many unnamed channels are more often folded rows than electrodes. */
  private static final int MANY = 24;

  private static final int MOST_ROWS = 2000;

  private final ColumnTable table;
  private final double[][] channels;
  private final int length;
  private final boolean isTransposed;

  public ShapeCheck(ColumnTable table, double[][] channels, int length) {
    this.table = table;
    this.channels = channels;
    this.length = length;
    isTransposed = table.has(Trait.TRANSPOSED);
  }

  /** Warns of a sign, and returns the readings that it speaks for. */
  public List<OtherReading> check(boolean areUnnamed) {
    boolean mayFold = table.has(Trait.FOLDABLE);
    int count = channels.length;
    String read =
        Text.format(
            "the file was read as %s of %s",
            Text.count(length, "sample"), Text.count(count, "channel"));
    boolean isSuspect = mayFold && areUnnamed && length >= MANY;
    int period = isSuspect && count >= MANY ? period() : 0;
    if (period > 0) {
      return warn(
          read + ", but these repeat after every " + period,
          List.of(OtherReading.ofSamplesInRows(period, count)));
    } else if (count > length) {
      return warn(
          read + ": more channels than samples",
          mayFold ? OtherReading.ofMatrix(count, isTransposed) : List.of());
    } else if (isSuspect && isTransposed && endsInLabels()) {
      return warn(
          read + ", but the last sample looks like labels",
          List.of(
              OtherReading.withAxes("trial,sample", "each row is a trial, with its label last")
                  .labelledBy(length)));
    } else if (isSuspect && count >= MANY && runsAcross()) {
      return warn(
          read + ", but its values run on from channel to channel, and not in time",
          List.of(OtherReading.ofTrials(isTransposed)));
    }
    return List.of();
  }

  /** Warns of trials of one sample, and of labels for each row that hide that rows are trials. */
  public static List<OtherReading> checkTrials(
      ColumnTable table, List<Span> spans, int channels, int length) {
    boolean mayFold = table.has(Trait.FOLDABLE);
    List<Span> single = spans.stream().filter(span -> span.length() == 1).toList();
    if (!single.isEmpty()) {
      Warnings.warn(
          "%s: a trial has only one sample (%s in all). Check the labels and ids, which"
              + " -describe shows%s.",
          table.place().apply(single.get(0).start()),
          Text.count(single.size(), "such trial"),
          mayFold ? ", or use -axes trial,sample if each row is a trial" : "");
    }
    int longest = spans.stream().mapToInt(Span::length).max().orElse(0);
    boolean isWide = channels >= MANY && channels <= length && longest > 1 && longest <= channels;
    return mayFold && isWide
        ? warn(
            Text.format("no trial has more samples than its %,d channels", channels),
            OtherReading.ofMatrix(channels, table.has(Trait.TRANSPOSED)))
        : List.of();
  }

  private static List<OtherReading> warn(String sign, List<OtherReading> choices) {
    Warnings.warn(
        "%s. %s",
        sign,
        choices.isEmpty()
            ? "Check that the file is whole, and any -axes."
            : OtherReading.advice(choices));
    return choices;
  }

  /** After how many columns their strengths repeat, far more closely than they differ; else 0. */
  private int period() {
    double[] strengths = Arrays.stream(channels).mapToDouble(x -> Math.log(spread(x))).toArray();
    // A last column may be the label.
    int count =
        strengths.length
            - (Double.isFinite(strengths[strengths.length - 1]) && strengths.length % 2 == 0
                ? 0
                : 1);
    double all = scatter(strengths, count, 1);
    return IntStream.rangeClosed(2, count / 3)
        .filter(
            period ->
                count % period == 0
                    && !isTransposed
                    && scatter(strengths, count, period) < all / 50)
        .findFirst()
        .orElse(0);
  }

  /** The variance of the first values within the groups of those that lie a period apart. */
  private static double scatter(double[] x, int count, int period) {
    double[] means = new double[period];
    IntStream.range(0, count).forEach(i -> means[i % period] += x[i] * period / count);
    return IntStream.range(0, count).mapToDouble(i -> Math.pow(x[i] - means[i % period], 2)).sum()
        / (count - period);
  }

  private double spread(double[] x) {
    int rows = Math.min(length, MOST_ROWS);
    double mean = Arrays.stream(x, 0, rows).sum() / rows;
    return Arrays.stream(x, 0, rows).map(value -> Math.abs(value - mean)).sum() / rows;
  }

  /** Whether the last sample has a few small whole numbers, where the others have many values. */
  private boolean endsInLabels() {
    long kinds = distinct(length - 1);
    return channels.length >= 6
        && Arrays.stream(channels)
            .allMatch(x -> x[length - 1] % 1 == 0 && Math.abs(x[length - 1]) < 100)
        && kinds > 1
        && IntStream.range(2, 10).allMatch(back -> distinct(length - back) >= 2 * kinds);
  }

  private long distinct(int sample) {
    return Arrays.stream(channels).mapToDouble(x -> x[sample]).distinct().count();
  }

  /**
   * Whether each row has a strength of its own, which the next does not share, while the columns
   * are all alike. Samples in a row are alike in strength, and electrodes differ.
   */
  private boolean runsAcross() {
    int rows = Math.min(length, MOST_ROWS);
    double[] strengths = new double[rows];
    for (int i = 0; i < rows; i++) {
      for (int c = 1; c < channels.length; c++) {
        strengths[i] += Math.abs(channels[c][i] - channels[c - 1][i]);
      }
      strengths[i] = Math.log(strengths[i]);
    }
    double jumps =
        IntStream.range(1, rows)
                .mapToDouble(i -> Math.pow(strengths[i] - strengths[i - 1], 2))
                .sum()
            / rows;
    double[] columns =
        Arrays.stream(channels)
            .limit(channels.length - 1L)
            .mapToDouble(x -> Math.log(spread(x)))
            .toArray();
    double neighbours =
        IntStream.range(1, columns.length)
                .mapToDouble(c -> Math.pow(columns[c] - columns[c - 1], 2))
                .sum()
            / columns.length;
    // By chance alone, each of these is about 1.2 over the number of values behind a strength.
    return jumps * channels.length > 8 && neighbours * rows < 8;
  }
}
