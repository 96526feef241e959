package emg.feature.sums;

import emg.linear.Zeros;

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

  private record Room(double[][] rows, double[][] terms) {}

  private static final ThreadLocal<Room> KEPT = new ThreadLocal<>();

  private final double[][] rows;
  private final double[][] terms;

  /** Deals so many blocks, which must {@link #suit}. Only the last may be incomplete. */
  Phases(double[] x, int step, int blocks) {
    // A step that ends a block needs the row after the last.
    int places = step + 1;
    Room room = KEPT.get();
    if (room == null || room.rows().length != places || room.rows()[0].length < blocks) {
      room = new Room(Zeros.of(places, blocks), Zeros.of(4, blocks));
      KEPT.set(room);
    }
    rows = room.rows();
    terms = room.terms();
    for (int p = 0; p < places; p++) {
      deal(x, p, step, rows[p], Math.min(blocks, (x.length - p + step - 1) / step));
    }
  }

  /** Whether the rows would be long enough to gain, and few enough to stay in the cache. */
  static boolean suit(int step, int blocks) {
    return step <= LONGEST_STEP && blocks >= FEWEST_BLOCKS && blocks <= Series.KEPT_ROOM / step;
  }

  /** The terms, for ranges that start at their lag. */
  SlidingSums.Blocks terms(Term term, double threshold) {
    return (sums, first, length) -> {
      int p = first;
      for (; p < first + length - 3; p += 4) {
        for (int j = 0; j < 4; j++) {
          term.fill(rows[p + j], rows[p + j - term.lag()], threshold, terms[j], 0, sums.length);
        }
        addFour(sums, terms[0], terms[1], terms[2], terms[3]);
      }
      for (; p < first + length; p++) {
        term.fill(rows[p], rows[p - term.lag()], threshold, terms[0], 0, sums.length);
        add(sums, terms[0]);
      }
    };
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
