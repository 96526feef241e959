package emg.linear;

import static emg.learn.Samples.gaussian;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import java.util.Arrays;
import java.util.Random;
import org.junit.Test;

public class SymmetricEigenTest {
  @Test
  public void secondDifferenceMatrixHasItsKnownValues() {
    int n = 20;
    double[][] lower = new double[n][n];
    double[] expected = new double[n];
    for (int i = 0; i < n; i++) {
      lower[i][Math.max(0, i - 1)] = -1;
      lower[i][i] = 2;
      expected[i] = 2 + 2 * Math.cos(Math.PI * (i + 1) / (n + 1));
    }
    assertArrayEquals(expected, SymmetricEigen.of(lower).values(), 1e-13);
  }

  @Test
  public void matricesOfAnyRankAreRebuiltFromOrthonormalVectors() {
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      int n = 1 + random.nextInt(40);
      double[][] rows = gaussian(1 + random.nextInt(50), n, random);
      for (int change = random.nextInt(n + 1); change > 0; change--) {
        int target = random.nextInt(n);
        int source = random.nextInt(n);
        double factor = new double[] {0, 1, 1e-9, 1e-100}[random.nextInt(4)];
        Arrays.stream(rows).forEach(row -> row[target] = factor * row[source]);
      }
      double[][] matrix = Matrices.product(Matrices.transpose(rows), rows);
      SymmetricEigen eigen = SymmetricEigen.of(matrix);
      double[][] columns = Matrices.transpose(eigen.vectors());
      for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
          double sum = 0;
          for (int k = 0; k < n; k++) {
            sum += eigen.values()[k] * columns[i][k] * columns[j][k];
          }
          assertEquals(matrix[i][j], sum, 1e-13 * eigen.values()[0]);
          assertEquals(i == j ? 1 : 0, Matrices.dot(columns[i], columns[j]), 1e-13);
        }
      }
    }
  }

  @Test
  public void fewLongRowsGiveWhatTheirScatterGives() {
    double[][] rows = gaussian(6, 30, new Random(2));
    rows[5] = rows[0];
    SymmetricEigen direct =
        SymmetricEigen.of(Matrices.product(Matrices.transpose(rows), rows)).positivePart();
    SymmetricEigen indirect = SymmetricEigen.ofScatter(rows);
    assertEquals(5, direct.values().length);
    assertArrayEquals(direct.values(), indirect.values(), 1e-11);
    for (int k = 0; k < 5; k++) {
      assertEquals(1, Math.abs(Matrices.dot(direct.vectors()[k], indirect.vectors()[k])), 1e-11);
    }
  }
}
