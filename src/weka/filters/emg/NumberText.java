package weka.filters.emg;

import emg.EmgException;
import java.math.BigDecimal;
import weka.emg.Options;

/** Reads the number in an option that is text because it may also be a word, or blank. */
final class NumberText {
  private NumberText() {}

  /**
   * A finite number.
   *
   * @param valid completes "Use …"
   */
  static double parse(String option, String text, String valid) {
    try {
      double number = new BigDecimal(text.strip()).doubleValue();
      Options.require(Double.isFinite(number), option, number, valid);
      return number;
    } catch (NumberFormatException e) {
      throw new EmgException("%s '%s' is not a number. Use %s.", option, text, valid);
    }
  }
}
