package emg.feature.sums;

import static org.junit.Assert.assertEquals;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.Test;

public class SignChangeTest {
  /** Few values, so that zeros of both signs, ties and steps equal to the threshold are common. */
  private static final double[] VALUES = {0, -0.0, 1, -1, 2, -2, 3.5, 1e-150, -1e-150, -1e200};

  private final Random random = new Random(1);

  @Test
  public void windowsOfEveryShapeMatchThePlainDefinitions() {
    for (int run = 0; run < 2000; run++) {
      assertPlain(1 + random.nextInt(30), 1 + random.nextInt(12), 1 + random.nextInt(10));
    }
  }

  @Test
  public void seriesLongerThanTheKeptRoomMatchToo() {
    assertPlain(Series.KEPT_ROOM, 7, 3);
  }

  private void assertPlain(int length, int step, int count) {
    double[] x =
        random
            .ints((count - 1) * step + length, 0, VALUES.length)
            .mapToDouble(k -> VALUES[k])
            .toArray();
    double threshold = random.nextInt(4);
    double[][] counts = SignChange.count(x, threshold, length, step, count);
    for (int w = 0; w < count; w++) {
      int start = w * step;
      int end = start + length;
      assertEquals(
          IntStream.range(start + 1, end).filter(i -> crosses(x, i, threshold)).count(),
          counts[SignChange.CROSSING.ordinal()][w],
          0);
      assertEquals(
          IntStream.range(start + 1, end - 1).filter(i -> turns(x, i, threshold)).count(),
          counts[SignChange.TURN.ordinal()][w],
          0);
    }
  }

  private static boolean crosses(double[] x, int i, double threshold) {
    return Math.signum(x[i]) * Math.signum(x[i - 1]) < 0 && Math.abs(x[i] - x[i - 1]) >= threshold;
  }

  private static boolean turns(double[] x, int i, double threshold) {
    return (x[i] > Math.max(x[i - 1], x[i + 1]) || x[i] < Math.min(x[i - 1], x[i + 1]))
        && Math.max(Math.abs(x[i] - x[i - 1]), Math.abs(x[i] - x[i + 1])) >= threshold;
  }
}
