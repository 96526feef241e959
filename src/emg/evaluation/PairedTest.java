package emg.evaluation;

import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;

/**
 * A two-tailed paired t-test.
 *
 * @param difference the mean of the first values minus the mean of the second
 * @param p NaN if there is only one pair, or every pair differs by the same amount: the test then
 *     has no spread to judge the difference by
 */
public record PairedTest(double difference, double p) {
  /** Differences under this are rounding in percentages that are equal. */
  private static final double NEGLIGIBLE = 1e-9;

  /**
   * Tests two series of percentages.
   *
   * @param overlap 0 for independent pairs, such as subjects. For folds, which share training rows,
   *     the ratio of test to training rows: the correction of Nadeau and Bengio 2003
   */
  public static PairedTest of(double[] first, double[] second, double overlap) {
    int n = first.length;
    double[] differences = IntStream.range(0, n).mapToDouble(i -> first[i] - second[i]).toArray();
    double mean = StatUtils.mean(differences);
    if (n < 2) {
      return new PairedTest(mean, Double.NaN);
    } else if (Math.abs(mean) < NEGLIGIBLE) {
      return new PairedTest(0, 1);
    }
    double sd = Math.sqrt(StatUtils.variance(differences));
    double t = Math.abs(mean) / (sd * Math.sqrt(1.0 / n + overlap));
    return new PairedTest(
        mean,
        sd >= NEGLIGIBLE
            ? 2 * new TDistribution(null, n - 1).cumulativeProbability(-t)
            : Double.NaN);
  }
}
