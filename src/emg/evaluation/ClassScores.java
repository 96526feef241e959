package emg.evaluation;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** Scores beyond the share of rows that are correct. */
public final class ClassScores {
  private ClassScores() {}

  /** The mean recall of the classes that occur. */
  public static double balancedAccuracy(ConfusionMatrix matrix) {
    return mean(matrix, matrix::recall);
  }

  /** The balanced accuracy of any guess: one in the number of classes that occur. */
  public static double chance(ConfusionMatrix matrix) {
    return 1.0 / IntStream.range(0, matrix.size()).filter(k -> matrix.actual(k) > 0).count();
  }

  /** The mean F-measure of the classes that occur or are predicted. */
  public static double macroF1(ConfusionMatrix matrix) {
    return mean(matrix, matrix::fMeasure);
  }

  /**
   * The mean score if each subject gets the pipeline that is best on the others. Pipelines that tie
   * there count equally.
   *
   * @param scores by pipeline, then by subject, of whom there are two or more
   */
  public static double chosenOnOthers(double[][] scores) {
    double[] sums = Arrays.stream(scores).mapToDouble(StatUtils::sum).toArray();
    double[] chosen = new double[scores[0].length];
    Arrays.setAll(
        chosen,
        s -> {
          double best =
              IntStream.range(0, sums.length)
                  .mapToDouble(k -> sums[k] - scores[k][s])
                  .max()
                  .orElseThrow();
          return IntStream.range(0, sums.length)
              .filter(k -> sums[k] - scores[k][s] > best - SignedRanks.NEGLIGIBLE)
              .mapToDouble(k -> scores[k][s])
              .average()
              .orElseThrow();
        });
    return StatUtils.mean(chosen);
  }

  private static double mean(ConfusionMatrix matrix, IntToDoubleFunction share) {
    return IntStream.range(0, matrix.size())
        .mapToDouble(share)
        .filter(Double::isFinite)
        .average()
        .orElse(Double.NaN);
  }
}
