package emg.feature;

import emg.transform.Band;
import emg.transform.Dwt;
import emg.transform.Wavelet;
import java.io.Serializable;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/**
 * How a feature of a steady signal changes with the number of samples. With r times as many terms,
 * a value v becomes v × r^power + logFactor × ln r.
 *
 * @param lag how many fewer terms there are than values in the series
 * @param filters the taps of each wavelet filter that halves the samples on the way to the series
 * @param isRough whether the length matters beyond that law
 */
public record Growth(
    double power, double logFactor, int lag, List<Integer> filters, boolean isRough)
    implements Serializable {
  static final Growth NONE = new Growth(0, 0, 0, List.of(), false);

  /**
   * It changes with the length by no law that holds for every signal, as the largest sample does.
   */
  static final Growth IRREGULAR = NONE.rough();

  private static final long serialVersionUID = 1L;

  static Growth power(double power) {
    return new Growth(power, 0, 0, List.of(), false);
  }

  static Growth sum(int lag) {
    return new Growth(1, 0, lag, List.of(), false);
  }

  /** Of a multiple of the natural logarithm of a sum. */
  static Growth logarithm(double factor, int lag) {
    return new Growth(0, factor, lag, List.of(), false);
  }

  /**
   * The taps of the filters on the way to a wavelet's band. One sample gives half as many values.
   */
  static List<Integer> filters(Wavelet wavelet, int halvings) {
    return Collections.nCopies(
        halvings, 2 * new Dwt(wavelet, 1, 1).coefficients(Band.detail(1)).length);
  }

  /** The same feature of a band that lies behind some {@link #filters(Wavelet, int)}. */
  Growth inBand(List<Integer> taps) {
    return new Growth(
        power, logFactor, lag, Stream.concat(taps.stream(), filters.stream()).toList(), true);
  }

  /**
   * For a transform, whose values near the ends are unlike the others and count more if it is
   * short.
   */
  Growth rough() {
    return new Growth(power, logFactor, lag, filters, true);
  }

  /** What a value of so many samples would be of another number. The 0 of a flat series stays. */
  double scale(double value, int length, int wanted) {
    if (value == 0 || terms(length) < 1 || terms(wanted) < 1) {
      return value;
    }
    double ratio = (double) terms(wanted) / terms(length);
    return value * Math.pow(ratio, power) + logFactor * Math.log(ratio);
  }

  private int terms(int length) {
    int values = length;
    for (int taps : filters) {
      values = (values + taps - 1) / 2;
    }
    return values - lag;
  }
}
