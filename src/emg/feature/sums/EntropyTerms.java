package emg.feature.sums;

import static emg.linear.Fused.multiplyAdd;

import java.util.stream.IntStream;

/**
 * Works out −p ln p several times as fast as Math.log does. The logarithm's error is a few
 * roundings of 1 or of itself, whichever is larger. An instance serves one thread.
 *
 * <p>With c the leading bits of p, ln c comes from two tables, and ln(p / c) is 2 artanh s, for s =
 * (p − c) / (p + c). The JIT vectorises that series.
 */
public final class EntropyTerms {
  private static final int FRACTION_BITS = 52;
  private static final int TABLE_BITS = 9;
  private static final int DROPPED_BITS = FRACTION_BITS - TABLE_BITS;
  private static final int FRACTIONS = 1 << TABLE_BITS;
  private static final int EXPONENTS = 1 << 11;

  private static final double[] FRACTION_LOGS =
      IntStream.range(0, FRACTIONS)
          .mapToDouble(i -> StrictMath.log1p((double) i / FRACTIONS))
          .toArray();

  private static final double[] EXPONENT_LOGS =
      IntStream.range(0, EXPONENTS)
          .mapToDouble(e -> (e - Double.MAX_EXPONENT) * StrictMath.log(2))
          .toArray();

  private final double[] leading;
  private final double[] logs;

  /** Makes room for so many shares at a time. */
  public EntropyTerms(int length) {
    leading = new double[length];
    logs = new double[length];
  }

  /** Adds the term of each share to its own sum. That of 0 is 0. */
  public void add(double[] shares, double[] sums) {
    lookUp(shares, leading, logs);
    for (int k = 0; k < shares.length; k++) {
      double s = (shares[k] - leading[k]) / (shares[k] + leading[k] + Double.MIN_VALUE);
      double squared = s * s;
      double series = multiplyAdd(squared, multiplyAdd(squared, 2.0 / 5, 2.0 / 3), 2);
      sums[k] -= shares[k] * multiplyAdd(s, series, logs[k]);
    }
  }

  private static void lookUp(double[] shares, double[] leading, double[] logs) {
    for (int k = 0; k < shares.length; k++) {
      long bits = Double.doubleToRawLongBits(shares[k]) >> DROPPED_BITS;
      leading[k] = Double.longBitsToDouble(bits << DROPPED_BITS);
      logs[k] =
          EXPONENT_LOGS[(int) bits >> TABLE_BITS & EXPONENTS - 1]
              + FRACTION_LOGS[(int) bits & FRACTIONS - 1];
    }
  }
}
