package emg.feature.sums;

import static org.junit.Assert.assertEquals;

import java.util.Arrays;
import java.util.Random;
import org.junit.Test;

public class SlidingSumsTest {
  @Test
  public void everyShapeMatchesPlainSumsDespiteAHugeValue() {
    Random random = new Random(1);
    for (int run = 0; run < 2000; run++) {
      int first = random.nextInt(3);
      int length = 1 + random.nextInt(40);
      int step = 1 + random.nextInt(12);
      int count = 1 + random.nextInt(30);
      double[] x = random.doubles(first + (count - 1) * step + length).toArray();
      x[random.nextInt(x.length)] = 1e30;
      double[] sums = SlidingSums.of(SlidingSums.ofTerms(x, step), first, length, step, count);
      assertEquals(count, sums.length);
      for (int w = 0; w < count; w++) {
        double plain = Arrays.stream(x, first + w * step, first + w * step + length).sum();
        assertEquals("run " + run, plain, sums[w], 1e-14 * plain);
      }
    }
  }
}
