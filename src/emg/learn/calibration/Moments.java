package emg.learn.calibration;

import emg.learn.Model;
import emg.linear.Matrices;
import emg.linear.Rows;
import emg.linear.Sums;
import java.util.Arrays;
import java.util.function.UnaryOperator;

/**
 * All that an LDA needs of some rows. Those of two sets of rows can be joined.
 *
 * @param totals the weight of each class
 * @param scatter about the class means, as a lower triangle
 */
record Moments(double[] totals, double[][] means, double[][] scatter) {
  /** Adds factor × v vᵀ to a lower triangle. */
  static void addSquare(double[][] triangle, double factor, double[] v) {
    for (int i = 0; i < v.length; i++) {
      Matrices.addMultiple(triangle[i], factor * v[i], v, i + 1);
    }
  }

  /** As if every row counted so many times. */
  Moments times(double weight) {
    UnaryOperator<double[]> scaled = row -> Arrays.stream(row).map(x -> weight * x).toArray();
    return new Moments(scaled.apply(totals), means, Rows.map(scatter, scaled));
  }

  /** As if a shift were added to every row. */
  Moments shifted(double[] shift) {
    return new Moments(totals, Rows.map(means, mean -> Rows.plus(mean, shift)), scatter);
  }

  /** Of these rows, which must have every class, and others. */
  Moments and(Moments other) {
    double[] sums = Rows.plus(totals, other.totals);
    double[][] joined = new double[scatter.length][];
    Arrays.setAll(joined, i -> Rows.plus(scatter[i], other.scatter[i]));
    double[][] centres = Rows.map(means, double[]::clone);
    for (int c = 0; c < sums.length; c++) {
      double[] gap = Rows.minus(other.means[c], means[c]);
      double share = other.totals[c] / sums[c];
      Matrices.addMultiple(centres[c], share, gap, gap.length);
      addSquare(joined, totals[c] * share, gap);
    }
    return new Moments(sums, centres, joined);
  }

  Precision precision(double shrinkage) {
    return Precision.of(scatter, Math.max(1, Sums.of(totals) - totals.length), shrinkage);
  }

  /** The LDA with equal priors, whose scores are divided by a temperature. */
  Model discriminant(double shrinkage, double temperature) {
    Precision precision = precision(shrinkage);
    double[] centre = Rows.mean(means);
    double[][] weights = new double[means.length][];
    double[] offsets = new double[means.length];
    for (int c = 0; c < means.length; c++) {
      double[] mean = Rows.minus(means[c], centre);
      weights[c] = precision.times(mean);
      Matrices.scale(weights[c], 1 / temperature);
      offsets[c] = -Matrices.dot(weights[c], Rows.plus(means[c], centre)) / 2;
    }
    return new LinearModel(weights, offsets);
  }
}
