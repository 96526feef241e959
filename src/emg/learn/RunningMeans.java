package emg.learn;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Iterator;

/**
 * Follows each row of features with their means over the latest rows, itself included. Until enough
 * rows have come, a mean is over those that have.
 */
public final class RunningMeans {
  private final int[] lengths;
  private final int longest;
  private final Deque<double[]> latest = new ArrayDeque<>();

  /** Starts without a past. Each length is a number of rows. */
  public RunningMeans(int... lengths) {
    this.lengths = lengths.clone();
    longest = Arrays.stream(lengths).max().orElse(1);
  }

  /** The row, then its means for each length. */
  public double[] next(double[] row) {
    latest.addFirst(row);
    if (latest.size() > longest) {
      latest.removeLast();
    }
    double[] all = Arrays.copyOf(row, row.length * (1 + lengths.length));
    for (int k = 0; k < lengths.length; k++) {
      int count = Math.min(lengths[k], latest.size());
      Iterator<double[]> rows = latest.iterator();
      for (int i = 0; i < count; i++) {
        double[] past = rows.next();
        for (int j = 0; j < past.length; j++) {
          all[(k + 1) * row.length + j] += past[j] / count;
        }
      }
    }
    return all;
  }
}
