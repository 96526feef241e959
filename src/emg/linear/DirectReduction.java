package emg.linear;

import emg.Parallel;
import java.util.Arrays;

/**
 * Bidiagonalises a matrix by Householder reflections. Its singular values change by a few roundings
 * of the largest, whatever the rank.
 */
final class DirectReduction {
  private final double[][] columns;
  private final double[] diagonal;
  private final double[] above;
  private final double[] overlaps;
  private final double[] row;
  private final double[] mixture;

  private DirectReduction(double[][] columns) {
    this.columns = columns;
    diagonal = new double[columns.length];
    above = new double[columns.length];
    // Columns go four at a time, so there is room for three more, whose weights stay zero.
    overlaps = new double[columns.length + 3];
    row = new double[columns.length + 3];
    mixture = new double[columns[0].length];
    for (int k = 0; k < columns.length; k++) {
      Parallel.stopIfInterrupted();
      clear(k);
    }
  }

  /** Reduces columns that are at least as long as they are many, and overwrites them. */
  static Bidiagonal of(double[][] columns) {
    DirectReduction reduced = new DirectReduction(columns);
    return new Bidiagonal(squares(reduced.diagonal), squares(reduced.above));
  }

  private static double[] squares(double[] entries) {
    return Arrays.stream(entries).map(entry -> entry * entry).toArray();
  }

  /** Clears column k below the diagonal and row k past the entry above, in a single update. */
  private void clear(int k) {
    double[] reflector = columns[k];
    diagonal[k] = toReflector(reflector, k);
    int next = k + 1;
    if (next == columns.length) {
      return;
    }
    for (int j = next; j < columns.length; j += 4) {
      overlapFour(reflector, j, k);
    }
    for (int j = next; j < columns.length; j++) {
      row[j] = columns[j][k] - overlaps[j] * reflector[k];
    }
    above[k] = toReflector(row, next);
    Arrays.fill(mixture, 0);
    for (int j = next; j < columns.length; j += 4) {
      mixFour(j, next);
    }
    double shared = Sums.ofProducts(row, overlaps);
    for (int i = next; i < mixture.length; i++) {
      mixture[i] -= shared * reflector[i];
    }
    for (int j = next; j < columns.length; j++) {
      reflect(j, reflector, next);
    }
  }

  /**
   * Overwrites x by the v for which I − vvᵀ clears its entries after one index and leaves those
   * before alone. Returns what the entry at that index becomes.
   */
  private static double toReflector(double[] x, int from) {
    Arrays.fill(x, 0, from, 0);
    return Householder.toReflector(x, x.length, from);
  }

  /** The dot products of the reflector with four columns, so that no addition waits for another. */
  private void overlapFour(double[] reflector, int j, int from) {
    double[] c0 = column(j);
    double[] c1 = column(j + 1);
    double[] c2 = column(j + 2);
    double[] c3 = column(j + 3);
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    for (int i = from; i < reflector.length; i++) {
      s0 += reflector[i] * c0[i];
      s1 += reflector[i] * c1[i];
      s2 += reflector[i] * c2[i];
      s3 += reflector[i] * c3[i];
    }
    overlaps[j] = s0;
    overlaps[j + 1] = s1;
    overlaps[j + 2] = s2;
    overlaps[j + 3] = s3;
  }

  /** Adds four columns to the mixture, weighted by the row's reflector. */
  private void mixFour(int j, int from) {
    double[] c0 = column(j);
    double[] c1 = column(j + 1);
    double[] c2 = column(j + 2);
    double[] c3 = column(j + 3);
    double w0 = row[j];
    double w1 = row[j + 1];
    double w2 = row[j + 2];
    double w3 = row[j + 3];
    for (int i = from; i < mixture.length; i++) {
      mixture[i] += w0 * c0[i] + w1 * c1[i] + (w2 * c2[i] + w3 * c3[i]);
    }
  }

  private void reflect(int j, double[] reflector, int from) {
    double[] column = columns[j];
    double overlap = overlaps[j];
    double weight = row[j];
    for (int i = from; i < column.length; i++) {
      column[i] -= overlap * reflector[i] + weight * mixture[i];
    }
  }

  private double[] column(int j) {
    return columns[Math.min(j, columns.length - 1)];
  }
}
