package emg.feature.sums;

import java.util.Arrays;

/**
 * The sums of overlapping ranges, in time that does not grow with the overlap. Nothing is ever
 * subtracted, and a sum holds only its own range's values, so a huge value elsewhere costs it no
 * precision.
 *
 * <p>The values are cut into blocks, one for each step. A range is some whole blocks and the head
 * of the next.
 */
final class SlidingSums {
  /** Values in blocks. */
  interface Blocks {
    /** Adds a short range of values to the first sum, and those a step later to each next sum. */
    void addToEach(double[] sums, int first, int length);
  }

  private static final Scratch HEADS = new Scratch();
  private static final Scratch BLOCKS = new Scratch();

  private SlidingSums() {}

  static Blocks ofTerms(double[] x, int step) {
    return (sums, first, length) -> addToEach(sums, x, first, length, step);
  }

  /** The sums of so many ranges of one length, which start a step apart. */
  static double[] of(Blocks x, int first, int length, int step, int count) {
    int whole = length / step;
    int head = length % step;
    double[] heads = HEADS.of(count + whole);
    Arrays.fill(heads, 0);
    x.addToEach(heads, first, head);
    if (whole == 0) {
      return heads.clone();
    }
    double[] blocks = BLOCKS.copyOf(heads, heads.length - 1);
    x.addToEach(blocks, first + head, step - head);
    double[] sums = Arrays.copyOfRange(heads, whole, heads.length);
    addRuns(sums, blocks, whole);
    return sums;
  }

  /** The sums are the inner loop, since short loops are slow. */
  private static void addToEach(double[] sums, double[] x, int first, int length, int step) {
    int next = first;
    for (; next < first + length - 7; next += 8) {
      for (int k = 0, i = next; k < sums.length; k++, i += step) {
        sums[k] = sums[k] + four(x, i) + four(x, i + 4);
      }
    }
    for (; next < first + length - 3; next += 4) {
      for (int k = 0, i = next; k < sums.length; k++, i += step) {
        sums[k] += four(x, i);
      }
    }
    for (; next < first + length; next++) {
      for (int k = 0, i = next; k < sums.length; k++, i += step) {
        sums[k] += x[i];
      }
    }
  }

  private static double four(double[] x, int i) {
    return (x[i] + x[i + 1]) + (x[i + 2] + x[i + 3]);
  }

  /**
   * Adds to each sum the run of blocks that starts at its index. With the blocks in groups as long
   * as a run, that is the end of one group and the beginning of the next.
   */
  private static void addRuns(double[] sums, double[] blocks, int run) {
    for (int group = 0; group < sums.length; group += run) {
      double end = 0;
      for (int k = group + run - 1; k >= group; k--) {
        end += blocks[k];
        if (k < sums.length) {
          sums[k] += end;
        }
      }
      double beginning = 0;
      for (int k = group + 1; k < Math.min(group + run, sums.length); k++) {
        beginning += blocks[k + run - 1];
        sums[k] += beginning;
      }
    }
  }
}
