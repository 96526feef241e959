package emg.learn;

import emg.linear.Matrices;
import java.util.Arrays;

/**
 * The class means, and each feature's pooled spread around them with the divisor N − K.
 *
 * @param shares each class's share of the total weight
 * @param scaling centres on the overall mean and gives unit spread within the classes
 * @param varies whether a feature differs between any rows, which one without such spread may do
 */
record ClassMoments(
    double[][] means, double[] shares, double divisor, Standardizer scaling, boolean[] varies) {

  static ClassMoments of(Examples examples) {
    double[] shares = examples.classWeights();
    double[][] means = classMeans(examples, shares);
    double total = Arrays.stream(shares).sum();
    Matrices.scale(shares, 1 / total);
    double divisor = Math.max(total - examples.classes(), Double.MIN_NORMAL);

    double[] magnitudes = Standardizer.magnitudes(examples.rows());
    double[] inverses = Arrays.stream(magnitudes).map(m -> 1 / m).toArray();
    double[] squares = new double[magnitudes.length];
    for (int i = 0; i < examples.size(); i++) {
      double[] mean = means[examples.labels()[i]];
      addSquares(squares, examples.rows()[i], mean, inverses, examples.weights()[i]);
    }
    Standardizer between = Standardizer.fit(means, shares);
    double[] factors = new double[squares.length];
    boolean[] varies = new boolean[squares.length];
    for (int j = 0; j < factors.length; j++) {
      factors[j] = Standardizer.factor(Math.sqrt(squares[j] / divisor), magnitudes[j]);
      varies[j] = factors[j] > 0 || between.factors()[j] > 0;
    }
    Standardizer scaling = new Standardizer(between.centres(), factors);
    return new ClassMoments(means, shares, divisor, scaling, varies);
  }

  /** The number of features that have spread within the classes. */
  int usedFeatures() {
    return (int) Arrays.stream(scaling.factors()).filter(factor -> factor > 0).count();
  }

  double[][] scaledMeans() {
    return scaling.apply(means);
  }

  /**
   * Fills some arrays with the deviations from their class of the rows from one on, so scaled that
   * the scatter of all is a correlation.
   */
  double[][] residuals(Examples examples, int from, double[][] residuals) {
    double[] factors = scaling.factors();
    for (int i = from; i < from + residuals.length; i++) {
      double[] row = examples.rows()[i];
      double[] mean = means[examples.labels()[i]];
      double root = Math.sqrt(examples.weights()[i]) / Math.sqrt(divisor);
      double[] residual = residuals[i - from];
      for (int j = 0; j < residual.length; j++) {
        residual[j] = (row[j] - mean[j]) * factors[j] * root;
      }
    }
    return residuals;
  }

  /** Sums differences from each class's first row, which makes the mean of a constant exact. */
  private static double[][] classMeans(Examples examples, double[] classWeights) {
    double[][] firsts = new double[examples.classes()][];
    double[][] means = new double[examples.classes()][examples.features()];
    for (int i = 0; i < examples.size(); i++) {
      int label = examples.labels()[i];
      double[] row = examples.rows()[i];
      if (firsts[label] == null) {
        firsts[label] = row;
      }
      addDifferences(means[label], row, firsts[label], examples.weights()[i] / classWeights[label]);
    }
    for (int c = 0; c < means.length; c++) {
      Matrices.addMultiple(means[c], 1, firsts[c], examples.features());
    }
    return means;
  }

  private static void addDifferences(double[] sums, double[] row, double[] origin, double weight) {
    for (int j = 0; j < sums.length; j++) {
      sums[j] += weight * (row[j] - origin[j]);
    }
  }

  private static void addSquares(
      double[] sums, double[] row, double[] mean, double[] factors, double weight) {
    for (int j = 0; j < sums.length; j++) {
      double deviation = (row[j] - mean[j]) * factors[j];
      sums[j] += weight * deviation * deviation;
    }
  }
}
