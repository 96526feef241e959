package weka.emg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import weka.core.OptionHandler;
import weka.core.Utils;
import weka.filters.Filter;

/** Writes a filter or classifier in few words: its class, and the options that are not defaults. */
public final class SchemeText {
  /** The packages whose classes go by their simple names. */
  public static final List<String> OWN = List.of("weka.filters.emg.", "weka.classifiers.emg.");

  private SchemeText() {}

  /** The class's simple name and all its options. */
  public static String whole(Object scheme) {
    String options =
        scheme instanceof OptionHandler handler ? Utils.joinOptions(handler.getOptions()) : "";
    return (scheme.getClass().getSimpleName() + " " + options).strip();
  }

  /** For reading only, without the packages of any class. */
  public static String brief(Object scheme) {
    return plain(write(scheme));
  }

  /** Options without the packages of the classes that they name. */
  public static String plain(String options) {
    return options.replaceAll("\\bweka(\\.[a-z]\\w*)+\\.(?=[A-Z])", "").replace("\\\"", "'");
  }

  /** A scheme's name, and the options without which it would be another. */
  public static String write(Object scheme) {
    String name = scheme.getClass().getName();
    boolean isOwn = OWN.contains(scheme.getClass().getPackageName() + ".");
    return ((isOwn ? scheme.getClass().getSimpleName() : name) + " " + options(scheme)).strip();
  }

  public static String write(List<Filter> steps) {
    return steps.stream().map(SchemeText::write).collect(Collectors.joining(" | "));
  }

  /** The options without which a scheme would be another. */
  public static String options(Object scheme) {
    if (!(scheme instanceof OptionHandler handler)) {
      return "";
    }
    List<List<String>> kept = new ArrayList<>(grouped(handler));
    for (int i = kept.size() - 1; i >= 0; i--) {
      List<String> option = kept.remove(i);
      if (!gives(handler, kept)) {
        kept.add(i, option);
      }
    }
    return Utils.joinOptions(flat(kept));
  }

  /** A scheme's words, option by option. All from {@code --} on counts as one. */
  public static List<List<String>> grouped(OptionHandler scheme) {
    List<List<String>> options = new ArrayList<>();
    boolean isRest = false;
    for (String word : scheme.getOptions()) {
      if (word.isEmpty()) {
        continue;
      }
      if (options.isEmpty() || !isRest && word.matches("--|-\\p{L}[\\w-]*")) {
        options.add(new ArrayList<>());
      }
      isRest |= word.equals("--");
      options.get(options.size() - 1).add(word);
    }
    return options;
  }

  public static String[] flat(List<List<String>> options) {
    return options.stream().flatMap(List::stream).toArray(String[]::new);
  }

  private static boolean gives(OptionHandler scheme, List<List<String>> options) {
    try {
      OptionHandler other = scheme.getClass().getConstructor().newInstance();
      set(other, flat(options));
      return Arrays.equals(other.getOptions(), scheme.getOptions());
    } catch (Exception e) {
      return false;
    }
  }

  /** Sets options, and rejects any that are left over. */
  public static void set(Object scheme, String[] words) throws Exception {
    if (scheme instanceof OptionHandler handler) {
      handler.setOptions(words);
    }
    Utils.checkForRemainingOptions(words);
  }
}
