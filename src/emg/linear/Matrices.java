package emg.linear;

/**
 * The loops in which the learners and the matrix decompositions spend their time. A matrix is an
 * array of rows.
 *
 * <p>The JIT compiler vectorises a loop that treats every index alike, but not a sum over the
 * index. So products add multiples of whole rows, a few at a time to save loads and stores; with a
 * larger body a loop is no longer vectorised, and takes four times as long. Each element goes
 * through the same operations in the same order whatever the shapes around it, which makes a row's
 * result the same alone and in a batch.
 */
public final class Matrices {
  /** The compiler tunes a loop to the lengths that it has seen, so short rows get their own. */
  private static final int SHORT_ROW = 16;

  /** So many floats of four columns stay in the cache while all points pass. */
  private static final int TILE = 4096;

  private Matrices() {}

  public static double dot(double[] a, double[] b) {
    return Sums.ofProducts(a, b);
  }

  public static void scale(double[] row, double factor) {
    for (int j = 0; j < row.length; j++) {
      row[j] *= factor;
    }
  }

  /** A row in single precision. */
  public static float[] rounded(double[] row) {
    float[] rounded = new float[row.length];
    for (int j = 0; j < row.length; j++) {
      rounded[j] = (float) row[j];
    }
    return rounded;
  }

  /** The transpose of a matrix that has at least one row. */
  public static double[][] transpose(double[][] matrix) {
    double[][] result = Zeros.of(matrix[0].length, matrix.length);
    int i = 0;
    for (; i + 4 <= matrix.length; i += 4) {
      double[] w = matrix[i];
      double[] x = matrix[i + 1];
      double[] y = matrix[i + 2];
      double[] z = matrix[i + 3];
      for (int j = 0; j < result.length; j++) {
        double[] column = result[j];
        column[i] = w[j];
        column[i + 1] = x[j];
        column[i + 2] = y[j];
        column[i + 3] = z[j];
      }
    }
    for (; i < matrix.length; i++) {
      for (int j = 0; j < result.length; j++) {
        result[j][i] = matrix[i][j];
      }
    }
    return result;
  }

  /** The product a b, where b has at least one row. */
  public static double[][] product(double[][] a, double[][] b) {
    double[][] result = new double[a.length][b[0].length];
    for (int i = 0; i < a.length; i++) {
      addCombination(result[i], a[i], b, b[0].length);
    }
    return result;
  }

  /** Adds rowsᵀ rows, of at least one row, to the lower triangle of a matrix. */
  public static void addLowerScatter(double[][] triangle, double[][] rows) {
    double[] column = new double[rows.length];
    for (int i = 0; i < triangle.length; i++) {
      for (int k = 0; k < rows.length; k++) {
        column[k] = rows[k][i];
      }
      addCombination(triangle[i], column, rows, i + 1);
    }
  }

  /** Adds factor × row to the first elements of sum. */
  public static void addMultiple(double[] sum, double factor, double[] row, int length) {
    for (int j = 0; j < length; j++) {
      sum[j] += factor * row[j];
    }
  }

  /** Adds factors[k] × rows[k], for every row, to the first elements of sum. */
  public static void addCombination(double[] sum, double[] factors, double[][] rows, int length) {
    int k = 0;
    for (; k + 4 <= rows.length; k += 4) {
      if (length < SHORT_ROW) {
        addFourShort(sum, factors, rows, k, length);
      } else {
        addFour(sum, factors, rows, k, length);
      }
    }
    for (; k < rows.length; k++) {
      addMultiple(sum, factors[k], rows[k], length);
    }
  }

  /** Adds factors[k] × rows[k], for every row, to sum. */
  public static void addCombination(float[] sum, float[] factors, float[][] rows) {
    int k = 0;
    for (; k + 2 <= rows.length; k += 2) {
      addTwo(sum, factors[k], rows[k], factors[k + 1], rows[k + 1]);
    }
    if (k < rows.length) {
      addTwo(sum, factors[k], rows[k], 0, rows[k]);
    }
  }

  /**
   * The squared distance from each point to each of count others, which are stored a coordinate to
   * an array. Differences are taken first, so close points far from the origin lose no precision.
   */
  public static float[][] squaredDistances(float[][] points, float[][] columns, int count) {
    float[][] sums = Zeros.floats(points.length, count);
    int tile = points.length == 1 ? count : TILE;
    for (int from = 0; from < count; from += tile) {
      int to = Math.min(count, from + tile);
      int k = 0;
      for (; k + 4 <= columns.length; k += 4) {
        for (int p = 0; p < points.length; p++) {
          addFourSquares(sums[p], points[p], columns, k, from, to);
        }
      }
      for (; k + 2 <= columns.length; k += 2) {
        for (int p = 0; p < points.length; p++) {
          addTwoSquares(sums[p], points[p], columns, k, from, to);
        }
      }
      for (; k < columns.length; k++) {
        for (int p = 0; p < points.length; p++) {
          addSquare(sums[p], points[p][k], columns[k], from, to);
        }
      }
    }
    return sums;
  }

  private static void addFour(double[] sum, double[] factors, double[][] rows, int k, int length) {
    double a = factors[k];
    double b = factors[k + 1];
    double c = factors[k + 2];
    double d = factors[k + 3];
    double[] w = rows[k];
    double[] x = rows[k + 1];
    double[] y = rows[k + 2];
    double[] z = rows[k + 3];
    for (int j = 0; j < length; j++) {
      sum[j] += (a * w[j] + b * x[j]) + (c * y[j] + d * z[j]);
    }
  }

  private static void addFourShort(double[] sum, double[] f, double[][] rows, int k, int length) {
    for (int j = 0; j < length; j++) {
      sum[j] +=
          (f[k] * rows[k][j] + f[k + 1] * rows[k + 1][j])
              + (f[k + 2] * rows[k + 2][j] + f[k + 3] * rows[k + 3][j]);
    }
  }

  private static void addTwo(float[] sum, float a, float[] x, float b, float[] y) {
    for (int j = 0; j < sum.length; j++) {
      sum[j] += a * x[j] + b * y[j];
    }
  }

  private static void addFourSquares(
      float[] sum, float[] point, float[][] columns, int k, int from, int to) {
    float a = point[k];
    float b = point[k + 1];
    float c = point[k + 2];
    float d = point[k + 3];
    float[] w = columns[k];
    float[] x = columns[k + 1];
    float[] y = columns[k + 2];
    float[] z = columns[k + 3];
    for (int j = from; j < to; j++) {
      float p = w[j] - a;
      float q = x[j] - b;
      float r = y[j] - c;
      float s = z[j] - d;
      sum[j] = sum[j] + (p * p + q * q) + (r * r + s * s);
    }
  }

  private static void addTwoSquares(
      float[] sum, float[] point, float[][] columns, int k, int from, int to) {
    float a = point[k];
    float b = point[k + 1];
    float[] x = columns[k];
    float[] y = columns[k + 1];
    for (int j = from; j < to; j++) {
      float p = x[j] - a;
      float q = y[j] - b;
      sum[j] += p * p + q * q;
    }
  }

  private static void addSquare(float[] sum, float a, float[] x, int from, int to) {
    for (int j = from; j < to; j++) {
      float p = x[j] - a;
      sum[j] += p * p;
    }
  }
}
