package emg.feature;

import emg.Text;
import emg.feature.Column.Range;
import emg.feature.sums.Kernel;
import emg.feature.sums.Series;
import emg.feature.sums.Sliding;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How a feature is computed, and what kind of values it gives.
 *
 * @param suffixes what follows the feature's name in each value's column
 * @param thresholded whether the values depend on the threshold
 * @param growths how each value, by its number, depends on the length of the series
 */
record Formula(
    Range range,
    List<String> suffixes,
    boolean thresholded,
    Kernel kernel,
    IntFunction<Growth> growths) {
  private static final List<String> ONE = List.of("");

  Formula(Range range, List<String> suffixes, boolean thresholded, Kernel kernel) {
    this(range, suffixes, thresholded, kernel, value -> Growth.NONE);
  }

  static Formula signed(ToDoubleFunction<Series> value) {
    return new Formula(Range.SIGNED, ONE, false, kernel(value));
  }

  static Formula nonNegative(ToDoubleFunction<Series> value) {
    return new Formula(Range.NON_NEGATIVE, ONE, false, kernel(value));
  }

  static Formula nonNegative(Sliding value) {
    return new Formula(Range.NON_NEGATIVE, ONE, false, value);
  }

  static Formula count(ToDoubleFunction<Series> value) {
    return new Formula(Range.COUNT, ONE, false, kernel(value));
  }

  static Formula thresholded(Range range, Sliding value) {
    return new Formula(range, ONE, true, value);
  }

  static Formula thresholded(Range range, ToDoubleFunction<Series> value) {
    return new Formula(range, ONE, true, kernel(value));
  }

  /** The values are numbered from 1, all with as many digits: AR1, HIST07. */
  static Formula several(int width, Range range, Function<Series, double[]> values) {
    String number = "%0" + Integer.toString(width).length() + "d";
    return new Formula(
        range,
        IntStream.rangeClosed(1, width).mapToObj(k -> Text.format(number, k)).toList(),
        false,
        (x, row, offset) -> System.arraycopy(values.apply(x), 0, row, offset, width));
  }

  int width() {
    return suffixes.size();
  }

  Formula growing(Growth growth) {
    return growingEach(value -> growth);
  }

  Formula growingEach(IntFunction<Growth> each) {
    return new Formula(range, suffixes, thresholded, kernel, each);
  }

  Stream<Column> columns(String channel, String name) {
    return IntStream.range(0, width())
        .mapToObj(
            k -> new Column(channel, name + suffixes.get(k), range, thresholded, growths.apply(k)));
  }

  private static Kernel kernel(ToDoubleFunction<Series> value) {
    return (x, row, offset) -> row[offset] = value.applyAsDouble(x);
  }
}
