package emg.learn.calibration;

import emg.feature.RobustColumns;
import emg.learn.Model;
import emg.learn.Thinning;
import emg.linear.Cholesky;
import emg.linear.Matrices;
import emg.linear.Rows;
import emg.linear.Sums;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A model of robust features that outlasts dead channels. A channel is dead in a window if its
 * waveform length is far under those of training, both in itself and beside the other channels'.
 * Its columns are then replaced by their likeliest values given the others, were all Gaussian.
 *
 * @param precision the inverse of the training rows' covariance
 * @param lowest for each channel, the ln WL under which it may be dead
 * @param lowestBeside the same, less the median over the channels
 */
public record DeadChannelModel(
    Model model,
    RobustColumns layout,
    double[] mean,
    double[][] precision,
    double[] lowest,
    double[] lowestBeside)
    implements Model {
  private static final long serialVersionUID = 1L;

  /** The precision's size grows with the fourth power of the channels. */
  private static final int MOST_CHANNELS = 32;

  private static final int MOST_ROWS = 2500;
  private static final double SHRINKAGE = 0.1;
  private static final double QUIETEST_PERCENT = 1;
  private static final double MARGIN = Math.log(5);

  /**
   * Wraps a model that was trained on these rows, unless they have too few channels or too many.
   */
  public static Model around(Model model, RobustColumns layout, double[][] training) {
    if (layout.channels() < 2 || layout.channels() > MOST_CHANNELS) {
      return model;
    }
    double[][] rows = Thinning.select(training, Thinning.evenly(training.length, MOST_ROWS));
    CentredRows cloud = CentredRows.of(rows);
    double[][] levels = Rows.map(rows, row -> layout.block(row, RobustColumns.WL));
    return new DeadChannelModel(
        model,
        layout,
        cloud.mean(),
        Precision.of(cloud.scatter(), rows.length, SHRINKAGE).matrix(),
        limits(levels),
        limits(Rows.map(levels, DeadChannelModel::besideOthers)));
  }

  @Override
  public double[][] probabilities(double[][] rows) {
    return model.probabilities(Rows.map(rows, this::mend));
  }

  private double[] mend(double[] row) {
    double[] levels = layout.block(row, RobustColumns.WL);
    double[] beside = besideOthers(levels);
    int[] lost =
        IntStream.range(0, levels.length)
            .filter(c -> levels[c] < lowest[c] && beside[c] < lowestBeside[c])
            .flatMap(layout::columnsOf)
            .filter(j -> precision[j][j] > 0)
            .distinct()
            .toArray();
    if (lost.length == 0) {
      return row;
    }
    double[] known = Rows.minus(row, mean);
    IntStream.of(lost).forEach(j -> known[j] = 0);
    double[][] equations = Thinning.select(precision, lost);
    double[] pulls = Arrays.stream(equations).mapToDouble(p -> Sums.ofProducts(p, known)).toArray();
    double[] deviations =
        Cholesky.of(Rows.map(equations, p -> Thinning.select(p, lost))).orElseThrow().solve(pulls);
    double[] mended = row.clone();
    for (int k = 0; k < lost.length; k++) {
      mended[lost[k]] = mean[lost[k]] - deviations[k];
    }
    return mended;
  }

  /** Less the upper median, which is a live channel's while at most half are dead. */
  private static double[] besideOthers(double[] levels) {
    double[] sorted = levels.clone();
    Arrays.sort(sorted);
    return Arrays.stream(levels).map(level -> level - sorted[sorted.length / 2]).toArray();
  }

  private static double[] limits(double[][] levels) {
    return Arrays.stream(Matrices.transpose(levels))
        .mapToDouble(channel -> Loudness.percentile(channel, QUIETEST_PERCENT) - MARGIN)
        .toArray();
  }
}
