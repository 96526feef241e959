package emg.feature;

import static emg.feature.SampleSeries.differences;
import static emg.feature.SampleSeries.ratio;
import static emg.feature.SampleSeries.variance;

import emg.feature.sums.Series;
import emg.linear.Sums;
import java.util.Arrays;
import java.util.function.UnaryOperator;

/** Moments and ranks of the samples. A flat series has no spread and no shape: it gives 0. */
final class StatisticalFormulas {
  private static final UnaryOperator<double[]> SORTED = x -> Arrays.stream(x).sorted().toArray();

  private StatisticalFormulas() {}

  static double mean(Series x) {
    return Sums.of(x.samples()) / x.length();
  }

  /** With divisor L − 1. */
  static double standardDeviation(Series x) {
    return Math.sqrt(variance(x.samples()) * ratio(x.length(), x.length() - 1));
  }

  /** About the mean. */
  static double meanAbsoluteDeviation(Series x) {
    return Sums.ofMagnitudes(SampleSeries.centred(x.samples())) / x.length();
  }

  /** The largest sample, with its sign. */
  static double peak(Series x) {
    return Arrays.stream(x.samples()).max().orElseThrow();
  }

  static double interquartileRange(Series x) {
    double[] sorted = x.shared(SORTED);
    return Math.max(0, quantile(sorted, 0.75) - quantile(sorted, 0.25));
  }

  /** The gaps between the sorted samples that exceed the threshold (Waris and Kamavuako 2018). */
  static double cardinality(Series x) {
    return Arrays.stream(differences(x.shared(SORTED))).filter(gap -> gap > x.threshold()).count();
  }

  /** The magnitude of a moment about zero (Phinyomark et al. 2012). */
  static double temporalMoment(Series x, int order) {
    double sum = 0;
    for (double sample : x.samples()) {
      sum += SampleSeries.power(sample, order);
    }
    return Math.abs(sum / x.length());
  }

  /** The v-order of the magnitudes, for v = 3 (Phinyomark et al. 2012). */
  static double thirdOrderMean(Series x) {
    double sum = 0;
    for (double sample : x.samples()) {
      sum += Math.abs(sample) * sample * sample;
    }
    return Math.cbrt(sum / x.length());
  }

  /** The variance about the mean (Hjorth 1970). */
  static double activity(Series x) {
    return variance(x.samples());
  }

  /** The differences' standard deviation over the samples' (Hjorth 1970). */
  static double mobility(Series x) {
    return mobilityOf(x.samples());
  }

  /** The differences' mobility over the samples': 1 for a sine wave (Hjorth 1970). */
  static double complexity(Series x) {
    return ratio(mobilityOf(differences(x.samples())), mobilityOf(x.samples()));
  }

  static double skewness(Series x) {
    double sum = 0;
    for (double z : SampleSeries.standardised(x.samples())) {
      sum += z * z * z;
    }
    return sum / x.length();
  }

  /** Pearson's: 3 for Gaussian noise. */
  static double kurtosis(Series x) {
    double sum = 0;
    for (double z : SampleSeries.standardised(x.samples())) {
      sum += z * z * z * z;
    }
    return sum / x.length();
  }

  /** The second L-moment: half the mean distance between two samples (Phinyomark et al. 2018). */
  static double linearScale(Series x) {
    double[] sorted = SampleSeries.centred(x.samples());
    Arrays.sort(sorted);
    double length = sorted.length;
    double sum = 0;
    for (int i = 1; i <= sorted.length; i++) {
      sum += (2.0 * i - length - 1) * sorted[i - 1];
    }
    return ratio(sum, length * (length - 1));
  }

  private static double mobilityOf(double[] x) {
    return Math.sqrt(ratio(variance(differences(x)), variance(x)));
  }

  /** By MATLAB's rule: interpolated at rank pL + 0.5, counted from 1. */
  private static double quantile(double[] sorted, double p) {
    double place = Math.max(0, p * sorted.length - 0.5);
    int below = (int) place;
    int above = Math.min(below + 1, sorted.length - 1);
    return sorted[below] + (place - below) * (sorted[above] - sorted[below]);
  }
}
