package emg.read;

import emg.Text;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The units of voltage. */
public enum Unit {
  VOLT("V", 1e6, "v|volts?"),
  MILLIVOLT("mV", 1e3, "mv|m(illi)?volts?"),
  MICROVOLT("uV", 1, "[uµμ]v(olts?)?|microvolts?|Â[µμ]v|Î¼v"),
  NANOVOLT("nV", 1e-3, "nv|nanovolts?");

  private final String symbol;
  private final double microvolts;
  private final Pattern spellings;

  Unit(String symbol, double microvolts, String spellings) {
    this.symbol = symbol;
    this.microvolts = microvolts;
    this.spellings = Pattern.compile(spellings, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
  }

  /** The unit that a file means by some text, if it is a voltage. */
  public static Optional<Unit> find(String text) {
    return Stream.of(values())
        .filter(unit -> unit.spellings.matcher(text.strip()).matches())
        .findFirst();
  }

  /** The value of -unit. */
  public static Unit parse(String text) {
    return find(text)
        .orElseGet(() -> Text.choose("-unit", text, List.of(values()), unit -> unit.symbol));
  }

  /** How many microvolts one of this unit is. */
  public double microvolts() {
    return microvolts;
  }

  @Override
  public String toString() {
    return symbol;
  }
}
