package emg.feature;

import emg.internal.linear.Sums;
import emg.transform.Band;
import emg.transform.BandSet;
import emg.transform.Dwt;
import emg.transform.Wavelet;
import emg.transform.internal.Fourier;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** The features of where in frequency a series has its power. A flat series has frequency 0. */
final class FrequencyFormulas {
  private static final int LEVELS = 3;

  /** The details and the last approximation. */
  static final int MARGINALS = LEVELS + 1;

  private static final Wavelet WAVELET = new Wavelet("db7");
  private static final List<Band> BANDS = BandSet.STANDARD.of(LEVELS);
  private static final Function<double[], double[]> PERIODOGRAM = FrequencyFormulas::periodogram;

  private FrequencyFormulas() {}

  /** The mean of the frequencies, weighted by power (Phinyomark et al. 2012). */
  static double meanFrequency(Series x) {
    double[] power = x.shared(PERIODOGRAM);
    double sum = 0;
    for (int bin = 0; bin < power.length; bin++) {
      sum += bin * power[bin];
    }
    return frequency(x, Samples.ratio(sum, Sums.of(power)));
  }

  /** The first frequency at which half the power is reached (Phinyomark et al. 2012). */
  static double medianFrequency(Series x) {
    double[] power = x.shared(PERIODOGRAM);
    double half = Sums.of(power) / 2;
    int bin = 0;
    double sum = power[0];
    while (sum < half) {
      sum += power[++bin];
    }
    return frequency(x, bin);
  }

  /** The sums of magnitudes in D1, D2, D3 and A3 of db7 (Lucas et al. 2008, as NinaPro uses it). */
  static double[] waveletMarginals(Series x) {
    Dwt dwt = Dwt.of(WAVELET, LEVELS, x.samples());
    return BANDS.stream().map(dwt::coefficients).mapToDouble(Sums::ofMagnitudes).toArray();
  }

  /** One-sided and unscaled, of the samples less their mean. */
  private static double[] periodogram(double[] x) {
    Fourier fourier = Fourier.holding(x.length);
    double[] power = new double[fourier.length() / 2 + 1];
    fourier.squaredMagnitudes(Arrays.copyOf(Samples.centred(x), fourier.length()), power);
    for (int bin = 1; bin < power.length - 1; bin++) {
      power[bin] *= 2;
    }
    return power;
  }

  private static double frequency(Series x, double bin) {
    return bin * x.rate() / padded(x.length());
  }

  /** The first power of two that holds so many samples. */
  private static int padded(int length) {
    return Integer.highestOneBit(2 * length - 1);
  }
}
