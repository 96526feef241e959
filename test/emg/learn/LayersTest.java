package emg.learn;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.Test;
import weka.emg.testing.FeatureTables;

public class LayersTest {
  @Test
  public void gradientsMatchCentralDifferencesInEveryType() {
    Examples batch = Samples.examples(FeatureTables.blobs(19, 5, 3, 1, 1));
    Arrays.setAll(batch.weights(), i -> 1 + i % 3);
    for (NetworkType type : NetworkType.values()) {
      Layers layers = Layers.random(type, new int[] {5, 6, 17, 4, 3}, new Random(2));
      double[][][] gradient = layers.zeros();
      layers.addGradient(batch, gradient);
      for (int l = 0; l < gradient.length; l++) {
        for (int u = 0; u < gradient[l].length; u++) {
          double[] numeric = slopes(layers, layers.weights()[l][u], batch);
          assertArrayEquals(type + " layer " + l, numeric, gradient[l][u], 1e-6);
        }
      }
    }
  }

  @Test
  public void lossesHaveTheirClosedForms() {
    double[] sums = {0, Math.log(3)};
    assertEquals(Math.log(4), NetworkType.PATTERN.lossAndSlopes(sums.clone(), 0), 1e-15);
    assertEquals(2 * 0.75 * 0.75, NetworkType.FEEDFORWARD.lossAndSlopes(sums.clone(), 0), 1e-15);
    assertEquals(1 + sums[1] * sums[1], NetworkType.FIT.lossAndSlopes(sums.clone(), 0), 1e-15);
  }

  @Test
  public void tanhMatchesTheLibrary() {
    double[] x = IntStream.rangeClosed(-3000, 3000).mapToDouble(i -> i / 100.0).toArray();
    double[] expected = Arrays.stream(x).map(Math::tanh).toArray();
    Layers.tanh(x);
    assertArrayEquals(expected, x, 1e-13);
  }

  private static double[] slopes(Layers layers, double[] weights, Examples batch) {
    double step = 1e-5;
    double[] slopes = new double[weights.length];
    for (int k = 0; k < weights.length; k++) {
      double weight = weights[k];
      weights[k] = weight + step;
      double above = layers.addGradient(batch, layers.zeros());
      weights[k] = weight - step;
      slopes[k] = (above - layers.addGradient(batch, layers.zeros())) / (2 * step);
      weights[k] = weight;
    }
    return slopes;
  }

  /** Beside 1e16, each later 1 is lost in rounding, unless some are added up first. */
  @Test
  public void lossIsSummedFromLeftToRight() {
    double[] sums = {1e8, 2, 1, 1, 1, 1, 1, 1};
    assertEquals(1e16, NetworkType.FIT.lossAndSlopes(sums, 1), 0);
  }
}
