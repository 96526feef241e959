package emg.linear;

import static emg.linear.Fused.multiplyAdd;

import emg.Parallel;
import java.util.Arrays;
import java.util.Optional;

/**
 * Bidiagonalises a few long vectors through their dot products G, in a quarter of the arithmetic of
 * {@link DirectReduction}. G is made tridiagonal, and its Cholesky factor is the bidiagonal.
 *
 * <p>Squaring loses half the digits of a small singular value, so this declines unless every
 * eigenvalue of G is large enough to leave its root good to about 1e-11 of the largest.
 */
final class GramReduction {
  /** The smallest eigenvalue accepted, as a share of their sum. */
  private static final double SMALLEST = 1e-10;

  /** With fewer, the loops along a row are too short to gain from vectors. */
  private static final int MANY_COLUMNS = 64;

  private GramReduction() {}

  /** Takes the rows of a wide matrix as the vectors, and the columns of a tall one. */
  static Optional<Bidiagonal> of(double[][] matrix) {
    int n = Math.min(matrix.length, matrix[0].length);
    if (2 * n > Math.max(matrix.length, matrix[0].length)) {
      return Optional.empty();
    }
    // Products go three by three, so there is room for two more.
    double[][] products = Zeros.of(n + 2, n + 2);
    if (n < matrix.length && n >= MANY_COLUMNS) {
      multiplyColumns(matrix, products);
    } else {
      multiplyRows(n < matrix.length ? Matrices.transpose(matrix) : matrix, products);
    }
    Tridiagonal reduced = Tridiagonal.of(products, n, true);
    return reduced
        .factor(SMALLEST * Sums.of(reduced.diagonal()))
        .flatMap(accepted -> reduced.factor(0));
  }

  private static void multiplyRows(double[][] vectors, double[][] products) {
    for (int i = 0; i < vectors.length; i += 3) {
      Parallel.stopIfInterrupted();
      for (int j = 0; j <= i; j += 3) {
        multiplyNine(vectors, i, j, products);
      }
    }
  }

  /**
   * Adds multiples of four rows at a time, in a loop that is vectorised as a dot product is not.
   */
  private static void multiplyColumns(double[][] matrix, double[][] products) {
    int n = matrix[0].length;
    double[][] rows = Arrays.copyOf(matrix, (matrix.length + 3) / 4 * 4);
    Arrays.fill(rows, matrix.length, rows.length, new double[n]);
    for (int r = 0; r < rows.length; r += 4) {
      Parallel.stopIfInterrupted();
      for (int i = 0; i < n; i++) {
        addFour(products[i], i, rows[r], rows[r + 1], rows[r + 2], rows[r + 3]);
      }
    }
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < i; j++) {
        products[j][i] = products[i][j];
      }
    }
  }

  private static void addFour(
      double[] sums, int i, double[] w, double[] x, double[] y, double[] z) {
    double a = w[i];
    double b = x[i];
    double c = y[i];
    double d = z[i];
    for (int j = 0; j < i + 1; j++) {
      sums[j] =
          multiplyAdd(
              a, w[j], multiplyAdd(b, x[j], multiplyAdd(c, y[j], multiplyAdd(d, z[j], sums[j]))));
    }
  }

  /** Nine dot products at once, so that no addition waits for another. */
  private static void multiplyNine(double[][] vectors, int i, int j, double[][] products) {
    int last = vectors.length - 1;
    double[] a = vectors[i];
    double[] b = vectors[Math.min(i + 1, last)];
    double[] c = vectors[Math.min(i + 2, last)];
    double[] x = vectors[j];
    double[] y = vectors[Math.min(j + 1, last)];
    double[] z = vectors[Math.min(j + 2, last)];
    double ax = 0;
    double ay = 0;
    double az = 0;
    double bx = 0;
    double by = 0;
    double bz = 0;
    double cx = 0;
    double cy = 0;
    double cz = 0;
    for (int k = 0; k < a.length; k++) {
      ax = multiplyAdd(a[k], x[k], ax);
      ay = multiplyAdd(a[k], y[k], ay);
      az = multiplyAdd(a[k], z[k], az);
      bx = multiplyAdd(b[k], x[k], bx);
      by = multiplyAdd(b[k], y[k], by);
      bz = multiplyAdd(b[k], z[k], bz);
      cx = multiplyAdd(c[k], x[k], cx);
      cy = multiplyAdd(c[k], y[k], cy);
      cz = multiplyAdd(c[k], z[k], cz);
    }
    store(products, i, j, ax, ay, az);
    store(products, i + 1, j, bx, by, bz);
    store(products, i + 2, j, cx, cy, cz);
  }

  private static void store(double[][] products, int i, int j, double x, double y, double z) {
    products[i][j] = x;
    products[i][j + 1] = y;
    products[i][j + 2] = z;
    products[j][i] = x;
    products[j + 1][i] = y;
    products[j + 2][i] = z;
  }
}
