package emg.learn.calibration;

import emg.learn.Discriminant;
import emg.learn.Examples;
import emg.learn.KernelRegression;
import emg.learn.Model;
import emg.linear.Matrices;
import emg.linear.Rows;
import java.util.Arrays;
import java.util.OptionalDouble;

/** The mean of the probabilities of a softened LDA and of kernel ridge. */
public record BlendedModel(Model linear, KernelRegression kernel) implements Model {
  static final double SHRINKAGE = 0.1;

  /** Divides the LDA's scores, which are far too sure on overlapping windows. */
  static final double TEMPERATURE = 5;

  private static final long serialVersionUID = 1L;

  public static BlendedModel fit(Examples examples) {
    Discriminant linear = Discriminant.fit(examples, OptionalDouble.of(SHRINKAGE), true);
    Arrays.stream(linear.coefficients()).forEach(row -> Matrices.scale(row, 1 / TEMPERATURE));
    Matrices.scale(linear.intercepts(), 1 / TEMPERATURE);
    return new BlendedModel(
        linear, KernelRegression.fit(examples, KernelRegression.Settings.CLASSES));
  }

  @Override
  public double[][] probabilities(double[][] rows) {
    double[][] mean = linear.probabilities(rows);
    double[][] second = kernel.probabilities(rows);
    for (int i = 0; i < rows.length; i++) {
      mean[i] = Rows.plus(mean[i], second[i]);
      Matrices.scale(mean[i], 0.5);
    }
    return mean;
  }
}
