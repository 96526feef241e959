package emg.learn.calibration;

import emg.Parallel;
import emg.feature.RobustColumns;
import emg.learn.Probabilities;
import emg.learn.Thinning;
import emg.linear.Matrices;
import emg.linear.Rows;
import java.util.stream.IntStream;

/** Finds the wiring that brings unlabelled rows nearest to the class means of labelled ones. */
final class WiringSearch {
  private static final double SHRINKAGE = 0.3;
  private static final int SAMPLE = 500;
  private static final double LEAST_GAIN = 1e-9;

  /** Columns of logarithms with less variance than this are constant but for rounding. */
  private static final double CONSTANT = 1e-18;

  private final RobustColumns layout;
  private final double[] mean;
  private final double[] variances;
  private final double[][] precision;

  /** Scores a centred row x by xᵀ P x less its squared distance from each centred class mean. */
  private final LinearModel nearness;

  WiringSearch(RobustColumns layout, CentredRows labelled, Moments moments) {
    this.layout = layout;
    mean = labelled.mean();
    variances = Rows.variances(labelled.rows());
    precision = moments.precision(SHRINKAGE).matrix();
    double[][] means = Rows.map(moments.means(), row -> Rows.minus(row, mean));
    double[][] weights = Matrices.product(means, precision);
    double[] offsets = new double[means.length];
    for (int c = 0; c < means.length; c++) {
      offsets[c] = -Matrices.dot(weights[c], means[c]);
      Matrices.scale(weights[c], 2);
    }
    nearness = new LinearModel(weights, offsets);
  }

  /** Turns guessed rings only if the channels, as they are, fit worse by so large a share. */
  Wiring find(double[][] unlabelled, Rings rings, double leastGain) {
    CentredRows sample =
        CentredRows.of(Thinning.select(unlabelled, Thinning.evenly(unlabelled.length, SAMPLE)));
    double[][] centred = Rows.map(sample.rows(), row -> Rows.minus(row, sample.mean()));
    Rings.Order best =
        rings.cheapest(
            sources -> {
              boolean[] negated = negated(agreement(sample.mean(), sources));
              return cost(centred, sample.scatter(), FeatureRewiring.of(layout, sources, negated));
            });
    Rings.Order order = rings.isGuess() ? best.ifGaining(leastGain) : best;
    double[][] agreement = agreement(sample.mean(), order.sources());
    boolean[] negated = negated(agreement);
    return new Wiring(
        order.sources(),
        negated,
        new SwapEvidence(agreement, negated).swapped(),
        order.rings(),
        order.margin(),
        best.gain() > order.gain());
  }

  /** The mean squared Mahalanobis distance to the nearest class mean. */
  private double cost(double[][] centred, double[][] scatter, FeatureRewiring rewiring) {
    Parallel.stopIfInterrupted();
    int[] from = rewiring.columns();
    double[] signs = rewiring.factors();
    double sum = 0;
    for (int i = 0; i < from.length; i++) {
      for (int j = 0; j <= i; j++) {
        double products = scatter[Math.max(from[i], from[j])][Math.min(from[i], from[j])];
        sum += (i == j ? 1 : 2) * signs[i] * signs[j] * precision[i][j] * products;
      }
    }
    for (double[] row : centred) {
      double[] scores = nearness.scores(rewiring.apply(row));
      sum -= scores[Probabilities.winner(scores)];
    }
    return sum / centred.length;
  }

  /** For each two channels, how far their mean covariances have the sign of the labelled ones. */
  private double[][] agreement(double[] unlabelledMean, int[] sources) {
    double[] turned = FeatureRewiring.of(layout, sources).apply(unlabelledMean);
    double[][] agreement = new double[sources.length][sources.length];
    for (int a = 0; a < sources.length; a++) {
      for (int b = 0; b < a; b++) {
        for (int j : new int[] {layout.pair(a, b), layout.pairs() + layout.pair(a, b)}) {
          agreement[a][b] += variances[j] > CONSTANT ? turned[j] * mean[j] / variances[j] : 0;
        }
        agreement[b][a] = agreement[a][b];
      }
    }
    return agreement;
  }

  /**
   * The channels to negate for the most agreement, never more than half. Each move negates a run of
   * channels: two swapped neighbours agree with each other, so correcting one alone can look worse.
   */
  private static boolean[] negated(double[][] agreement) {
    boolean[] negated = new boolean[agreement.length];
    for (int[] run = bestRun(agreement, negated);
        run.length > 0;
        run = bestRun(agreement, negated)) {
      IntStream.of(run).forEach(c -> negated[c] = !negated[c]);
    }
    if (2 * IntStream.range(0, negated.length).filter(c -> negated[c]).count() > negated.length) {
      IntStream.range(0, negated.length).forEach(c -> negated[c] = !negated[c]);
    }
    return negated;
  }

  /** The run whose negation gains most, or none. */
  private static int[] bestRun(double[][] agreement, boolean[] negated) {
    int[] best = {};
    double most = 0;
    for (int first = 0; first < negated.length; first++) {
      double gain = 0;
      for (int last = first; last < negated.length; last++) {
        for (int other = 0; other < negated.length; other++) {
          boolean isInRun = other >= first && other < last;
          boolean agrees = negated[last] == negated[other];
          gain += (isInRun == agrees ? 2 : -2) * agreement[last][other];
        }
        if (gain > most + LEAST_GAIN) {
          most = gain;
          best = IntStream.rangeClosed(first, last).toArray();
        }
      }
    }
    return best;
  }
}
