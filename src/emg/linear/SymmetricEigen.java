package emg.linear;

import emg.Parallel;
import java.util.Arrays;

/**
 * The eigenvalues of a symmetric matrix, largest first, and their unit vectors as rows.
 *
 * <p>Householder reflections make the matrix tridiagonal, and implicit QR steps with Wilkinson's
 * shift make it diagonal. Commons Math does the same, but walks along columns, which is several
 * times slower, and judges convergence against each eigenvalue, which can fail when many are zero.
 */
public record SymmetricEigen(double[] values, double[][] vectors) {
  /** An eigenvalue under this share of the largest is taken for zero. */
  public static final double NEGLIGIBLE = 1e-12;

  private static final int MAX_STEPS_PER_VALUE = 60;
  private static final double LEAST_SQUARE = 1e-280;

  /** Decomposes a matrix, of which only the lower triangle is read. */
  public static SymmetricEigen of(double[][] lower) {
    int n = lower.length;
    double unit = unit(lower);
    double[][] matrix = mirrored(lower, unit);
    Tridiagonal reduced = Tridiagonal.of(matrix, n, false);
    double[] diagonal = reduced.diagonal();
    double[][] basis = Tridiagonal.basis(matrix, n);
    diagonalize(diagonal, reduced.beside(), basis);
    Matrices.scale(diagonal, unit);
    return sorted(diagonal, basis);
  }

  /** The whole matrix in some unit, with a spare row. */
  private static double[][] mirrored(double[][] lower, double unit) {
    double[][] matrix = Zeros.of(lower.length + 1, lower.length);
    for (int i = 0; i < lower.length; i++) {
      for (int j = 0; j <= i; j++) {
        matrix[i][j] = lower[i][j] / unit;
        matrix[j][i] = matrix[i][j];
      }
    }
    return matrix;
  }

  /** By insertion, in place. For the small matrix of a window, streams would outweigh the rest. */
  private static SymmetricEigen sorted(double[] values, double[][] basis) {
    double[][] vectors = Arrays.copyOf(basis, values.length);
    for (int i = 1; i < values.length; i++) {
      double value = values[i];
      double[] vector = vectors[i];
      int place = i;
      for (; place > 0 && Double.compare(-values[place - 1], -value) > 0; place--) {
        values[place] = values[place - 1];
        vectors[place] = vectors[place - 1];
      }
      values[place] = value;
      vectors[place] = vector;
    }
    return new SymmetricEigen(values, vectors);
  }

  /** The positive part of rowsᵀ rows, found from the smaller rows rowsᵀ. For few, long rows. */
  public static SymmetricEigen ofScatter(double[][] rows) {
    double[][] gram = new double[rows.length][rows.length];
    if (rows[0].length > 0) {
      Matrices.addLowerScatter(gram, Matrices.transpose(rows));
    }
    SymmetricEigen small = of(gram).positivePart();
    double[][] vectors = Matrices.product(small.vectors, rows);
    for (int k = 0; k < vectors.length; k++) {
      Matrices.scale(vectors[k], 1 / Math.sqrt(small.values[k]));
    }
    return new SymmetricEigen(small.values, vectors);
  }

  /** Without the eigenvalues that are zero but for rounding. */
  public SymmetricEigen positivePart() {
    int rank = (int) Arrays.stream(values).filter(v -> v > NEGLIGIBLE * values[0]).count();
    return new SymmetricEigen(Arrays.copyOf(values, rank), Arrays.copyOf(vectors, rank));
  }

  /** A power of two near the largest magnitude, so that dividing by it rounds nothing. */
  private static double unit(double[][] lower) {
    double largest = Double.MIN_NORMAL;
    for (int i = 0; i < lower.length; i++) {
      for (int j = 0; j <= i; j++) {
        largest = Math.max(largest, Math.abs(lower[i][j]));
      }
    }
    return Math.scalb(1.0, Math.getExponent(largest));
  }

  private static void diagonalize(double[] diagonal, double[] beside, double[][] basis) {
    double size = 0;
    for (int i = 0; i < diagonal.length; i++) {
      size = Math.max(size, Math.abs(diagonal[i]) + Math.abs(beside[i]));
    }
    double tiny = Math.ulp(size);
    for (int last = diagonal.length - 1; last > 0; last--) {
      Parallel.stopIfInterrupted();
      for (int step = 0; Math.abs(beside[last]) > tiny; step++) {
        if (step == MAX_STEPS_PER_VALUE) {
          throw new IllegalStateException("The eigenvalues did not converge");
        }
        int first = last - 1;
        while (Math.abs(beside[first]) > tiny) {
          first--;
        }
        chase(diagonal, beside, basis, first, last);
      }
    }
  }

  /** One shifted QR step on an unbroken block: rotations chase a bulge down the diagonal. */
  private static void chase(double[] d, double[] e, double[][] basis, int first, int last) {
    double half = (d[last - 1] - d[last]) / 2;
    double root = Math.copySign(length(half, e[last]), half);
    double x = d[first] - d[last] + e[last] * e[last] / (half + root);
    double bulge = e[first + 1];
    for (int k = first; k < last; k++) {
      double r = length(x, bulge);
      double cos = r == 0 ? 1 : x / r;
      double sin = r == 0 ? 0 : bulge / r;
      if (k > first) {
        e[k] = r;
      }
      double t = (d[k + 1] - d[k]) * sin + 2 * cos * e[k + 1];
      d[k] += sin * t;
      d[k + 1] -= sin * t;
      e[k + 1] = cos * t - e[k + 1];
      x = e[k + 1];
      if (k + 1 < last) {
        bulge = sin * e[k + 2];
        e[k + 2] *= cos;
      }
      rotate(basis[k], basis[k + 1], cos, sin);
    }
  }

  /**
   * Math.hypot is many times slower. In the matrix's unit no square overflows, but one may vanish.
   */
  private static double length(double x, double y) {
    double square = x * x + y * y;
    return square > LEAST_SQUARE ? Math.sqrt(square) : Math.hypot(x, y);
  }

  private static void rotate(double[] a, double[] b, double cos, double sin) {
    for (int j = 0; j < a.length; j++) {
      double x = a[j];
      double y = b[j];
      a[j] = cos * x + sin * y;
      b[j] = cos * y - sin * x;
    }
  }
}
