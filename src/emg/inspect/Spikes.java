package emg.inspect;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds brief jumps that are far larger than all around them, and than the channel's activity. */
public final class Spikes {
  private static final double BLOCK_SECONDS = 0.02;
  private static final int SHORTEST_BLOCK = 4;

  /** So many blocks to each side are a spike's surroundings. The nearest may be part of it. */
  private static final int AROUND = 12;

  private static final double OVER_SURROUNDINGS = 6;
  private static final double OVER_ACTIVITY = 4;
  private static final double ACTIVITY_QUANTILE = 0.95;

  private Spikes() {}

  /** The first sample of each block that holds the peak of a spike. */
  public static int[] in(double[] x, double rate) {
    int count = (int) (x.length / Math.max(SHORTEST_BLOCK, BLOCK_SECONDS * rate));
    if (count < 2 * AROUND) {
      return new int[0];
    }
    double[] heights =
        Stream.of(new Extremes(x).columns(0, x.length, count))
            .mapToDouble(span -> span.highest() - span.lowest())
            .toArray();
    double activity =
        Arrays.stream(heights).sorted().toArray()[(int) (ACTIVITY_QUANTILE * count) - 1];
    return IntStream.range(0, count)
        .filter(b -> activity > 0 && heights[b] > OVER_ACTIVITY * activity && standsOut(heights, b))
        .map(b -> (int) ((long) x.length * b / count))
        .toArray();
  }

  private static boolean standsOut(double[] heights, int block) {
    int last = Math.min(heights.length - 1, block + AROUND);
    for (int b = Math.max(0, block - AROUND); b <= last; b++) {
      boolean isNear = Math.abs(b - block) <= 1;
      if (isNear
          ? heights[b] > heights[block] || b > block && heights[b] == heights[block]
          : OVER_SURROUNDINGS * heights[b] > heights[block]) {
        return false;
      }
    }
    return true;
  }
}
