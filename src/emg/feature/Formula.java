package emg.feature;

import emg.feature.Column.Range;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * How a feature is computed, and what kind of values it gives.
 *
 * @param width how many values
 * @param thresholded whether they depend on the threshold
 */
record Formula(Range range, int width, boolean thresholded, Writer writer) {
  /** Writes the values to a row, from an offset on. */
  interface Writer {
    void write(Series x, double[] row, int offset);
  }

  /** A formula of one value that can be worked out for all of a channel's windows at once. */
  interface Sliding extends Writer {
    double[] inEachWindow(SlidingSeries x);
  }

  static Formula signed(ToDoubleFunction<Series> value) {
    return single(Range.SIGNED, value);
  }

  static Formula nonNegative(ToDoubleFunction<Series> value) {
    return single(Range.NON_NEGATIVE, value);
  }

  static Formula nonNegative(Sliding value) {
    return new Formula(Range.NON_NEGATIVE, 1, false, value);
  }

  static Formula thresholded(Range range, Sliding value) {
    return new Formula(range, 1, true, value);
  }

  static Formula several(int width, Range range, Function<Series, double[]> values) {
    return new Formula(
        range,
        width,
        false,
        (x, row, offset) -> System.arraycopy(values.apply(x), 0, row, offset, width));
  }

  private static Formula single(Range range, ToDoubleFunction<Series> value) {
    return new Formula(range, 1, false, (x, row, at) -> row[at] = value.applyAsDouble(x));
  }
}
