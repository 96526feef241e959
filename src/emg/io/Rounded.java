package emg.io;

import java.util.stream.LongStream;

/** Writes a number to some decimal places, many times as fast as Java's own ways. */
public final class Rounded {
  private static final int MOST_PLACES = 12;

  /** Below this, a scaled value is off by less than a fifth of {@link #NEAR_A_TIE}. */
  private static final double LARGEST_SCALED = 1e13;

  private static final double NEAR_A_TIE = 0.01;
  private static final long[] UNITS =
      LongStream.iterate(1, unit -> 10 * unit).limit(MOST_PLACES + 1).toArray();

  private Rounded() {}

  /**
   * Appends a value without trailing zeros, and with its minus even if it rounds to 0.
   *
   * @return false, having appended nothing, if ways of rounding could disagree on it
   */
  public static boolean append(double value, int places, StringBuilder text) {
    if (places < 0 || places > MOST_PLACES) {
      return false;
    }
    long unit = UNITS[places];
    double scaled = Math.abs(value) * unit;
    long rounded = Math.round(scaled);
    boolean isClear = scaled < LARGEST_SCALED && Math.abs(scaled - rounded) < 0.5 - NEAR_A_TIE;
    if (isClear) {
      if (Math.copySign(1, value) < 0) {
        text.append('-');
      }
      long whole = rounded / unit;
      text.append(whole);
      appendFraction(rounded - whole * unit, unit, text);
    }
    return isClear;
  }

  private static void appendFraction(long fraction, long unit, StringBuilder text) {
    if (fraction != 0) {
      // Adding the unit keeps the fraction's leading zeros, and its 1 gives way to the point.
      long digits = unit + fraction;
      while (digits % 10 == 0) {
        digits /= 10;
      }
      int point = text.length();
      text.append(digits).setCharAt(point, '.');
    }
  }
}
