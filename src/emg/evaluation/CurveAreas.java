package emg.evaluation;

import java.util.Arrays;

/**
 * The areas under one class's curves of a score, as Weka defines them. NaN stands for an area that
 * the rows leave undefined.
 *
 * @param roc the chance that a row of the class scores above one of another, with a tie as half
 * @param precisionRecall the mean, over the rows of the class, of the precision at their score
 */
public record CurveAreas(double roc, double precisionRecall) {
  /**
   * Only the scores of the class's own rows are sorted, and the others are counted between them.
   */
  public static CurveAreas of(double[] scores, boolean[] isOwn, double[] weights) {
    double[] steps = steps(scores, isOwn);
    double[] own = new double[steps.length];
    // Odd places are the steps, and even ones the gaps around them.
    double[] others = new double[2 * steps.length + 1];
    double allOwn = 0;
    double allOthers = 0;
    for (int i = 0; i < scores.length; i++) {
      int step = Arrays.binarySearch(steps, scores[i] + 0.0);
      if (isOwn[i]) {
        own[step] += weights[i];
        allOwn += weights[i];
      } else {
        others[step >= 0 ? 2 * step + 1 : -2 * step - 2] += weights[i];
        allOthers += weights[i];
      }
    }
    double wins = 0;
    double precision = 0;
    double ownAbove = 0;
    double othersAbove = 0;
    for (int step = steps.length - 1; step >= 0; step--) {
      double tied = others[2 * step + 1];
      double recallBefore = ownAbove / allOwn;
      ownAbove += own[step];
      othersAbove += others[2 * step + 2] + tied;
      if (own[step] > 0) {
        wins += own[step] * (allOthers - othersAbove + tied / 2);
        precision += ownAbove / (ownAbove + othersAbove) * (ownAbove / allOwn - recallBefore);
      }
    }
    return new CurveAreas(wins / (allOthers * allOwn), allOwn > 0 ? precision : Double.NaN);
  }

  /** The distinct scores of the class's rows, rising. Adding 0 makes −0 the same as 0. */
  private static double[] steps(double[] scores, boolean[] isOwn) {
    double[] steps = new double[scores.length];
    int count = 0;
    for (int i = 0; i < scores.length; i++) {
      if (isOwn[i]) {
        steps[count++] = scores[i] + 0.0;
      }
    }
    Arrays.sort(steps, 0, count);
    int distinct = 0;
    for (int i = 0; i < count; i++) {
      if (i == 0 || steps[i] > steps[i - 1]) {
        steps[distinct++] = steps[i];
      }
    }
    return Arrays.copyOf(steps, distinct);
  }
}
