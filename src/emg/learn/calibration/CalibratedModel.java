package emg.learn.calibration;

import emg.learn.Model;
import emg.linear.Rows;

/** A model that takes rows of a new wiring, and moves them to where its training rows lay. */
public record CalibratedModel(FeatureRewiring rewiring, double[] shift, Model model)
    implements Model {
  private static final long serialVersionUID = 1L;

  @Override
  public double[][] probabilities(double[][] rows) {
    return model.probabilities(Rows.map(rows, row -> Rows.plus(rewiring.apply(row), shift)));
  }
}
