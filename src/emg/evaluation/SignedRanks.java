package emg.evaluation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The two-tailed signed-rank test (Wilcoxon 1945). Commons Math's ranks zeros with the rest, and
 * its exact form ignores ties, both of which accuracies often have.
 */
final class SignedRanks {
  /** Less than this is rounding in scores that are equal. */
  static final double NEGLIGIBLE = 1e-9;

  private static final int MOST_EXACT = 100;

  private SignedRanks() {}

  /** Zeros are dropped and ties share their rank. Exact up to 100 pairs, and normal beyond. */
  static double p(double[] differences) {
    List<Double> sorted =
        Arrays.stream(differences)
            .filter(d -> Math.abs(d) >= NEGLIGIBLE)
            .boxed()
            .sorted(Comparator.comparingDouble(Math::abs))
            .toList();
    int n = sorted.size();
    // Twice a shared rank is a whole number.
    int[] ranks = new int[n];
    int from = 0;
    while (from < n) {
      int to = from + 1;
      while (to < n && Math.abs(sorted.get(to)) - Math.abs(sorted.get(from)) < NEGLIGIBLE) {
        to++;
      }
      Arrays.fill(ranks, from, to, from + to + 1);
      from = to;
    }
    int total = n * (n + 1);
    int positive = IntStream.range(0, n).filter(i -> sorted.get(i) > 0).map(i -> ranks[i]).sum();
    int smaller = Math.min(positive, total - positive);
    if (n > MOST_EXACT) {
      double sd = Math.sqrt(Arrays.stream(ranks).mapToDouble(r -> (double) r * r).sum()) / 2;
      return 2 * new NormalDistribution(null, total / 2.0, sd).cumulativeProbability(smaller);
    }
    double[] chance = new double[smaller + 1];
    chance[0] = 1;
    for (int rank : ranks) {
      for (int sum = smaller; sum >= 0; sum--) {
        chance[sum] = (chance[sum] + (sum >= rank ? chance[sum - rank] : 0)) / 2;
      }
    }
    return Math.min(1, 2 * StatUtils.sum(chance));
  }
}
