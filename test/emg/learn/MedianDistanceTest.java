package emg.learn;

import static org.junit.Assert.assertEquals;

import java.util.Arrays;
import java.util.Random;
import org.junit.Test;

public class MedianDistanceTest {
  @Test
  public void rankedIsThePlaceInSortedOrder() {
    Random random = new Random(1);
    for (int round = 0; round < 300; round++) {
      double spread = Math.pow(10, round % 17 - 14);
      boolean hasTies = round % 3 == 0;
      double[] values =
          random
              .doubles(1 + random.nextInt(3000))
              .map(x -> Math.exp(spread * (hasTies ? Math.rint(4 * x) / 4 : x)))
              .toArray();
      double[] sorted = Arrays.stream(values).sorted().toArray();
      for (int rank : new int[] {0, random.nextInt(values.length), values.length - 1}) {
        assertEquals(sorted[rank], MedianDistance.ranked(values, rank), 0);
      }
    }
  }

  /** The distances that are not 0 are 1, 1, 3, 4 and 4, and without the first row 1, 3 and 4. */
  @Test
  public void equalRowsAreLeftOut() {
    assertEquals(6, MedianDistance.of(new double[][] {{0}, {0}, {1}, {4}}, new double[] {2}, 8), 0);
    assertEquals(9, MedianDistance.squared(new double[][] {{0}, {1}, {4}}), 0);
    assertEquals(1, MedianDistance.squared(new double[][] {{5}, {5}}), 0);
  }
}
