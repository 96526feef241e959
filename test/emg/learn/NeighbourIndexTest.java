package emg.learn;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import emg.linear.Matrices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.Test;

public class NeighbourIndexTest {
  @Test
  public void findsTheNearestRowAfterMeasuringOnlyAFew() {
    Random random = new Random(1);
    double[][] rows =
        Matrices.product(Samples.gaussian(2050, 6, random), Samples.gaussian(6, 70, random));
    double[] scales = new double[70];
    Arrays.fill(scales, 1);
    double[][] copy = Arrays.stream(rows).limit(2000).map(double[]::clone).toArray(double[][]::new);
    NeighbourIndex index = new NeighbourIndex(copy, scales);
    List<Integer> measured = new ArrayList<>();
    for (double[] point : Arrays.copyOfRange(rows, 2000, 2050)) {
      scales[random.nextInt(70)] *= 0.7;
      double[] closeness = new double[2000];
      Arrays.setAll(closeness, i -> -square(point, rows[i], scales));
      Neighbours found = new Neighbours(1);
      index.search(
          point,
          scales,
          found,
          i -> {
            measured.add(i);
            found.offer(i, -closeness[i]);
          });
      assertEquals(Probabilities.winner(closeness), found.list().get(0).row());
    }
    assertTrue(measured.size() + " rows measured", measured.size() < 50 * 20);
  }

  private static double square(double[] a, double[] b, double[] scales) {
    double sum = 0;
    for (int j = 0; j < a.length; j++) {
      sum += Math.pow((a[j] - b[j]) * scales[j], 2);
    }
    return sum;
  }
}
