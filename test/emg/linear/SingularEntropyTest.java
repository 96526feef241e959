package emg.linear;

import static org.junit.Assert.assertEquals;

import emg.testing.Signals;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.junit.Test;

public class SingularEntropyTest {
  private final Random random = new Random(1);

  @Test
  public void matricesOfAnyShapeMatchCommonsMath() {
    for (int run = 0; run < 200; run++) {
      assertMatchesCommonsMath(noise(1 + random.nextInt(20), 1 + random.nextInt(20)));
    }
    assertMatchesCommonsMath(noise(38, 129));
    for (int rows = 199; rows < 203; rows++) {
      assertMatchesCommonsMath(noise(rows, 65));
    }
  }

  @Test
  public void sparseMatricesWithZeroRowsAndColumnsMatchCommonsMath() {
    for (int run = 0; run < 2000; run++) {
      double[][] matrix = new double[1 + random.nextInt(8)][1 + random.nextInt(8)];
      for (double[] row : matrix) {
        Arrays.setAll(row, j -> random.nextInt(4) == 0 ? random.nextInt(3) : 0);
      }
      matrix[random.nextInt(matrix.length)][random.nextInt(matrix[0].length)] = 1;
      assertMatchesCommonsMath(MatrixUtils.createRealMatrix(matrix));
    }
  }

  @Test
  public void tinyZeroAndRepeatedValuesKeepTheirAccuracy() {
    assertRecovers(i -> Math.pow(10, -i));
    assertRecovers(i -> i < 3 ? 1 + i : 0);
    assertRecovers(i -> i == 0 ? 1 : 1e-9);
    assertRecovers(i -> 1);
    assertRecovers(i -> 1 + 1e-15 * i);
  }

  @Test
  public void longRowsKeepNineDigitsOnBothSidesOfTheQuickReductionsLimit() {
    RealMatrix left = new QRDecomposition(noise(25, 25)).getQ();
    RealMatrix right = new QRDecomposition(noise(80, 80)).getQ().getSubMatrix(0, 24, 0, 79);
    for (double small = 1; small > 1e-12; small /= 3) {
      double[] values = new double[25];
      Arrays.fill(values, small);
      values[0] = 1;
      double[][] matrix =
          left.multiply(MatrixUtils.createRealDiagonalMatrix(values)).multiply(right).getData();
      assertEquals(small > 1e-5, GramReduction.of(matrix).isPresent());
      assertEquals(entropy(values), SingularEntropy.of(matrix), 1e-9);
    }
  }

  private void assertRecovers(IntToDoubleFunction value) {
    double[] values = new double[25];
    Arrays.setAll(values, value);
    RealMatrix left = new QRDecomposition(noise(25, 25)).getQ();
    RealMatrix right = new QRDecomposition(noise(40, 40)).getQ().getSubMatrix(0, 24, 0, 39);
    assertEntropyOf(
        values, left.multiply(MatrixUtils.createRealDiagonalMatrix(values)).multiply(right));
  }

  private static void assertMatchesCommonsMath(RealMatrix matrix) {
    assertEntropyOf(new SingularValueDecomposition(matrix).getSingularValues(), matrix);
  }

  private static void assertEntropyOf(double[] values, RealMatrix matrix) {
    assertEquals(entropy(values), SingularEntropy.of(matrix.getData()), 1e-12);
  }

  private static double entropy(double[] values) {
    double sum = Arrays.stream(values).sum();
    return Arrays.stream(values).filter(v -> v > 0).map(v -> -v / sum * Math.log(v / sum)).sum();
  }

  private RealMatrix noise(int rows, int columns) {
    double[][] matrix = new double[rows][];
    Arrays.setAll(matrix, i -> Signals.noise(random, columns, 1));
    return MatrixUtils.createRealMatrix(matrix);
  }
}
