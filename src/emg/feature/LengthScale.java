package emg.feature;

import emg.signal.Signal;
import emg.signal.WindowGrid;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * Keeps a whole trial's length out of its features, since a classifier would learn it. A feature
 * that grows by a law is brought to the median length of the first batch. One that the length moves
 * in other ways is first averaged over pieces as long as that batch's shortest trial. Trials of one
 * length keep their values to the last bit.
 */
public final class LengthScale implements Extractor {
  private static final long serialVersionUID = 1L;

  /** A piece is at least this share of the median, so that one stub does not spoil every trial. */
  private static final double LEAST_PIECE = 0.25;

  private final Extractor plain;
  private final int median;
  private final int piece;

  /** Null until it is first needed. */
  private transient volatile List<Growth> growths;

  /** An extractor that must be fitted before use. */
  public LengthScale(Extractor plain) {
    this(plain, 0, 0);
  }

  private LengthScale(Extractor plain, int median, int piece) {
    this.plain = plain;
    this.median = median;
    this.piece = piece;
  }

  @Override
  public List<Column> columns(List<String> channels) {
    return plain.columns(channels).stream().map(column -> column.with(Growth.NONE)).toList();
  }

  @Override
  public boolean needsRate() {
    return plain.needsRate();
  }

  @Override
  public Extractor at(double rate) {
    return new LengthScale(plain.at(rate));
  }

  @Override
  public Extractor fit(RowBatch batch) {
    Extractor fitted = plain.fit(batch);
    if (!batch.isOfWholeTrials()) {
      return fitted;
    }
    int[] lengths = batch.grids().stream().mapToInt(WindowGrid::size).sorted().toArray();
    int middle = lengths[lengths.length / 2];
    return new LengthScale(fitted, middle, Math.max(lengths[0], (int) (LEAST_PIECE * middle)));
  }

  /** The lengths do not count: they set a unit that all rows share, and come from no sample. */
  @Override
  public boolean learns() {
    return plain.learns();
  }

  @Override
  public void extract(Signal trial, double[] row) {
    if (trial.length() == median && median == piece) {
      plain.extract(trial, row);
      return;
    }
    List<Growth> laws = growths(trial.channelCount());
    boolean isCut = trial.length() > piece && laws.stream().anyMatch(Growth::isRough);
    if (!isCut || !laws.stream().allMatch(Growth::isRough)) {
      plain.extract(trial, row);
    }
    double[] means = isCut ? meansOfPieces(trial, laws.size()) : row;
    for (int j = 0; j < laws.size(); j++) {
      Growth law = laws.get(j);
      row[j] =
          isCut && law.isRough()
              ? law.scale(means[j], piece, median)
              : law.scale(row[j], trial.length(), median);
    }
  }

  /** Over the fewest evenly spread pieces that hold every sample. */
  private double[] meansOfPieces(Signal trial, int width) {
    int count = (trial.length() - 1) / piece + 1;
    double[] means = new double[width];
    double[] own = new double[width];
    for (int p = 0; p < count; p++) {
      int from = (int) ((long) p * (trial.length() - piece) / (count - 1));
      plain.extract(trial.slice(from, from + piece), own);
      Arrays.setAll(means, j -> means[j] + own[j] / count);
    }
    return means;
  }

  private List<Growth> growths(int channels) {
    if (growths == null) {
      growths =
          plain.columns(Collections.nCopies(channels, "")).stream().map(Column::growth).toList();
    }
    return growths;
  }
}
