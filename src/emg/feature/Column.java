package emg.feature;

import java.io.Serializable;

/**
 * One column of a feature table.
 *
 * @param channel the channel that it describes
 * @param feature the rest of its name, with any band: MAV, D3_EMAV
 * @param thresholded whether its value depends on the threshold
 * @param growth how its value depends on the number of samples
 */
public record Column(
    String channel, String feature, Range range, boolean thresholded, Growth growth)
    implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The values that a feature can take, which decide what its logarithm is. */
  public enum Range {
    SIGNED,
    NON_NEGATIVE,
    COUNT
  }

  /** A column whose value does not depend on the number of samples. */
  public Column(String channel, String feature, Range range, boolean thresholded) {
    this(channel, feature, range, thresholded, Growth.NONE);
  }

  Column with(Growth other) {
    return new Column(channel, feature, range, thresholded, other);
  }

  public String name() {
    return channel + "_" + feature;
  }
}
