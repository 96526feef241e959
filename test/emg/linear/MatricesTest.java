package emg.linear;

import static emg.learn.Samples.gaussian;
import static org.junit.Assert.assertEquals;

import java.util.Arrays;
import java.util.Random;
import org.junit.Test;

public class MatricesTest {
  private static final int[] DEPTHS = {1, 3, 4, 7, 13};
  private static final int[] LENGTHS = {1, 15, 16, 77, 2100};

  private final Random random = new Random(1);

  @Test
  public void combinationsMatchTheDefinitionInBothPrecisions() {
    for (int depth : DEPTHS) {
      for (int length : LENGTHS) {
        double[][] factors = gaussian(1, depth, random);
        double[][] rows = gaussian(depth, length, random);
        double[] sum = Matrices.product(factors, rows)[0];
        float[] single = new float[length];
        Matrices.addCombination(single, Matrices.rounded(factors[0]), rounded(rows));
        for (int j = 0; j < length; j++) {
          double expected = 0;
          for (int k = 0; k < depth; k++) {
            expected += factors[0][k] * rows[k][j];
          }
          assertEquals(expected, sum[j], 1e-13);
          assertEquals(expected, single[j], 1e-5);
        }
      }
    }
  }

  @Test
  public void scatterFillsOnlyTheLowerTriangle() {
    double[][] rows = gaussian(11, 37, random);
    double[][] scatter = new double[37][37];
    Matrices.addLowerScatter(scatter, rows);
    for (int i = 0; i < 37; i++) {
      for (int j = 0; j < 37; j++) {
        double expected = 0;
        for (double[] row : rows) {
          expected += j <= i ? row[i] * row[j] : 0;
        }
        assertEquals(expected, scatter[i][j], 1e-13);
      }
    }
  }

  @Test
  public void squaredDistancesMatchTheDefinition() {
    for (int depth : DEPTHS) {
      for (int length : LENGTHS) {
        double[][] points = gaussian(3, depth, random);
        double[][] columns = gaussian(depth, length, random);
        float[][] squares = Matrices.squaredDistances(rounded(points), rounded(columns), length);
        for (int i = 0; i < 3 * length; i++) {
          double expected = 0;
          for (int k = 0; k < depth; k++) {
            expected += Math.pow(points[i % 3][k] - columns[k][i / 3], 2);
          }
          assertEquals(expected, squares[i % 3][i / 3], 1e-6 * (1 + expected));
        }
      }
    }
  }

  private static float[][] rounded(double[][] matrix) {
    return Arrays.stream(matrix).map(Matrices::rounded).toArray(float[][]::new);
  }
}
