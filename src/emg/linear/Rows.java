package emg.linear;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Sums and averages of rows. None changes its arguments. */
public final class Rows {
  private Rows() {}

  public static double[] plus(double[] a, double[] b) {
    double[] sum = a.clone();
    Matrices.addMultiple(sum, 1, b, sum.length);
    return sum;
  }

  public static double[] minus(double[] a, double[] b) {
    double[] difference = a.clone();
    Matrices.addMultiple(difference, -1, b, difference.length);
    return difference;
  }

  /** The sum of factors[k] × rows[k]. */
  public static double[] combination(double[] factors, double[][] rows) {
    return Matrices.product(new double[][] {factors}, rows)[0];
  }

  /** Of at least one row. */
  public static double[] mean(double[][] rows) {
    double[] shares = new double[rows.length];
    Arrays.fill(shares, 1.0 / rows.length);
    return combination(shares, rows);
  }

  /** Of each column, with the number of rows as divisor. */
  public static double[] variances(double[][] rows) {
    double[] mean = mean(rows);
    double[] variances = new double[mean.length];
    for (double[] row : rows) {
      for (int j = 0; j < mean.length; j++) {
        variances[j] += (row[j] - mean[j]) * (row[j] - mean[j]);
      }
    }
    Matrices.scale(variances, 1.0 / rows.length);
    return variances;
  }

  public static double[][] map(double[][] rows, UnaryOperator<double[]> change) {
    return Arrays.stream(rows).map(change).toArray(double[][]::new);
  }

  /** The rows of one matrix, and then those of another. */
  public static double[][] stack(double[][] first, double[][] second) {
    return Stream.of(first, second).flatMap(Arrays::stream).toArray(double[][]::new);
  }
}
