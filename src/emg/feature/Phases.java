package emg.feature;

import emg.Zeros;

/**
 * A channel dealt into a row for each place within a step: entry k of row p is x(k × step + p).
 * Adding terms to every block's sum is then a loop that the JIT vectorises, and all terms share the
 * dealing. The sums are exactly those of {@link SlidingSums#ofTerms}.
 *
 * <p>An instance lasts until its thread makes the next.
 */
final class Phases {
  private static final int LONGEST_STEP = 64;
  private static final int FEWEST_BLOCKS = 64;

  /** The rows of the samples, after four for terms. */
  private static final ThreadLocal<double[][]> KEPT =
      ThreadLocal.withInitial(() -> new double[1][0]);

  private final double[][] room;

  /** Deals so many blocks, which must {@link #suit}. Only the last may be incomplete. */
  Phases(double[] x, int step, int blocks) {
    if (KEPT.get().length != step + 5 || KEPT.get()[0].length < blocks) {
      KEPT.set(Zeros.of(step + 5, blocks));
    }
    room = KEPT.get();
    // A step that ends a block needs the row after the last.
    for (int p = 0; p <= step; p++) {
      deal(x, p, step, row(p), Math.min(blocks, (x.length - p + step - 1) / step));
    }
  }

  /** Whether the rows would be long enough to gain, and few enough to stay in the cache. */
  static boolean suit(int step, int blocks) {
    return step <= LONGEST_STEP && blocks >= FEWEST_BLOCKS && blocks <= Series.KEPT_ROOM / step;
  }

  /** The terms, for ranges that start at their lag. Those without one never read row −1. */
  SlidingSums.Blocks terms(Term term, double threshold) {
    return (sums, first, length) -> {
      int p = first;
      for (; p < first + length - 3; p += 4) {
        for (int j = 0; j < 4; j++) {
          term.fill(row(p + j), row(p + j - 1), threshold, room[j], sums.length);
        }
        addFour(sums, room[0], room[1], room[2], room[3]);
      }
      for (; p < first + length; p++) {
        term.fill(row(p), row(p - 1), threshold, room[0], sums.length);
        add(sums, room[0]);
      }
    };
  }

  private double[] row(int place) {
    return room[4 + place];
  }

  private static void deal(double[] x, int first, int step, double[] row, int count) {
    for (int k = 0, i = first; k < count; k++, i += step) {
      row[k] = x[i];
    }
  }

  private static void addFour(double[] sums, double[] a, double[] b, double[] c, double[] d) {
    for (int k = 0; k < sums.length; k++) {
      sums[k] += (a[k] + b[k]) + (c[k] + d[k]);
    }
  }

  private static void add(double[] sums, double[] terms) {
    for (int k = 0; k < sums.length; k++) {
      sums[k] += terms[k];
    }
  }
}
