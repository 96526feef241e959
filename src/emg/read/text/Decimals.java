package emg.read.text;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * Parses decimal numbers straight from bytes, to the same doubles as {@link Double#parseDouble}.
 */
final class Decimals {
  static final char EITHER_MARK = 0;

  /** The powers of ten that a double holds exactly. */
  private static final double[] POWERS =
      DoubleStream.iterate(1, power -> 10 * power).limit(23).toArray();

  private static final long LARGEST_EXACT = 1L << 53;
  private static final int DIGITS_IN_A_LONG = 18;
  private static final int LONGEST = 400;

  private Decimals() {}

  /** The number, with a decimal point or comma; NaN if the text is not one. */
  static double parse(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    return parse(bytes, 0, bytes.length, EITHER_MARK);
  }

  /** The number; NaN if the bytes are not one, or have another decimal mark. */
  static double parse(byte[] bytes, int from, int to, char decimalMark) {
    if (from == to || to - from > LONGEST) {
      return Double.NaN;
    }
    boolean negative = bytes[from] == '-';
    int i = negative || bytes[from] == '+' ? from + 1 : from;
    int first = i;
    int mark = -1;
    long digits = 0;
    for (; i < to; i++) {
      int digit = bytes[i] - '0';
      if (digit >= 0 && digit <= 9) {
        digits = 10 * digits + digit;
      } else if (mark < 0 && (bytes[i] == '.' || bytes[i] == ',' && i > first && i + 1 < to)) {
        mark = i;
      } else {
        break;
      }
    }
    int count = i - first - (mark < 0 ? 0 : 1);
    int exponent = i == to ? 0 : exponent(bytes, i, to);
    boolean hasOtherMark = mark >= 0 && decimalMark != EITHER_MARK && bytes[mark] != decimalMark;
    if (count == 0 || hasOtherMark || exponent == Integer.MIN_VALUE) {
      return Double.NaN;
    }
    exponent -= mark < 0 ? 0 : i - mark - 1;
    if (count > DIGITS_IN_A_LONG || digits > LARGEST_EXACT || Math.abs(exponent) >= POWERS.length) {
      return parseLong(bytes, from, to, mark);
    }
    // Both factors are exact, so the one rounding is the right one (Clinger 1990).
    double value = exponent < 0 ? digits / POWERS[-exponent] : digits * POWERS[exponent];
    return negative ? -value : value;
  }

  private static double parseLong(byte[] bytes, int from, int to, int mark) {
    byte[] number = Arrays.copyOfRange(bytes, from, to);
    if (mark >= 0) {
      number[mark - from] = '.';
    }
    return JavaDoubleParser.parseDouble(number);
  }

  /** The value of "e-5"; the least int if the bytes are no exponent. */
  private static int exponent(byte[] bytes, int from, int to) {
    int i = from + 1;
    boolean negative = i < to && bytes[i] == '-';
    if (negative || i < to && bytes[i] == '+') {
      i++;
    }
    if (bytes[from] != 'e' && bytes[from] != 'E' || i == to || to - i > 4) {
      return Integer.MIN_VALUE;
    }
    int value = 0;
    for (; i < to; i++) {
      if (bytes[i] < '0' || bytes[i] > '9') {
        return Integer.MIN_VALUE;
      }
      value = 10 * value + bytes[i] - '0';
    }
    return negative ? -value : value;
  }
}
