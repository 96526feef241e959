package emg.learn;

import emg.linear.Matrices;
import java.util.Arrays;
import java.util.OptionalDouble;

/**
 * Linear discriminant analysis with a pseudo-inverse. It inverts the pooled correlation, not the
 * covariance, so no feature's unit changes a prediction.
 *
 * @param scaling gives features unit spread within the classes, and drops those without any
 * @param coefficients of each class, on the scaled features
 * @param separations of each feature, the spread of the class means over the spread within the
 *     classes: infinite if it has only the first, NaN if it is constant
 * @param rank of the correlation before shrinkage
 */
public record Discriminant(
    Standardizer scaling,
    double[][] coefficients,
    double[] intercepts,
    double[] priors,
    double[] separations,
    int rank,
    double shrinkage)
    implements Model {
  private static final long serialVersionUID = 1L;

  /** An empty shrinkage asks for Ledoit and Wolf's estimate. */
  public static Discriminant fit(
      Examples examples, OptionalDouble shrinkage, boolean uniformPriors) {
    ClassMoments moments = ClassMoments.of(examples);
    PooledCorrelation correlation = PooledCorrelation.of(examples, moments, shrinkage);
    double[][] means = moments.scaledMeans();
    double[] priors = moments.shares().clone();
    if (uniformPriors) {
      Arrays.fill(priors, 1.0 / priors.length);
    }
    double[][] coefficients = new double[means.length][];
    double[] intercepts = new double[means.length];
    for (int c = 0; c < means.length; c++) {
      coefficients[c] = correlation.timesPower(means[c], -1);
      intercepts[c] = Math.log(priors[c]) - Matrices.dot(coefficients[c], means[c]) / 2;
    }
    return new Discriminant(
        moments.scaling(),
        coefficients,
        intercepts,
        priors,
        separations(moments, means),
        correlation.rank(),
        correlation.shrinkage());
  }

  @Override
  public double[][] probabilities(double[][] rows) {
    return Arrays.stream(rows).map(this::posteriors).toArray(double[][]::new);
  }

  private double[] posteriors(double[] row) {
    double[] scaled = scaling.apply(row);
    double[] scores = intercepts.clone();
    for (int c = 0; c < scores.length; c++) {
      scores[c] += Matrices.dot(coefficients[c], scaled);
    }
    return Probabilities.softmax(scores);
  }

  private static double[] separations(ClassMoments moments, double[][] means) {
    double[] separations = new double[moments.varies().length];
    for (int j = 0; j < separations.length; j++) {
      double variance = 0;
      for (int c = 0; c < means.length; c++) {
        variance += moments.shares()[c] * means[c][j] * means[c][j];
      }
      double withoutSpread = moments.varies()[j] ? Double.POSITIVE_INFINITY : Double.NaN;
      separations[j] = moments.scaling().factors()[j] > 0 ? Math.sqrt(variance) : withoutSpread;
    }
    return separations;
  }
}
