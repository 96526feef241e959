package emg.read;

import emg.EmgException;
import emg.Text;
import java.text.Normalizer;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Matches the names that users type against those in files. */
public final class Names {
  private Names() {}

  /** Matches whole names in any letter case, with * for any characters. */
  public static Predicate<String> matcher(String wildcard) {
    return pattern("", composed(wildcard).split("\\*+", -1), ".*", "").asMatchPredicate();
  }

  /**
   * Finds some literal pieces in any letter case, with expressions before, between and after them.
   */
  public static Pattern pattern(String before, String[] pieces, String between, String after) {
    String regex =
        Stream.of(pieces).map(Pattern::quote).collect(Collectors.joining(between, before, after));
    return Pattern.compile(regex, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
  }

  /** The names that an option's items match; all if it has none. Each item must match. */
  public static List<String> select(String option, List<String> items, List<String> names) {
    Set<String> matched = new HashSet<>();
    for (String item : items) {
      List<String> found = names.stream().filter(matcher(item)).toList();
      if (found.isEmpty()) {
        String there = names.isEmpty() ? "none" : String.join(", ", names);
        throw new EmgException("%s '%s' matches nothing. There are: %s.", option, item, there);
      }
      matched.addAll(found);
    }
    return matched.isEmpty() ? names : names.stream().filter(matched::contains).toList();
  }

  /** Joins letters and their accents, which macOS keeps apart in file names. */
  public static String composed(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC);
  }

  /** A numeric label as a name: 3, not 3.0. */
  public static String of(double label) {
    return label == (long) label ? Long.toString((long) label) : Text.number(label);
  }

  /** Lists the first of some things, as in "a, b and 3 more". */
  public static <T> String first(int most, List<T> things, Function<T, String> naming) {
    String named = things.stream().limit(most).map(naming).collect(Collectors.joining(", "));
    return things.size() > most
        ? Text.format("%s and %,d more", named, things.size() - most)
        : named;
  }
}
