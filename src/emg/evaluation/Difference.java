package emg.evaluation;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;

/**
 * All that a paired t-test says. Where {@link PairedTest} gives no p, there is no spread to judge
 * by, and only the mean is a number.
 *
 * @param margin half the width of the mean's 95% interval
 * @param effect the mean over the standard deviation of the differences: Cohen's d for pairs
 * @param wilcoxon the p-value of the signed-rank test, which makes no allowance for overlap
 */
public record Difference(
    double mean, double margin, double t, int freedom, double effect, double p, double wilcoxon) {
  /** The overlap is that of {@link PairedTest#of}. */
  public static Difference of(double[] first, double[] second, double overlap) {
    int n = first.length;
    double[] differences = IntStream.range(0, n).mapToDouble(i -> first[i] - second[i]).toArray();
    PairedTest test = PairedTest.of(first, second, overlap);
    double sd = Math.sqrt(StatUtils.variance(differences));
    double spread = sd < SignedRanks.NEGLIGIBLE ? Double.NaN : sd;
    return new Difference(
        test.difference(),
        Double.isNaN(spread) ? spread : margin(differences, overlap),
        test.difference() / (spread * Math.sqrt(1.0 / n + overlap)),
        n - 1,
        test.difference() / spread,
        test.p(),
        n < 2 ? Double.NaN : SignedRanks.p(differences));
  }

  /** Half the width of the 95% interval of some values' mean; NaN for one value. */
  public static double margin(double[] values, double overlap) {
    int n = values.length;
    return n < 2
        ? Double.NaN
        : new TDistribution(null, n - 1).inverseCumulativeProbability(0.975)
            * Math.sqrt(StatUtils.variance(values) * (1.0 / n + overlap));
  }

  /** P-values adjusted for their number (Holm 1979). A NaN is no test, and stays. */
  public static double[] holm(double[] p) {
    List<Integer> order =
        IntStream.range(0, p.length)
            .filter(i -> !Double.isNaN(p[i]))
            .boxed()
            .sorted(Comparator.comparingDouble(i -> p[i]))
            .toList();
    double[] adjusted = p.clone();
    double highest = 0;
    for (int rank = 0; rank < order.size(); rank++) {
      highest = Math.max(highest, (order.size() - rank) * p[order.get(rank)]);
      adjusted[order.get(rank)] = Math.min(1, highest);
    }
    return adjusted;
  }
}
