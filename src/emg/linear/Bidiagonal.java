package emg.linear;

import java.util.Arrays;

/**
 * The squared entries of an upper bidiagonal matrix.
 *
 * @param above those to the right of the diagonal; 0 for the last row
 */
record Bidiagonal(double[] diagonal, double[] above) {
  /** One with the singular values of a matrix whose norm is within a few powers of ten of 1. */
  static Bidiagonal of(double[][] matrix) {
    return GramReduction.of(matrix).orElseGet(() -> DirectReduction.of(wideCopy(matrix)));
  }

  private static double[][] wideCopy(double[][] matrix) {
    return matrix.length <= matrix[0].length
        ? Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new)
        : Matrices.transpose(matrix);
  }

  /** Σσ², over the singular values σ. */
  double sumOfSquares() {
    return Sums.of(diagonal) + Sums.of(above);
  }

  /** Σ 1/σ², from the columns of the inverse. It is not finite if a singular value is 0. */
  double sumOfInverseSquares() {
    double column = 1 / diagonal[0];
    double sum = column;
    for (int i = 1; i < diagonal.length; i++) {
      column = (1 + above[i - 1] * column) / diagonal[i];
      sum += column;
    }
    return sum;
  }
}
