package emg.linear;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Random;
import org.junit.Test;

public class CholeskyTest {
  @Test
  public void solvesSystemsOfAnySizeAndGivesTheirDeterminant() {
    // The matrix r^|i − j| has the determinant (1 − r²)^(n − 1).
    for (int n : new int[] {1, 2, 31, 32, 33, 600}) {
      double[][] matrix = new double[n][n];
      for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
          matrix[i][j] = Math.pow(0.9, Math.abs(i - j));
        }
      }
      double[] x = new Random(n).doubles(n).toArray();
      double[] right = Matrices.product(new double[][] {x}, matrix)[0];
      Cholesky system = Cholesky.of(matrix).orElseThrow();
      assertArrayEquals(x, system.solve(right), 1e-10);
      assertEquals((n - 1) * Math.log(0.19), system.logDeterminant(), 1e-9);
    }
  }

  @Test
  public void indefiniteMatrixHasNoFactor() {
    assertTrue(Cholesky.of(new double[][] {{1}, {2, 1}}).isEmpty());
  }
}
