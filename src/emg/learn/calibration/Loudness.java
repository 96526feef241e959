package emg.learn.calibration;

import emg.feature.RobustColumns;
import emg.learn.Probabilities;
import emg.linear.Sums;
import java.util.Arrays;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/** How loud a row of robust features is: the mean over the channels of one block. */
record Loudness(RobustColumns layout, int block) {
  private static final double LOUD_PERCENT = 95;
  private static final double PAUSE_MARGIN = 0.4;

  /** MAV that varies less than this share of WL's variance is mostly an offset. */
  private static final double DROWNED = 0.25;

  /** By ln MAV, or by ln WL if an offset drowns that in any of the sets of rows. */
  static Loudness suiting(RobustColumns layout, double[][]... sets) {
    Loudness usual = new Loudness(layout, RobustColumns.MAV);
    Loudness steady = new Loudness(layout, RobustColumns.WL);
    boolean isDrowned =
        Stream.of(sets)
            .anyMatch(
                rows ->
                    StatUtils.variance(usual.of(rows))
                        < DROWNED * StatUtils.variance(steady.of(rows)));
    return isDrowned ? steady : usual;
  }

  /** With linear interpolation between the values, as in NumPy. */
  static double percentile(double[] values, double percent) {
    return new Percentile()
        .withEstimationType(Percentile.EstimationType.R_7)
        .evaluate(values, percent);
  }

  /** The quietest class. */
  int rest(LabelledRows known) {
    return Probabilities.winner(
        Arrays.stream(of(known.classMeans())).map(level -> -level).toArray());
  }

  /**
   * Passes the rows that are not much quieter than the quietest class, allowing for a lower gain.
   */
  Predicate<double[]> noPause(double[][] rows, LabelledRows known) {
    double lostGain =
        Math.max(
            0, percentile(of(known.rows()), LOUD_PERCENT) - percentile(of(rows), LOUD_PERCENT));
    double least = StatUtils.min(of(known.classMeans())) - lostGain - PAUSE_MARGIN;
    return row -> of(row) >= least;
  }

  private double[] of(double[][] rows) {
    return Arrays.stream(rows).mapToDouble(this::of).toArray();
  }

  private double of(double[] row) {
    return Sums.of(layout.block(row, block)) / layout.channels();
  }
}
