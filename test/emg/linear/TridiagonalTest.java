package emg.linear;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import emg.testing.Signals;
import java.util.Arrays;
import java.util.Random;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.Test;

public class TridiagonalTest {
  @Test
  public void keepsTheEigenvaluesThatCommonsMathFinds() {
    Random random = new Random(1);
    for (int n = 2; n <= 40; n++) {
      double[][] vectors = new double[n][];
      int length = 2 * n;
      Arrays.setAll(vectors, i -> Signals.noise(random, length, 1.0 / length));
      RealMatrix rows = MatrixUtils.createRealMatrix(vectors);
      RealMatrix products = rows.multiply(rows.transpose());
      double[] expected = new EigenDecomposition(products).getRealEigenvalues();
      double[][] withSpareRow = Arrays.copyOf(products.getData(), n + 1);
      withSpareRow[n] = new double[n];

      Tridiagonal reduced = Tridiagonal.of(withSpareRow, n, n % 3 > 0);
      double[] beside = Arrays.copyOfRange(reduced.beside(), 1, n);
      assertArrayEquals(
          expected, new EigenDecomposition(reduced.diagonal(), beside).getRealEigenvalues(), 1e-14);

      Bidiagonal factor = reduced.factor(0).orElseThrow();
      double inverses = Arrays.stream(expected).map(value -> 1 / value).sum();
      assertEquals(products.getTrace(), factor.sumOfSquares(), 1e-14);
      assertEquals(inverses, factor.sumOfInverseSquares(), 1e-12 * inverses);
    }
  }
}
