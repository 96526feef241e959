package emg.learn;

import emg.EmgException;
import emg.Parallel;
import emg.Text;
import emg.linear.Cholesky;
import emg.linear.Matrices;
import java.util.Arrays;

/**
 * Ridge regression with a Gaussian kernel on standardised rows, for any number of targets at the
 * price of one. It solves (K + ridge / weight) A = Y − mean Y, and predicts k A + mean Y.
 */
public final class KernelRegression implements Model {
  private static final long serialVersionUID = 1L;

  /** The median distance is taken among so many rows. */
  private static final int SAMPLE = 300;

  private static final int ROWS_AT_ONCE = 16;

  /** What turns the predictions of 0/1 targets into the scores of a softmax. */
  private static final double CONFIDENCE = 8;

  private final Standardizer scaling;
  private final double inverseWidth;
  private final RbfKernel kernel;
  private final double[] means;
  private final double[][] coefficients;

  /**
   * How to train.
   *
   * @param sharpness g in the kernel exp(−g d² / m), where d is the distance between two rows and m
   *     the median of d²
   * @param mostRows of more rows, so many evenly spaced ones are used
   */
  public record Settings(double sharpness, double ridge, int mostRows) {
    /** The usual settings for classes. */
    public static final Settings CLASSES = new Settings(0.3, 0.03, 2500);
  }

  private KernelRegression(
      double[][] rows, double[] weights, double[][] targets, Settings settings) {
    scaling = Standardizer.fit(rows, weights);
    double[][] sample = scaling.apply(Thinning.select(rows, Thinning.evenly(rows.length, SAMPLE)));
    inverseWidth = Math.sqrt(settings.sharpness() / MedianDistance.squared(sample));
    float[][] points = points(rows);
    kernel = RbfKernel.of(points, rows[0].length);
    means = Standardizer.means(targets, weights);
    Cholesky system =
        Cholesky.of(matrix(points, weights, settings.ridge()))
            .orElseThrow(
                () ->
                    new EmgException(
                        "-ridge "
                            + Text.number(settings.ridge())
                            + " is too small for rows that are so alike. Use a larger one."));
    coefficients = Matrices.transpose(targets);
    Parallel.forEach(
        means.length,
        Parallel.ALL_CORES,
        t ->
            coefficients[t] =
                system.solve(Arrays.stream(coefficients[t]).map(y -> y - means[t]).toArray()));
  }

  /**
   * Learns numbers.
   *
   * @param rows at least one, of finite features
   * @param weights how many rows each row counts as, above 0
   * @param targets for each row, a finite value of each target
   */
  public static KernelRegression fit(
      double[][] rows, double[] weights, double[][] targets, Settings settings) {
    int[] kept = Thinning.evenly(rows.length, settings.mostRows());
    return new KernelRegression(
        Thinning.select(rows, kept),
        Thinning.select(weights, kept),
        Thinning.select(targets, kept),
        settings);
  }

  /** Learns classes, as a 0/1 target for each. */
  public static KernelRegression fit(Examples examples, Settings settings) {
    int[] kept = Thinning.byClass(examples.labels(), settings.mostRows());
    double[][] targets = new double[kept.length][examples.classes()];
    for (int i = 0; i < kept.length; i++) {
      targets[i][examples.labels()[kept[i]]] = 1;
    }
    return new KernelRegression(
        Thinning.select(examples.rows(), kept),
        Thinning.select(examples.weights(), kept),
        targets,
        settings);
  }

  /** Each target's value for each row. No row's result depends on the other rows. */
  public double[][] predict(double[][] rows) {
    double[][] predictions = new double[rows.length][means.length];
    for (int from = 0; from < rows.length; from += ROWS_AT_ONCE) {
      int to = Math.min(rows.length, from + ROWS_AT_ONCE);
      float[][] similarities = kernel.rows(points(Arrays.copyOfRange(rows, from, to)));
      for (int i = from; i < to; i++) {
        float[] row = similarities[i - from];
        Arrays.setAll(predictions[i], t -> means[t] + dot(row, coefficients[t]));
      }
    }
    return predictions;
  }

  /** For a model of classes: the softmax of 8 times the predictions. */
  @Override
  public double[][] probabilities(double[][] rows) {
    double[][] scores = predict(rows);
    for (int i = 0; i < scores.length; i++) {
      Matrices.scale(scores[i], CONFIDENCE);
      scores[i] = Probabilities.softmax(scores[i]);
    }
    return scores;
  }

  /** How many training rows it keeps. */
  public int size() {
    return kernel.size();
  }

  /** The distance between standardised rows at which the kernel is 1 / e. */
  public double width() {
    return 1 / inverseWidth;
  }

  private float[][] points(double[][] rows) {
    float[][] points = new float[rows.length][];
    for (int i = 0; i < rows.length; i++) {
      double[] scaled = scaling.apply(rows[i]);
      Matrices.scale(scaled, inverseWidth);
      points[i] = Matrices.rounded(scaled);
    }
    return points;
  }

  /** The lower triangle of K + ridge / weight. */
  private double[][] matrix(float[][] points, double[] weights, double ridge) {
    double[][] lower = new double[points.length][];
    Parallel.forEach(
        (points.length + ROWS_AT_ONCE - 1) / ROWS_AT_ONCE,
        Parallel.ALL_CORES,
        task -> {
          int from = task * ROWS_AT_ONCE;
          int to = Math.min(points.length, from + ROWS_AT_ONCE);
          float[][] rows =
              Matrices.squaredDistances(Arrays.copyOfRange(points, from, to), kernel.columns(), to);
          for (int i = from; i < to; i++) {
            float[] row = rows[i - from];
            RbfKernel.decay(row);
            lower[i] = new double[i + 1];
            for (int j = 0; j < i; j++) {
              lower[i][j] = row[j];
            }
            lower[i][i] = 1 + ridge / weights[i];
          }
        });
    return lower;
  }

  private static double dot(float[] a, double[] b) {
    double sum = 0;
    for (int j = 0; j < a.length; j++) {
      sum += a[j] * b[j];
    }
    return sum;
  }
}
