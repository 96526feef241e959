package weka.emg.study.file;

import emg.EmgException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One of the texts that braces stand for: {@code -k {1 3}} is {@code -k 1} and {@code -k 3}.
 *
 * @param options for each pair of braces, the option in front of it
 * @param values for each, the value that was taken, as it is written in a name
 */
public record Sweep(String text, List<String> options, List<String> values) {
  private static final int MOST_TEXTS = 10_000;
  private static final Pattern BRACES = Pattern.compile("(?<!\\\\)\\{([^{}]*)}");
  private static final Pattern LONE_BRACE = Pattern.compile("(?<!\\\\)[{}]");
  private static final Pattern VALUE = Pattern.compile("\"([^\"]*)\"|'([^']*)'|(\\S+)");
  private static final Pattern OPTION = Pattern.compile("-([A-Za-z][\\w-]*)\\s+[^\\s-]*$");

  /** Every combination, the last braces changing fastest. */
  public static List<Sweep> of(String text) {
    if (LONE_BRACE.matcher(BRACES.matcher(text).replaceAll("")).find()) {
      throw new EmgException(
          "a brace has no partner, or lies inside others. Write a sweep as {150ms 250ms}, and a"
              + " brace that is meant as such as \\{ or \\}.");
    }
    List<Sweep> sweeps = List.of(new Sweep("", List.of(), List.of()));
    Matcher braces = BRACES.matcher(text);
    int from = 0;
    while (braces.find()) {
      String before = text.substring(from, braces.start());
      List<String> values = values(braces.group(1));
      if ((long) sweeps.size() * values.size() > MOST_TEXTS) {
        throw new EmgException(
            "the braces make over %,d combinations. Sweep fewer values.", MOST_TEXTS);
      }
      sweeps =
          sweeps.stream()
              .flatMap(sweep -> values.stream().map(value -> sweep.then(before, value)))
              .toList();
      from = braces.end();
    }
    String rest = text.substring(from);
    return sweeps.stream()
        .map(
            own ->
                new Sweep(
                    (own.text + rest).replaceAll("\\\\([{}])", "$1"), own.options, own.values))
        .toList();
  }

  /** The values between a pair of braces. Quotes hold several words together, or none. */
  public static List<String> values(String list) {
    List<String> values =
        VALUE
            .matcher(list)
            .results()
            .map(value -> value.group(value.group(1) != null ? 1 : value.group(2) != null ? 2 : 3))
            .toList();
    if (values.isEmpty() || values.stream().anyMatch(value -> value.endsWith(","))) {
      throw new EmgException(
          "{" + list + "} is no sweep. Separate its values by spaces alone, as in {150ms 250ms}.");
    }
    return values;
  }

  /** A line's name with the values behind it. */
  String name(String family) {
    return Stream.concat(Stream.of(family), values.stream()).collect(Collectors.joining(" "));
  }

  /** This chain of filters, followed by another. */
  Sweep and(Sweep next) {
    return new Sweep(
        text.isBlank() ? next.text : text + " | " + next.text,
        joined(options, next.options),
        joined(values, next.values));
  }

  private Sweep then(String before, String value) {
    Matcher option = OPTION.matcher(before);
    // Lists of names are separated by commas, so a name has none.
    String name =
        value.isBlank() ? "none" : value.replaceFirst("^-(?=\\p{L})", "").replace(',', '+');
    return new Sweep(
        text + before + value,
        joined(
            options,
            List.of(option.find() && !value.matches("-\\p{L}.*|") ? option.group(1) : "setting")),
        joined(values, List.of(name.strip())));
  }

  private static List<String> joined(List<String> first, List<String> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
