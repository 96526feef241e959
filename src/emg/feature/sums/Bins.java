package emg.feature.sums;

/** The bins of a histogram. */
public interface Bins {
  int COUNT = 20;

  /** Adds an amount to the count of each sample's bin. */
  void add(double[] x, int from, int to, int amount, double[] counts);
}
