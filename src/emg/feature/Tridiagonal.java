package emg.feature;

import static emg.Fused.multiplyAdd;

import java.util.Arrays;
import java.util.Optional;

/**
 * A symmetric tridiagonal matrix.
 *
 * @param besideSquared the squares of the entries beside the diagonal; 0 for the last row
 */
record Tridiagonal(double[] diagonal, double[] besideSquared) {
  private record Reflection(double[] v, double[] w) {}

  /**
   * One with the eigenvalues of a symmetric matrix of a norm near 1, which is overwritten.
   *
   * <p>A Householder reflection I − vvᵀ on both sides clears the last row, and takes vwᵀ + wvᵀ from
   * the rest, with w = Av − (vᵀAv / 2) v. One sweep does that and forms Av for the next reflection.
   *
   * @param matrix of n rows and columns, and at least one spare row, since rows go two at a time
   */
  static Tridiagonal of(double[][] matrix, int n) {
    double[] diagonal = new double[n];
    double[] besideSquared = new double[n];
    double[] v = new double[n + 1];
    double[] w = new double[n + 1];
    double[] nextV = new double[n + 1];
    double[] nextW = new double[n + 1];
    Reflection last = new Reflection(v, w);
    Reflection next = new Reflection(nextV, nextW);
    for (int size = n - 1; size >= 0; size--) {
      for (int j = 0; j <= size; j++) {
        nextV[j] = matrix[size][j] - v[size] * w[j] - w[size] * v[j];
      }
      diagonal[size] = nextV[size];
      nextV[size] = 0;
      if (size > 0) {
        besideSquared[size - 1] = toReflector(nextV, size);
      }
      Arrays.fill(nextW, 0);
      for (int i = 0; i < size; i += 2) {
        sweep(matrix[i], matrix[i + 1], i, size, last, next);
      }
      double half = Sums.ofProducts(nextV, nextW, size) / 2;
      for (int j = 0; j < size; j++) {
        v[j] = nextV[j];
        w[j] = nextW[j] - half * nextV[j];
      }
    }
    return new Tridiagonal(diagonal, besideSquared);
  }

  /**
   * The Cholesky factor of T − shift I, which exists if every eigenvalue of T is above the shift.
   */
  Optional<Bidiagonal> factor(double shift) {
    double[] pivots = new double[diagonal.length];
    double[] above = new double[diagonal.length];
    for (int i = 0; i < pivots.length; i++) {
      pivots[i] = diagonal[i] - shift - (i > 0 ? above[i - 1] : 0);
      if (!(pivots[i] > 0)) {
        return Optional.empty();
      }
      above[i] = besideSquared[i] / pivots[i];
    }
    return Optional.of(new Bidiagonal(pivots, above));
  }

  /**
   * Overwrites a row by the v that clears all but its last entry, and returns that one's square.
   */
  private static double toReflector(double[] v, int size) {
    double squaredNorm = Sums.ofProducts(v, v, size);
    double norm = Math.copySign(Math.sqrt(squaredNorm), v[size - 1]);
    v[size - 1] += norm;
    double scale =
        Math.abs(norm) > DirectReduction.NEGLIGIBLE ? 1 / Math.sqrt(norm * v[size - 1]) : 0;
    for (int j = 0; j < size; j++) {
      v[j] *= scale;
    }
    return squaredNorm;
  }

  /** Takes vwᵀ + wvᵀ from rows i and i + 1, and adds their share of Av to the next w. */
  private static void sweep(
      double[] first, double[] second, int i, int size, Reflection last, Reflection next) {
    double[] v = last.v();
    double[] w = last.w();
    double[] product = next.w();
    double firstV = -v[i];
    double firstW = -w[i];
    double firstWeight = next.v()[i];
    double secondV = -v[i + 1];
    double secondW = -w[i + 1];
    double secondWeight = next.v()[i + 1];
    for (int j = 0; j < size; j++) {
      double a = multiplyAdd(firstV, w[j], multiplyAdd(firstW, v[j], first[j]));
      double b = multiplyAdd(secondV, w[j], multiplyAdd(secondW, v[j], second[j]));
      double sum = multiplyAdd(firstWeight, a, multiplyAdd(secondWeight, b, product[j]));
      first[j] = a;
      second[j] = b;
      product[j] = sum;
    }
  }
}
