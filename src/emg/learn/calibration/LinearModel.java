package emg.learn.calibration;

import emg.learn.Model;
import emg.learn.Probabilities;
import emg.linear.Rows;
import emg.linear.Sums;
import java.util.Arrays;

/** The softmax of a linear score for each class. */
public record LinearModel(double[][] weights, double[] offsets) implements Model {
  private static final long serialVersionUID = 1L;

  @Override
  public double[][] probabilities(double[][] rows) {
    return Rows.map(rows, row -> Probabilities.softmax(scores(row)));
  }

  double[] scores(double[] row) {
    double[] scores = new double[offsets.length];
    Arrays.setAll(scores, c -> offsets[c] + Sums.ofProducts(weights[c], row));
    return scores;
  }
}
