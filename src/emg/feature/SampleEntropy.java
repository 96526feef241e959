package emg.feature;

import emg.Parallel;
import emg.feature.sums.Series;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Sample entropy (Richman and Moorman 2000): log(B / A), where B pairs of runs match for two
 * samples and A of them for a third too. Samples match if they are within 0.2 standard deviations.
 */
final class SampleEntropy {
  private static final double TOLERANCE = 0.2;

  private SampleEntropy() {}

  /** If no pair matches, the largest value that the length allows; 0 for under four samples. */
  static double of(Series x) {
    if (x.length() < 4) {
      return 0;
    }
    double[] z = SampleSeries.standardised(x.samples());
    // Sorted by its first sample, a run need only be compared with its neighbours.
    int[] starts =
        IntStream.range(0, z.length - 2)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> z[i]))
            .mapToInt(Integer::intValue)
            .toArray();
    double[] first = IntStream.of(starts).mapToDouble(i -> z[i]).toArray();
    double[] second = IntStream.of(starts).mapToDouble(i -> z[i + 1]).toArray();
    double[] third = IntStream.of(starts).mapToDouble(i -> z[i + 2]).toArray();
    int runs = starts.length;
    long twos = 0;
    long threes = 0;
    for (int i = 0; i < runs; i++) {
      Parallel.stopIfInterrupted();
      for (int j = i + 1; j < runs && first[j] - first[i] <= TOLERANCE; j++) {
        if (Math.abs(second[j] - second[i]) <= TOLERANCE) {
          twos++;
          threes += Math.abs(third[j] - third[i]) <= TOLERANCE ? 1 : 0;
        }
      }
    }
    return Math.log(threes == 0 ? runs * (runs - 1.0) / 2 : (double) twos / threes);
  }
}
