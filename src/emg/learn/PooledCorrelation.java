package emg.learn;

import emg.Parallel;
import emg.linear.Matrices;
import emg.linear.SymmetricEigen;
import emg.linear.Zeros;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;

/**
 * The pooled within-class correlation R, shrunk to (1 − s) R + s I.
 *
 * @param spectrum the positive eigenvalues of R
 * @param features the number of features with spread; the others are zero rows of R
 */
record PooledCorrelation(SymmetricEigen spectrum, int features, double shrinkage) {
  private static final int ROWS_AT_ONCE = 32;

  /** The rows are summed in parts that do not depend on the thread count. */
  private static final int MAX_PARTS = 8;

  private static final int MIN_PART_ROWS = 4000;

  /** An empty shrinkage asks for Ledoit and Wolf's estimate. */
  static PooledCorrelation of(Examples examples, ClassMoments moments, OptionalDouble shrinkage) {
    SymmetricEigen spectrum =
        examples.size() < examples.features()
            ? SymmetricEigen.ofScatter(
                moments.residuals(examples, 0, Zeros.of(examples.size(), examples.features())))
            : SymmetricEigen.of(scatter(examples, moments)).positivePart();
    return new PooledCorrelation(
        spectrum,
        moments.usedFeatures(),
        shrinkage.orElseGet(() -> ledoitWolf(examples, moments, spectrum.values())));
  }

  /** The rank before shrinkage. */
  int rank() {
    return spectrum.values().length;
  }

  /** Multiplies a vector by a negative power of the matrix; −1 gives the pseudo-inverse. */
  double[] timesPower(double[] vector, double power) {
    double[] along = new double[rank()];
    double[] result = new double[vector.length];
    boolean hasRest = rank() < features && shrinkage > SymmetricEigen.NEGLIGIBLE;
    double rest = hasRest ? Math.pow(shrinkage, power) : 0;
    for (int k = 0; k < along.length; k++) {
      double value = (1 - shrinkage) * spectrum.values()[k] + shrinkage;
      along[k] = Matrices.dot(spectrum.vectors()[k], vector) * (Math.pow(value, power) - rest);
    }
    Matrices.addCombination(result, along, spectrum.vectors(), result.length);
    Matrices.addMultiple(result, rest, vector, result.length);
    return result;
  }

  private static double[][] scatter(Examples examples, ClassMoments moments) {
    long size = examples.size();
    int parts = (int) Math.max(1, Math.min(MAX_PARTS, size / MIN_PART_ROWS));
    List<double[][]> sums =
        Parallel.map(
            parts,
            Parallel.ALL_CORES,
            p ->
                scatter(
                    examples, moments, (int) (size * p / parts), (int) (size * (p + 1) / parts)));
    double[][] total = sums.get(0);
    for (double[][] sum : sums.subList(1, parts)) {
      for (int i = 0; i < total.length; i++) {
        Matrices.addMultiple(total[i], 1, sum[i], i + 1);
      }
    }
    return total;
  }

  private static double[][] scatter(Examples examples, ClassMoments moments, int from, int to) {
    double[][] triangle = new double[examples.features()][];
    for (int i = 0; i < triangle.length; i++) {
      triangle[i] = new double[i + 1];
    }
    double[][] room = Zeros.of(ROWS_AT_ONCE, triangle.length);
    for (int i = from; i < to; i += ROWS_AT_ONCE) {
      Parallel.stopIfInterrupted();
      double[][] some = Arrays.copyOf(room, Math.min(ROWS_AT_ONCE, to - i));
      Matrices.addLowerScatter(triangle, moments.residuals(examples, i, some));
    }
    return triangle;
  }

  /** The sampling variance of R over its squared distance from I (Ledoit and Wolf 2004). */
  private static double ledoitWolf(Examples examples, ClassMoments moments, double[] eigenvalues) {
    double fourthPowers = 0;
    double total = 0;
    double[][] room = Zeros.of(1, examples.features());
    for (int i = 0; i < examples.size(); i++) {
      double[] residual = moments.residuals(examples, i, room)[0];
      double square = Matrices.dot(residual, residual);
      fourthPowers += square * square / examples.weights()[i];
      total += examples.weights()[i];
    }
    double squaredNorm = Matrices.dot(eigenvalues, eigenvalues);
    double variance = fourthPowers - squaredNorm / total;
    double distance = squaredNorm - moments.usedFeatures();
    boolean isIdentity = distance <= SymmetricEigen.NEGLIGIBLE * squaredNorm;
    return isIdentity ? 0 : Math.max(0, Math.min(1, variance / distance));
  }
}
