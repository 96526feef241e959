package emg.feature;

import emg.signal.Signal;
import emg.signal.WindowGrid;
import java.io.Serializable;
import java.util.List;

/**
 * Turns windows into rows of features. An extractor is immutable, may be used by several threads at
 * once, and is saved with models. Finite samples always give finite features.
 */
public interface Extractor extends Serializable {
  /** The columns of a row, for signals with these channels. */
  List<Column> columns(List<String> channels);

  /**
   * Whether the columns depend on the sampling rate. Until {@link #at}, they are those of 1,000 Hz.
   */
  default boolean needsRate() {
    return false;
  }

  /** This extractor with the columns of a rate, not yet fitted. */
  default Extractor at(double rate) {
    return this;
  }

  /**
   * This extractor with whatever it learns from the windows of a first batch. It is also the place
   * for checks and warnings that should come once.
   */
  default Extractor fit(RowBatch batch) {
    return this;
  }

  /** Whether the features of a window depend on the samples that {@link #fit} was given. */
  default boolean learns() {
    return false;
  }

  /** Writes the features of one window, of at least one sample, to the start of a row. */
  void extract(Signal window, double[] row);

  /** Writes a row for each window of a trial. Override it to share work between windows. */
  default void extract(Signal trial, WindowGrid grid, double[][] rows) {
    for (int w = 0; w < grid.count(); w++) {
      extract(grid.cut(trial, w), rows[w]);
    }
  }
}
