package emg.linear;

import static emg.linear.Fused.multiplyAdd;

import emg.Parallel;
import java.util.Arrays;
import java.util.Optional;

/**
 * A symmetric tridiagonal matrix.
 *
 * @param beside entry i joins row i − 1 to row i; 0 for the first row
 */
record Tridiagonal(double[] diagonal, double[] beside) {
  private record Reflection(double[] v, double[] w) {}

  /**
   * One with the eigenvalues of a symmetric matrix of a norm near 1. The first i entries of its row
   * i are overwritten by the v that cleared them.
   *
   * <p>A Householder reflection I − vvᵀ on both sides clears the last row, and takes vwᵀ + wvᵀ from
   * the rest, with w = Av − (vᵀAv / 2) v. One sweep does that and forms Av for the next reflection.
   *
   * @param matrix of n rows and columns, and at least one spare row, since rows go two at a time
   * @param fused whether to save time by rounding in a way that depends on the processor
   */
  static Tridiagonal of(double[][] matrix, int n, boolean fused) {
    double[] diagonal = new double[n];
    double[] beside = new double[n];
    double[] v = new double[n + 1];
    double[] w = new double[n + 1];
    double[] nextV = new double[n + 1];
    double[] nextW = new double[n + 1];
    Reflection last = new Reflection(v, w);
    Reflection next = new Reflection(nextV, nextW);
    for (int size = n - 1; size >= 0; size--) {
      Parallel.stopIfInterrupted();
      for (int j = 0; j <= size; j++) {
        nextV[j] = matrix[size][j] - v[size] * w[j] - w[size] * v[j];
      }
      diagonal[size] = nextV[size];
      nextV[size] = 0;
      if (size > 0) {
        beside[size] = Householder.toReflector(nextV, size, size - 1);
      }
      Arrays.fill(nextW, 0);
      for (int i = 0; i < size; i += 2) {
        sweep(matrix[i], matrix[i + 1], i, size, last, next, fused);
      }
      System.arraycopy(nextV, 0, matrix[size], 0, size);
      double half = Sums.ofProducts(nextV, nextW, size) / 2;
      for (int j = 0; j < size; j++) {
        v[j] = nextV[j];
        w[j] = nextW[j] - half * nextV[j];
      }
    }
    return new Tridiagonal(diagonal, beside);
  }

  /** The basis, as rows, in which a matrix is tridiagonal, from what {@link #of} left in it. */
  static double[][] basis(double[][] reflectors, int n) {
    double[][] basis = Zeros.of(n, n);
    double[] image = new double[n];
    for (int i = 0; i < n; i++) {
      Parallel.stopIfInterrupted();
      basis[i][i] = 1;
      Arrays.fill(image, 0);
      Matrices.addCombination(image, reflectors[i], Arrays.copyOf(basis, i), i);
      for (int k = 0; k < i; k++) {
        Matrices.addMultiple(basis[k], -reflectors[i][k], image, i);
      }
    }
    return n == 0 ? basis : Matrices.transpose(basis);
  }

  /**
   * The Cholesky factor of T − shift I, which exists if every eigenvalue of T is above the shift.
   */
  Optional<Bidiagonal> factor(double shift) {
    double[] pivots = new double[diagonal.length];
    double[] above = new double[diagonal.length];
    for (int i = 0; i < pivots.length; i++) {
      if (i > 0) {
        above[i - 1] = beside[i] * beside[i] / pivots[i - 1];
      }
      pivots[i] = diagonal[i] - shift - (i > 0 ? above[i - 1] : 0);
      if (!(pivots[i] > 0)) {
        return Optional.empty();
      }
    }
    return Optional.of(new Bidiagonal(pivots, above));
  }

  /** Takes vwᵀ + wvᵀ from rows i and i + 1, and adds their share of Av to the next w. */
  private static void sweep(
      double[] first,
      double[] second,
      int i,
      int size,
      Reflection last,
      Reflection next,
      boolean fused) {
    double[] v = last.v();
    double[] w = last.w();
    double[] product = next.w();
    double firstV = -v[i];
    double firstW = -w[i];
    double firstWeight = next.v()[i];
    double secondV = -v[i + 1];
    double secondW = -w[i + 1];
    double secondWeight = next.v()[i + 1];
    if (fused) {
      for (int j = 0; j < size; j++) {
        double a = multiplyAdd(firstV, w[j], multiplyAdd(firstW, v[j], first[j]));
        double b = multiplyAdd(secondV, w[j], multiplyAdd(secondW, v[j], second[j]));
        double sum = multiplyAdd(firstWeight, a, multiplyAdd(secondWeight, b, product[j]));
        first[j] = a;
        second[j] = b;
        product[j] = sum;
      }
    } else {
      for (int j = 0; j < size; j++) {
        first[j] += firstV * w[j] + firstW * v[j];
        second[j] += secondV * w[j] + secondW * v[j];
        product[j] += firstWeight * first[j] + secondWeight * second[j];
      }
    }
  }
}
