package emg.feature;

import emg.Parallel;
import emg.feature.sums.Series;
import emg.linear.Sums;

/**
 * Fuzzy entropy (Chen et al. 2007): ln(S(2) / S(3)), where S(m) sums the likeness of all pairs of
 * runs of m samples, each less its own mean. Samples are in standard deviations, so that the unit
 * is no matter.
 */
final class FuzzyEntropy {
  private static final double WIDTH = 0.2;

  private FuzzyEntropy() {}

  /** 0 for a flat series, or one of under four samples. */
  static double of(Series x) {
    double[] z = SampleSeries.standardised(x.samples());
    return z.length < 4 ? 0 : SampleSeries.log(SampleSeries.ratio(likeness(z, 2), likeness(z, 3)));
  }

  /** Σ exp(−D² / 0.2) over the pairs of the first L − 2 runs, D being their largest difference. */
  private static double likeness(double[] z, int size) {
    int runs = z.length - 2;
    double[][] places = new double[size][runs];
    for (int i = 0; i < runs; i++) {
      double mean = Sums.of(z, i, i + size) / size;
      for (int k = 0; k < size; k++) {
        places[k][i] = z[i + k] - mean;
      }
    }
    double sum = 0;
    for (int i = 0; i < runs; i++) {
      Parallel.stopIfInterrupted();
      for (int j = 0; j < i; j++) {
        double largest = 0;
        for (double[] place : places) {
          largest = Math.max(largest, Math.abs(place[i] - place[j]));
        }
        sum += Math.exp(-largest * largest / WIDTH);
      }
    }
    return sum;
  }
}
