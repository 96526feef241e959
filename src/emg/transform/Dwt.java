package emg.transform;

import emg.EmgException;

/**
 * The discrete wavelet transform of a series of any length, with half-point symmetric extension, as
 * in MATLAB and PyWavelets. A filter of F taps turns n values into floor((n + F − 1) / 2).
 *
 * <pre>{@code
 * Dwt dwt = Dwt.of(new Wavelet("db4"), 4, samples);
 * double[] d3 = dwt.reconstruct(Band.detail(3));
 * }</pre>
 *
 * <p>An instance keeps its buffers for the next series of its length, so it serves one thread.
 */
public final class Dwt {
  /** More than enough to bring the longest array down to the length of a filter. */
  public static final int MOST_LEVELS = 30;

  private final FilterBank bank;
  private final double[][] filters;
  private final SlidingFilters analysis;
  private final int length;
  private final double[][] approximations;
  private final double[][] details;
  private final double[] even;
  private final double[] odd;
  private Synthesis synthesis;

  /** A transform for series of one length, at least 1, that has not been given one yet. */
  public Dwt(Wavelet wavelet, int levels, int length) {
    requireLevels(levels);
    Lengths.requireSamples(length);
    this.length = length;
    bank = FilterBank.of(wavelet);
    approximations = new double[levels][];
    details = new double[levels][];
    for (int j = 0; j < levels; j++) {
      approximations[j] = new double[(lengthAt(j) + bank.length() - 1) / 2];
      details[j] = new double[approximations[j].length];
    }
    int longest = Math.max(lengthAt(1), lengthAt(levels));
    even = new double[longest + bank.length() / 2];
    odd = new double[even.length];
    filters =
        new double[][] {
          FilterBank.reversed(bank.analysisLow()), FilterBank.reversed(bank.analysisHigh())
        };
    analysis = new SlidingFilters(filters.length, longest);
  }

  /** The transform of one series. */
  public static Dwt of(Wavelet wavelet, int levels, double[] x) {
    Dwt dwt = new Dwt(wavelet, levels, x.length);
    dwt.transform(x);
    return dwt;
  }

  /** Fails with a message for users unless a transform can have so many levels. */
  public static void requireLevels(int levels) {
    if (levels < 1 || levels > MOST_LEVELS) {
      throw new EmgException(
          "-levels %d is out of range. Use 1 to %d; 3 to 8 are usual.", levels, MOST_LEVELS);
    }
  }

  /** Transforms another series, overwriting the coefficients of the last. */
  public void transform(double[] x) {
    Lengths.require(length, x);
    double[][] phases = {even, odd};
    for (int j = 0; j < details.length; j++) {
      extend(j == 0 ? x : approximations[j - 1], details[j].length + bank.length() / 2 - 1);
      analysis.apply(filters, phases, details[j].length, approximations[j], details[j]);
    }
  }

  /** A band's coefficients. The array is this transform's own: do not change it. */
  public double[] coefficients(Band band) {
    return (band.isDetail() ? details : approximations)[band.level() - 1];
  }

  /** A band alone, rebuilt to the series' length. An and D1 to Dn then sum to the series. */
  public double[] reconstruct(Band band) {
    return reconstruct(band, new double[length]);
  }

  /** Rebuilds a band into an array of the series' length, and returns that array. */
  public double[] reconstruct(Band band, double[] result) {
    Lengths.require(length, result);
    if (synthesis == null) {
      synthesis = new Synthesis(bank, even.length);
    }
    synthesis.start(coefficients(band), band.isDetail(), lengthAt(band.level() - 1));
    for (int level = band.level() - 2; level >= 0; level--) {
      synthesis.rise(false, lengthAt(level));
    }
    synthesis.finish(result);
    return result;
  }

  private int lengthAt(int level) {
    return level == 0 ? length : approximations[level - 1].length;
  }

  /** Deals so many pairs of the mirrored series, from F − 2 before its start, to even and odd. */
  private void extend(double[] x, int pairs) {
    int lead = bank.length() / 2 - 1;
    int inside = x.length / 2;
    mirror(x, 0, lead);
    for (int i = 0; i < inside; i++) {
      even[lead + i] = x[2 * i];
      odd[lead + i] = x[2 * i + 1];
    }
    mirror(x, lead + inside, pairs);
  }

  private void mirror(double[] x, int from, int to) {
    for (int pair = from; pair < to; pair++) {
      int index = 2 * pair - (bank.length() - 2);
      even[pair] = mirrored(x, index);
      odd[pair] = mirrored(x, index + 1);
    }
  }

  private static double mirrored(double[] x, int index) {
    int i = index;
    while (i < 0 || i >= x.length) {
      i = i < 0 ? -1 - i : 2 * x.length - 1 - i;
    }
    return x[i];
  }
}
