package emg.learn;

import emg.linear.Matrices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** The median distance between rows, which is the automatic scale of a kernel. */
final class MedianDistance {
  /** With more rows than this, it is that of a sample. */
  private static final int SAMPLE = 300;

  private static final long SAMPLE_SEED = 1;

  /** Positive doubles are in the order of their bits. These many are told apart at a time. */
  private static final int BITS = 11;

  private static final int FEW = 64;

  private MedianDistance() {}

  /**
   * Equal rows are left out, so that the result is positive; it is 1 if all are equal.
   *
   * @param factors what each feature is multiplied by
   * @param zoom a further factor that keeps the squares in range, and is taken out again
   */
  static double of(double[][] rows, double[] factors, double zoom) {
    double[] zoomed = factors.clone();
    Matrices.scale(zoomed, zoom);
    double[] squares = squares(sample(rows), zoomed);
    if (squares.length == 0) {
      return 1;
    }
    double lower = Math.sqrt(ranked(squares, (squares.length - 1) / 2));
    double upper = Math.sqrt(ranked(squares, squares.length / 2));
    return (lower == upper ? lower : lower + (upper - lower) / 2) / zoom;
  }

  /** The median of the squares, among all the pairs of rows that differ; 1 if none do. */
  static double squared(double[][] rows) {
    double[] factors = new double[rows[0].length];
    Arrays.fill(factors, 1);
    double[] squares = squares(rows, factors);
    return squares.length == 0
        ? 1
        : (ranked(squares, (squares.length - 1) / 2) + ranked(squares, squares.length / 2)) / 2;
  }

  private static double[][] sample(double[][] rows) {
    if (rows.length <= SAMPLE) {
      return rows;
    }
    List<double[]> shuffled = new ArrayList<>(Arrays.asList(rows));
    Collections.shuffle(shuffled, new Random(SAMPLE_SEED));
    return shuffled.subList(0, SAMPLE).toArray(new double[0][]);
  }

  /** The squared distances that are above 0. */
  private static double[] squares(double[][] rows, double[] factors) {
    double[][] columns = Matrices.transpose(rows);
    double[] all = new double[rows.length * (rows.length - 1) / 2];
    double[] own = new double[rows.length];
    int count = 0;
    for (int i = 1; i < rows.length; i++) {
      toEarlier(columns, factors, i, own);
      count = keepPositive(own, i, all, count);
    }
    return count == all.length ? all : Arrays.copyOf(all, count);
  }

  private static void toEarlier(double[][] columns, double[] factors, int i, double[] squares) {
    Arrays.fill(squares, 0, i, 0);
    for (int j = 0; j < columns.length; j++) {
      double[] column = columns[j];
      double value = column[i];
      double factor = factors[j];
      for (int k = 0; k < i; k++) {
        double difference = (column[k] - value) * factor;
        squares[k] += difference * difference;
      }
    }
  }

  private static int keepPositive(double[] values, int length, double[] kept, int from) {
    int count = from;
    for (int k = 0; k < length; k++) {
      if (values[k] > 0) {
        kept[count++] = values[k];
      }
    }
    return count;
  }

  /**
   * The positive value that has so many before it in order. Counting by leading bits is several
   * times as fast as partitioning, whose branches cannot be predicted.
   */
  static double ranked(double[] values, int rank) {
    long least = Long.MAX_VALUE;
    long most = 0;
    for (double value : values) {
      least = Math.min(least, Double.doubleToRawLongBits(value));
      most = Math.max(most, Double.doubleToRawLongBits(value));
    }
    if (values.length <= FEW || least == most) {
      double[] sorted = values.clone();
      Arrays.sort(sorted);
      return sorted[rank];
    }
    int shift = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(most - least) - BITS);
    int[] counts = counts(values, least, shift);
    int bin = 0;
    int left = rank;
    while (left >= counts[bin]) {
      left -= counts[bin++];
    }
    return ranked(inBin(values, least, shift, bin, counts[bin]), left);
  }

  private static int[] counts(double[] values, long least, int shift) {
    int[] counts = new int[1 << BITS];
    for (double value : values) {
      counts[bin(value, least, shift)]++;
    }
    return counts;
  }

  private static double[] inBin(double[] values, long least, int shift, int bin, int count) {
    double[] found = new double[count];
    int filled = 0;
    for (double value : values) {
      if (bin(value, least, shift) == bin) {
        found[filled++] = value;
      }
    }
    return found;
  }

  private static int bin(double value, long least, int shift) {
    return (int) (Double.doubleToRawLongBits(value) - least >> shift);
  }
}
