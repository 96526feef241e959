package emg.feature;

import static emg.feature.SampleSeries.ratio;

import emg.feature.sums.Series;
import emg.linear.Sums;
import emg.transform.fourier.Fourier;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;

/**
 * The features of where in frequency a series has its power (Phinyomark et al. 2012). P is the
 * one-sided periodogram of the samples less their mean, and sums to their variance. A flat series
 * gives 0.
 */
final class FrequencyFormulas {
  /** The edges of DFTR's bands, in Hz. */
  private static final double[] EDGES = {20, 92, 163, 235, 305, 378, 450};

  /** At this rate or under, DFTR has no band. */
  static final double TOO_SLOW_FOR_BANDS = 2 * EDGES[1];

  private static final double PEAK_REACH_HZ = 20;
  private static final double FATIGUE_LOW_HZ = 8;
  private static final double FATIGUE_HIGH_HZ = 500;
  private static final UnaryOperator<double[]> PERIODOGRAM = FrequencyFormulas::periodogram;

  private FrequencyFormulas() {}

  /** The mean of the frequencies, weighted by power. */
  static double meanFrequency(Series x) {
    return ratio(weighted(x, f -> f), total(x));
  }

  /** The first frequency at which half the power is reached. */
  static double medianFrequency(Series x) {
    double[] power = x.shared(PERIODOGRAM);
    double half = total(x) / 2;
    int bin = 0;
    double sum = power[0];
    while (sum < half) {
      sum += power[++bin];
    }
    return bin * spacing(x);
  }

  /** The first frequency with the largest power. */
  static double peakFrequency(Series x) {
    double[] power = x.shared(PERIODOGRAM);
    int peak = 0;
    for (int bin = 1; bin < power.length; bin++) {
      peak = power[bin] > power[peak] ? bin : peak;
    }
    return peak * spacing(x);
  }

  /** Σ fᵏ P. */
  static double moment(Series x, int order) {
    return weighted(x, f -> SampleSeries.power(f, order)) / padded(x) / x.length();
  }

  static double meanPower(Series x) {
    return moment(x, 0) / x.shared(PERIODOGRAM).length;
  }

  /** Σ (f − MNF)² P / Σ P. */
  static double frequencyVariance(Series x) {
    double mean = meanFrequency(x);
    return ratio(weighted(x, f -> (f - mean) * (f - mean)), total(x));
  }

  /** The power up to a quarter of the rate, over that above. */
  static double frequencyRatio(Series x) {
    double[] power = x.shared(PERIODOGRAM);
    int above = padded(x) / 4 + 1;
    return ratio(Sums.of(power, 0, above), Sums.of(power, above, power.length));
  }

  /** The share of the power within 20 Hz of the peak. */
  static double peakShare(Series x) {
    double peak = peakFrequency(x);
    return ratio(weighted(x, f -> Math.abs(f - peak) <= PEAK_REACH_HZ ? 1 : 0), total(x));
  }

  /** Σ P / f over Σ f⁵ P, from 8 to 500 Hz (Dimitrov et al. 2006). */
  static double fatigueIndex(Series x) {
    return ratio(
        weighted(x, f -> showsFatigue(f) ? 1 / f : 0),
        weighted(x, f -> showsFatigue(f) ? SampleSeries.power(f, 5) : 0));
  }

  /** DFTR (He et al. 2015), in the bands that end under half the rate. */
  static Formula bandMagnitudes(Settings settings) {
    int bands = (int) Arrays.stream(EDGES).skip(1).filter(top -> 2 * top < settings.rate()).count();
    return Formula.several(bands, Column.Range.NON_NEGATIVE, x -> bandMagnitudes(x, bands))
        .growing(Growth.IRREGULAR);
  }

  /** The mean of |X| / L strictly between each band's edges, to the power 2/3. */
  private static double[] bandMagnitudes(Series x, int bands) {
    double[] squares = squaredMagnitudes(x.samples());
    double spacing = spacing(x);
    double[] values = new double[bands];
    for (int b = 0; b < bands; b++) {
      double sum = 0;
      int count = 0;
      for (int bin = 0; bin < squares.length && bin * spacing < EDGES[b + 1]; bin++) {
        if (bin * spacing > EDGES[b]) {
          sum += Math.sqrt(squares[bin]);
          count++;
        }
      }
      values[b] = Math.pow(ratio(sum, count) / x.length(), 2.0 / 3);
    }
    return values;
  }

  private static boolean showsFatigue(double frequency) {
    return frequency >= FATIGUE_LOW_HZ && frequency <= FATIGUE_HIGH_HZ;
  }

  /** The sum of the unscaled periodogram, with a weight for each frequency. */
  private static double weighted(Series x, DoubleUnaryOperator weight) {
    double[] power = x.shared(PERIODOGRAM);
    double spacing = spacing(x);
    double sum = 0;
    for (int bin = 0; bin < power.length; bin++) {
      sum += weight.applyAsDouble(bin * spacing) * power[bin];
    }
    return sum;
  }

  private static double total(Series x) {
    return Sums.of(x.shared(PERIODOGRAM));
  }

  /** P times the length and the padded length. */
  private static double[] periodogram(double[] x) {
    double[] power = squaredMagnitudes(SampleSeries.centred(x));
    for (int bin = 1; bin < power.length - 1; bin++) {
      power[bin] *= 2;
    }
    return power;
  }

  /** |X|² up to half the rate, of the samples padded with zeros to a power of two. */
  private static double[] squaredMagnitudes(double[] x) {
    Fourier fourier = Fourier.holding(x.length);
    double[] squares = new double[fourier.length() / 2 + 1];
    fourier.squaredMagnitudes(Arrays.copyOf(x, fourier.length()), squares);
    return squares;
  }

  /** The Hz between two bins. */
  private static double spacing(Series x) {
    return x.rate() / padded(x);
  }

  private static int padded(Series x) {
    return Fourier.powerOfTwo(x.length());
  }
}
