package emg.linear;

import emg.Parallel;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Solves equations with a symmetric, positive definite matrix A, by way of A = Lᵀ L with L lower
 * triangular. That order lets every loop run over the start of a row.
 */
public final class Cholesky {
  /** So many finished rows stay in the cache while they are taken off all the others. */
  private static final int BLOCK = 32;

  private static final int ROWS_A_TASK = 256;

  private final double[][] factor;

  private Cholesky(double[][] factor) {
    this.factor = factor;
  }

  /**
   * Factorises a matrix in place. Only its lower triangle is read.
   *
   * @return nothing if the matrix is not positive definite
   */
  public static Optional<Cholesky> of(double[][] lower) {
    for (int end = lower.length; end > 0; end -= BLOCK) {
      int start = Math.max(0, end - BLOCK);
      for (int i = end - 1; i >= start; i--) {
        subtract(lower[i], i, Arrays.copyOfRange(lower, i + 1, end));
        if (!(lower[i][i] > 0)) {
          return Optional.empty();
        }
        Matrices.scale(lower[i], 1 / Math.sqrt(lower[i][i]));
      }
      double[][] block = Arrays.copyOfRange(lower, start, end);
      int tasks = (start + ROWS_A_TASK - 1) / ROWS_A_TASK;
      Parallel.forEach(
          tasks,
          Parallel.ALL_CORES,
          task -> {
            for (int i = task; i < start; i += tasks) {
              subtract(lower[i], i, block);
            }
          });
    }
    return Optional.of(new Cholesky(lower));
  }

  /** The x for which A x is the given vector. */
  public double[] solve(double[] right) {
    double[] x = right.clone();
    for (int i = x.length - 1; i >= 0; i--) {
      x[i] /= factor[i][i];
      Matrices.addMultiple(x, -x[i], factor[i], i);
    }
    for (int i = 0; i < x.length; i++) {
      double sum = 0;
      for (int j = 0; j < i; j++) {
        sum += factor[i][j] * x[j];
      }
      x[i] = (x[i] - sum) / factor[i][i];
    }
    return x;
  }

  /** The natural logarithm of A's determinant. */
  public double logDeterminant() {
    return 2 * IntStream.range(0, factor.length).mapToDouble(i -> Math.log(factor[i][i])).sum();
  }

  private static void subtract(double[] row, int index, double[][] finished) {
    double[] multiples = new double[finished.length];
    Arrays.setAll(multiples, k -> -finished[k][index]);
    Matrices.addCombination(row, multiples, finished, index + 1);
  }
}
