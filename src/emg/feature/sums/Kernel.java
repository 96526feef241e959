package emg.feature.sums;

/** Works out a feature of a series. */
public interface Kernel {
  /** Writes the values to a row, from an offset on. */
  void write(Series x, double[] row, int offset);
}
