package emg.feature;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Where the robust features of so many channels lie in a row: two upper triangles of pairs, row by
 * row, and then blocks of a column for each channel.
 */
public record RobustColumns(int channels) implements Serializable {
  public static final List<String> OF_PAIRS = List.of("LNCOV", "LNDCOV");
  public static final List<String> OF_CHANNELS =
      List.of(
          "LNMAV", "LNWL", "LNP1", "LNP2", "LNP3", "LNP4", "LNP5", "LNP6", "LNMOB", "LNDMOB",
          "LNPEAK");

  /** The blocks of ln MAV and ln WL. */
  public static final int MAV = 0;

  public static final int WL = 1;

  private static final long serialVersionUID = 1L;

  /** The layout of features with these names, if they are the robust ones and no others. */
  public static Optional<RobustColumns> of(List<String> names) {
    int channels =
        (int) names.stream().filter(name -> name.endsWith("_" + OF_CHANNELS.get(WL))).count();
    RobustColumns layout = new RobustColumns(channels);
    boolean fits =
        channels > 0
            && layout.width() == names.size()
            && IntStream.range(0, names.size())
                .allMatch(j -> names.get(j).endsWith("_" + layout.feature(j)));
    return fits ? Optional.of(layout) : Optional.empty();
  }

  /** The columns of one triangle. */
  public int pairs() {
    return channels * (channels + 1) / 2;
  }

  public int width() {
    return column(OF_CHANNELS.size(), 0);
  }

  /** The column of two channels, in either order, in the first triangle. */
  public int pair(int a, int b) {
    int first = Math.min(a, b);
    return first * channels - first * (first - 1) / 2 + Math.abs(a - b);
  }

  public int column(int block, int channel) {
    return 2 * pairs() + block * channels + channel;
  }

  /** A row's value of each channel in a block. */
  public double[] block(double[] row, int block) {
    return Arrays.copyOfRange(row, column(block, 0), column(block + 1, 0));
  }

  /** Every column that a channel has a part in. */
  public IntStream columnsOf(int channel) {
    return IntStream.concat(
        IntStream.range(0, channels)
            .flatMap(c -> IntStream.of(pair(channel, c), pairs() + pair(channel, c))),
        IntStream.range(0, OF_CHANNELS.size()).map(block -> column(block, channel)));
  }

  /** Replaces by its magnitude each value that negating a channel would negate. */
  public void dropSigns(double[] row) {
    for (int a = 0; a < channels; a++) {
      for (int j = pair(a, a) + 1; j < pair(a, a) + channels - a; j++) {
        row[j] = Math.abs(row[j]);
        row[pairs() + j] = Math.abs(row[pairs() + j]);
      }
    }
  }

  private String feature(int column) {
    return column < 2 * pairs()
        ? OF_PAIRS.get(column / pairs())
        : OF_CHANNELS.get((column - 2 * pairs()) / channels);
  }
}
