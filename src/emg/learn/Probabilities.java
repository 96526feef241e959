package emg.learn;

import emg.linear.Matrices;
import java.util.Arrays;

/** Turns the scores of the classes into probabilities, keeping the winner. */
public final class Probabilities {
  private Probabilities() {}

  /** The index of the first largest score. */
  public static int winner(double[] scores) {
    int best = 0;
    for (int c = 1; c < scores.length; c++) {
      if (scores[c] > scores[best]) {
        best = c;
      }
    }
    return best;
  }

  /** Probabilities in proportion to exp(score). */
  public static double[] softmax(double[] scores) {
    double largest = scores[winner(scores)];
    double[] shares = new double[scores.length];
    double sum = 0;
    for (int c = 0; c < scores.length; c++) {
      shares[c] = Math.exp(scores[c] - largest);
      sum += shares[c];
    }
    Matrices.scale(shares, 1 / sum);
    return shares;
  }

  /** The probabilities nearest to the scores: all move by one amount, and stop at 0. */
  public static double[] nearestDistribution(double[] scores) {
    double largest = scores[winner(scores)];
    double[] ascending = Arrays.stream(scores).map(score -> score - largest).sorted().toArray();
    double sum = 0;
    double lift = 1;
    for (int count = 1; count <= scores.length; count++) {
      sum += ascending[scores.length - count];
      lift = Math.min(lift, (1 - sum) / count);
    }
    double[] shares = new double[scores.length];
    for (int c = 0; c < shares.length; c++) {
      shares[c] = Math.max(0, scores[c] - largest + lift);
    }
    return shares;
  }
}
