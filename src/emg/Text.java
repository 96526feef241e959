package emg;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Reads and writes names and numbers the same way in every locale. */
public final class Text {
  /** Orders runs of digits by value, so that S2 comes before S10. */
  public static final Comparator<String> NATURAL_ORDER =
      Comparator.comparing(Text::sortKey).thenComparing(Comparator.naturalOrder());

  private static final int DIGITS_COMPARED = 20;

  private Text() {}

  public static String format(String template, Object... values) {
    return String.format(Locale.ROOT, template, values);
  }

  /** A number for a message: at most eight digits, with no trailing zeros. */
  public static String number(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded = new BigDecimal(value, new MathContext(8)).stripTrailingZeros();
    return Math.abs(rounded.scale()) > 12 ? rounded.toString() : rounded.toPlainString();
  }

  /** "1 trial", "2 trials". */
  public static String count(long count, String noun) {
    StringBuilder text = new StringBuilder(Long.toString(count));
    // A format would look up the locale for every count, which shows in a folder of many files.
    for (int at = text.length() - 3; at > (count < 0 ? 1 : 0); at -= 3) {
      text.insert(at, ',');
    }
    return text + " " + noun + (count == 1 ? "" : "s");
  }

  /** The trimmed items of a comma-separated list, without empty ones. */
  public static List<String> items(String list) {
    List<String> items = new ArrayList<>();
    for (String item : list.split(",")) {
      if (!item.isBlank()) {
        items.add(item.strip());
      }
    }
    return items;
  }

  /** How an enum constant is written in options: BY_SUBJECT is by-subject. */
  public static String nameOf(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The choice that has a name, in any letter case, or an error that lists the valid names. */
  public static <T> T choose(
      String option, String name, Collection<T> choices, Function<T, String> naming) {
    for (T choice : choices) {
      if (naming.apply(choice).equalsIgnoreCase(name.strip())) {
        return choice;
      }
    }
    String valid = choices.stream().map(naming).collect(Collectors.joining(", "));
    throw new EmgException(format("%s '%s' is not known. Use one of: %s.", option, name, valid));
  }

  /** Lower case, with each run of digits padded by zeros in front. */
  private static String sortKey(String text) {
    StringBuilder key = new StringBuilder();
    int run = 0;
    for (char c : (text.toLowerCase(Locale.ROOT) + '\0').toCharArray()) {
      boolean isDigit = c >= '0' && c <= '9';
      if (!isDigit && run > 0) {
        key.insert(key.length() - run, "0".repeat(Math.max(0, DIGITS_COMPARED - run)));
      }
      run = isDigit ? run + 1 : 0;
      key.append(c);
    }
    return key.toString();
  }

  /** Distinct names in {@link #NATURAL_ORDER}, sooner than sorting by it. */
  public static List<String> inNaturalOrder(Collection<String> names) {
    Map<String, String> byKey = new TreeMap<>();
    names.forEach(name -> byKey.put(sortKey(name) + name, name));
    return List.copyOf(byKey.values());
  }
}
