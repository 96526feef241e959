package weka.gui.emg.widget;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import weka.core.OptionHandler;
import weka.filters.Filter;

/**
 * Names a filter or classifier in few words: its class, and the options that are not its defaults.
 */
public final class SchemeNames {
  private static final Pattern PACKAGE = Pattern.compile("\\bweka(\\.[a-z]+)+\\.");
  private static final Pattern FLAG = Pattern.compile("-[-A-Za-z][-\\w]*|--");

  private SchemeNames() {}

  public static String of(Object scheme) {
    List<String> words = new ArrayList<>(List.of(scheme.getClass().getSimpleName()));
    if (scheme instanceof OptionHandler given) {
      List<String> usual = defaults(given);
      List<String> options = options(given);
      int base = options.indexOf("--");
      for (int i = 0; i < options.size(); i++) {
        String option = options.get(i);
        if (base >= 0 && i >= base || !usual.contains(option)) {
          words.add(PACKAGE.matcher(option).replaceAll(""));
        }
      }
    }
    return String.join(" ", words);
  }

  public static String of(List<Filter> steps) {
    return steps.stream().map(SchemeNames::of).collect(Collectors.joining(", "));
  }

  private static List<String> defaults(OptionHandler scheme) {
    try {
      return options(scheme.getClass().getConstructor().newInstance());
    } catch (ReflectiveOperationException e) {
      return List.of();
    }
  }

  /** Each flag with its value. */
  private static List<String> options(OptionHandler scheme) {
    List<String> options = new ArrayList<>();
    for (String word : scheme.getOptions()) {
      if (options.isEmpty() || FLAG.matcher(word).matches()) {
        options.add(word);
      } else if (!word.isEmpty()) {
        int last = options.size() - 1;
        options.set(last, options.get(last) + " " + (word.contains(" ") ? "(" + word + ")" : word));
      }
    }
    return options;
  }
}
