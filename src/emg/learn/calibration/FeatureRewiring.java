package emg.learn.calibration;

import emg.feature.RobustColumns;
import java.io.Serializable;
import java.util.Arrays;

/**
 * Turns a row of robust features into the one that other wiring would have given.
 *
 * @param columns where each value comes from
 * @param factors 1 or −1 for each
 */
public record FeatureRewiring(int[] columns, double[] factors) implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Channel c becomes the channel sources[c]. */
  static FeatureRewiring of(RobustColumns layout, int[] sources) {
    return of(layout, sources, new boolean[sources.length]);
  }

  /** Channel c becomes the channel sources[c], with the other sign if negated[c]. */
  static FeatureRewiring of(RobustColumns layout, int[] sources, boolean[] negated) {
    int[] columns = new int[layout.width()];
    double[] factors = new double[columns.length];
    Arrays.fill(factors, 1);
    for (int a = 0; a < sources.length; a++) {
      for (int b = a; b < sources.length; b++) {
        for (int start : new int[] {0, layout.pairs()}) {
          columns[start + layout.pair(a, b)] = start + layout.pair(sources[a], sources[b]);
          factors[start + layout.pair(a, b)] = negated[a] == negated[b] ? 1 : -1;
        }
      }
      for (int block = 0; block < RobustColumns.OF_CHANNELS.size(); block++) {
        columns[layout.column(block, a)] = layout.column(block, sources[a]);
      }
    }
    return new FeatureRewiring(columns, factors);
  }

  double[] apply(double[] row) {
    double[] moved = new double[columns.length];
    for (int j = 0; j < moved.length; j++) {
      moved[j] = factors[j] * row[columns[j]];
    }
    return moved;
  }
}
