package emg.read.text;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.stream.LongStream;

/**
 * Finds and parses a number such as -12.345 in one step, eight bytes at a time. A loop over the
 * digits loses most of its time in guessing wrongly where they end. The values are those of {@link
 * Decimals}.
 */
final class ShortDecimal {
  /** A sign, a mark and twice eight bytes. */
  private static final int REACH = 18;

  private static final long[] POWERS =
      LongStream.iterate(1, power -> 10 * power).limit(Long.BYTES).toArray();
  private static final long EACH_BYTE = 0x0101010101010101L;

  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private final byte mark;

  private double value;
  private int places;

  ShortDecimal(char mark) {
    this.mark = (byte) mark;
  }

  /** The parser for a file, or null where a comma need not end a cell. */
  static ShortDecimal of(Separator separator, char decimalMark) {
    boolean isPlain =
        separator.sign.charAt(0) != decimalMark && separator != Separator.COMMA_AND_SPACE;
    return isPlain ? new ShortDecimal(decimalMark == ',' ? ',' : '.') : null;
  }

  /** Where the number at an index ends; -1 unless it has 1 to 7 digits on each side of any mark. */
  int read(byte[] line, int from) {
    if (from > line.length - REACH) {
      return -1;
    }
    // 1 for a minus, without a branch.
    int minus = (((line[from] & 0xff) ^ '-') - 1) >>> 31;
    long word = digitsAt(line, from + minus);
    int count = count(word);
    if (count % Long.BYTES == 0) {
      return -1;
    }
    long digits = number(word, count);
    int end = from + minus + count;
    places = 0;
    if (line[end] == mark) {
      word = digitsAt(line, end + 1);
      places = count(word);
      if (places % Long.BYTES == 0) {
        return -1;
      }
      digits = digits * POWERS[places] + number(word, places);
      end += 1 + places;
    }
    value = (double) digits / POWERS[places] * (1 - 2 * minus);
    return end;
  }

  /** The number that was read last. */
  double value() {
    return value;
  }

  /** The digits after its mark; 0 if it has none. */
  int places() {
    return places;
  }

  /** Eight bytes, the first lowest, with each digit turned into its value. */
  private static long digitsAt(byte[] line, int index) {
    return (long) WORDS.get(line, index) ^ '0' * EACH_BYTE;
  }

  /** How many bytes come before the first that is over 9. */
  private static int count(long word) {
    long over = ((word + (0x7f - 9) * EACH_BYTE) | word) & 0x80 * EACH_BYTE;
    return Long.numberOfTrailingZeros(over) >>> 3;
  }

  /** Joins the first so many digits into pairs, the pairs into fours, and those into one. */
  private static long number(long word, int count) {
    long ones = word << (Long.SIZE - Byte.SIZE * count);
    long pairs = (10 * ones + (ones >>> 8)) & 0x00ff00ff00ff00ffL;
    long fours = (100 * pairs + (pairs >>> 16)) & 0x0000ffff0000ffffL;
    return (10_000 * fours + (fours >>> 32)) & 0xffffffffL;
  }
}
