package emg.io;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Writes a table's number to some decimal places, and one too small for them to as many digits. */
public final class Significant {
  /** Weka's number of decimal places. Whoever asks for fewer wants the rounding. */
  public static final int USUAL_PLACES = 6;

  private static final double SMALLEST_ORDINARY = 1e-3;

  private Significant() {}

  /** Appends a value alike in every locale, without trailing zeros. */
  public static void append(double value, int places, StringBuilder text) {
    double size = Math.abs(value);
    if (!Double.isFinite(value)) {
      text.append(value);
    } else if (size > 0 && size < SMALLEST_ORDINARY && places >= USUAL_PLACES) {
      if (!Rounded.append(value, places - 1 - (int) Math.floor(Math.log10(size)), text)) {
        MathContext digits = new MathContext(places, RoundingMode.HALF_UP);
        text.append(BigDecimal.valueOf(value).round(digits).stripTrailingZeros());
      }
    } else if (!Rounded.append(value, places, text)) {
      BigDecimal shortest = BigDecimal.valueOf(size);
      BigDecimal rounded =
          shortest.scale() <= places
              ? shortest
              : new BigDecimal(size).setScale(places, RoundingMode.HALF_UP);
      text.append(value < 0 ? "-" : "").append(rounded.stripTrailingZeros().toPlainString());
    }
  }
}
