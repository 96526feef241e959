package emg.feature.sums;

import emg.signal.WindowGrid;

/**
 * Aggregated windows seen as plain windows of an averaged channel, which has the same samples to
 * the last bit. Work can then be shared between them as between any others.
 *
 * @param grid at least one window
 */
public record AveragedGrid(WindowGrid grid) {
  /** The windows, on the averaged channel. */
  public WindowGrid plain() {
    return new WindowGrid(grid.size(), grid.step() * grid.aggregate(), 1, grid.count());
  }

  /** The averaged channel, which may be the channel itself. */
  public double[] samples(double[] channel) {
    return new WindowGrid(length(channel.length), grid.step(), grid.aggregate(), 1).cut(channel, 0);
  }

  /** The length that averaging leaves of a channel's. */
  public int length(int samples) {
    return samples - (grid.aggregate() - 1) * grid.step();
  }
}
