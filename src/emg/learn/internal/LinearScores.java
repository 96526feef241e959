package emg.learn.internal;

import emg.internal.linear.Rows;
import emg.internal.linear.Sums;
import emg.learn.Model;
import java.util.Arrays;

/** The softmax of a linear score for each class. */
record LinearScores(double[][] weights, double[] offsets) implements Model {
  private static final long serialVersionUID = 1L;

  @Override
  public double[][] probabilities(double[][] rows) {
    return Rows.map(rows, row -> Scores.softmax(scores(row)));
  }

  double[] scores(double[] row) {
    double[] scores = new double[offsets.length];
    Arrays.setAll(scores, c -> offsets[c] + Sums.ofProducts(weights[c], row));
    return scores;
  }
}
