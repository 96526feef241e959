package emg.learn.calibration;

import emg.Parallel;
import emg.linear.Matrices;
import emg.linear.Rows;
import emg.linear.Sums;
import java.util.Arrays;

/**
 * Rows with their mean and their scatter about it. The scatter is the costly part of an LDA, and
 * does not change with the rows' labels or with a shift.
 *
 * @param scatter a lower triangle
 */
record CentredRows(double[][] rows, double[] mean, double[][] scatter) {
  private static final int ROWS_AT_ONCE = 32;

  static CentredRows of(double[][] rows) {
    double[] mean = Rows.mean(rows);
    double[][] scatter = new double[mean.length][];
    Arrays.setAll(scatter, i -> new double[i + 1]);
    for (int from = 0; from < rows.length; from += ROWS_AT_ONCE) {
      Parallel.stopIfInterrupted();
      double[][] some = Arrays.copyOfRange(rows, from, Math.min(rows.length, from + ROWS_AT_ONCE));
      Matrices.addLowerScatter(scatter, Rows.map(some, row -> Rows.minus(row, mean)));
    }
    return new CentredRows(rows, mean, scatter);
  }

  Moments moments(int[] labels, int classes) {
    double[][] membership = new double[rows.length][classes];
    for (int i = 0; i < rows.length; i++) {
      membership[i][labels[i]] = 1;
    }
    return moments(membership);
  }

  /** Row i is in class c with the weight membership[i][c]. A row's weights add up to 1. */
  Moments moments(double[][] membership) {
    double[][] weights = Matrices.transpose(membership);
    double[] totals = Arrays.stream(weights).mapToDouble(Sums::of).toArray();
    double[][] means = Matrices.product(weights, rows);
    double[][] within = Rows.map(scatter, double[]::clone);
    for (int c = 0; c < totals.length; c++) {
      Matrices.scale(means[c], totals[c] > 0 ? 1 / totals[c] : 0);
      Moments.addSquare(within, -totals[c], Rows.minus(means[c], mean));
    }
    return new Moments(totals, means, within);
  }
}
