package emg.signal;

import emg.EmgException;
import emg.Text;
import java.io.Serializable;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A stretch of signal, given as a time or a number of samples.
 *
 * @param option the option that it came from, for messages
 * @param amount milliseconds, or samples
 */
public record Length(String option, double amount, boolean inSamples) implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Pattern FORM = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)\\s*(ms|s|samples?|)");

  /** Reads 250ms, 0.25s or 256samples. A bare number is milliseconds. */
  public static Length parse(String option, String text) {
    Matcher form = FORM.matcher(text.strip().toLowerCase(Locale.ROOT));
    if (form.matches()) {
      boolean inSamples = form.group(2).startsWith("sample");
      double amount = Double.parseDouble(form.group(1) + (form.group(2).equals("s") ? "e3" : ""));
      if (amount > 0 && (!inSamples || amount % 1 == 0)) {
        return new Length(option, amount, inSamples);
      }
    }
    throw new EmgException(
        "%s '%s' is not a length above zero. Write it as 250ms, 0.25s or 256samples.",
        option, text);
  }

  /** Reads a length, or nothing for a blank or a zero. */
  public static Optional<Length> parseOrZero(String option, String text) {
    return text.strip().matches("(?i)(0+(\\.0*)?\\s*(ms|s|samples?)?)?")
        ? Optional.empty()
        : Optional.of(parse(option, text));
  }

  /** The nearest whole number of samples at a rate. */
  public int samples(double rate) {
    long samples = Math.round(inSamples ? amount : amount * rate / 1000);
    if (samples < 1) {
      throw new EmgException(
          "%s %s is less than one sample at %s Hz. Use at least %sms.",
          option, this, Text.number(rate), Text.number(1000 / rate));
    }
    return (int) Math.min(samples, Integer.MAX_VALUE);
  }

  @Override
  public String toString() {
    return Text.number(amount) + (inSamples ? "samples" : "ms");
  }
}
