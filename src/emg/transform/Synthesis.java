package emg.transform;

/**
 * Carries one band up through the levels of an inverse wavelet transform, with every other band
 * zero. A filter's even taps give the even samples of the level above, and its odd taps the odd.
 */
final class Synthesis {
  private final double[][] low;
  private final double[][] high;
  private final SlidingFilters filters;
  private final double[] even;
  private final double[] odd;
  private final double[] series;

  /** Makes room for so many pairs of samples. */
  Synthesis(FilterBank bank, int pairs) {
    low = phasesOf(bank.synthesisLow());
    high = phasesOf(bank.synthesisHigh());
    filters = new SlidingFilters(2, pairs);
    even = new double[pairs];
    odd = new double[pairs];
    series = new double[2 * pairs];
  }

  /** Takes a band's coefficients to the level above, which has a length. */
  void start(double[] coefficients, boolean isDetail, int length) {
    filters.apply(
        isDetail ? high : low, new double[][] {coefficients}, (length + 1) / 2, even, odd);
  }

  /** Takes the result so far, as the lower or upper half of a level of a length, up to that. */
  void rise(boolean isDetail, int length) {
    int pairs = (length + 1) / 2;
    interleave(series, pairs + low[0].length - 1);
    filters.apply(isDetail ? high : low, new double[][] {series}, pairs, even, odd);
  }

  /** Fills an array of the last length with the result. */
  void finish(double[] result) {
    interleave(result, result.length);
  }

  private void interleave(double[] result, int length) {
    for (int i = 0; i < length / 2; i++) {
      result[2 * i] = even[i];
      result[2 * i + 1] = odd[i];
    }
    if (length % 2 != 0) {
      result[length - 1] = even[length / 2];
    }
  }

  private static double[][] phasesOf(double[] filter) {
    int half = filter.length / 2;
    double[] evenTaps = new double[half];
    double[] oddTaps = new double[half];
    for (int k = 0; k < half; k++) {
      evenTaps[half - 1 - k] = filter[2 * k];
      oddTaps[half - 1 - k] = filter[2 * k + 1];
    }
    return new double[][] {evenTaps, oddTaps};
  }
}
