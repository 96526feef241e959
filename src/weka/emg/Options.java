package weka.emg;

import emg.EmgException;
import emg.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import weka.core.Option;
import weka.core.OptionMetadata;
import weka.core.Utils;

/**
 * Lists, reads and writes the options of a {@link Configurable}. Weka's own handling of {@link
 * OptionMetadata} runs on after a bad value and keeps the old value of an absent option. Here a bad
 * value or unknown option is an error, and an absent option takes its default.
 *
 * <p>An option is declared once, on its setter. Its default is its value in a new object. It may be
 * a String, int, double, boolean (a switch), enum, File, Weka scheme, or an array of schemes (given
 * repeatedly). As elsewhere in Weka, the options of the scheme in {@code -W} follow {@code --}.
 */
public final class Options {
  /** Options with a display order from here on are written only when they are not the default. */
  public static final int ADVANCED = 100;

  private static final String BASE_SCHEME = "W";

  // Every scheme has its options read or listed before it runs, wherever Weka runs it.
  static {
    WindowLogs.connect();
  }

  private Options() {}

  public static Enumeration<Option> list(Configurable owner) {
    Object defaults = defaults(owner);
    List<Option> options = new ArrayList<>();
    for (OptionProperty property : OptionProperty.of(owner.getClass())) {
      OptionMetadata metadata = property.metadata();
      String help = metadata.description();
      if (!property.isSwitch() && !property.texts(defaults).isEmpty()) {
        help += " (default: " + String.join("; ", property.texts(defaults)) + ")";
      }
      String synopsis = metadata.commandLineParamSynopsis();
      options.add(
          new Option(
              "\t" + help.replaceAll("(.{1,76})(?: |$)", "$1\n\t").stripTrailing(),
              property.name(),
              property.isSwitch() ? 0 : 1,
              synopsis.isEmpty()
                  ? property.flag() + (property.isSwitch() ? "" : " <number>")
                  : synopsis));
    }
    return Collections.enumeration(options);
  }

  public static String[] get(Configurable owner) {
    Object defaults = defaults(owner);
    List<String> words = new ArrayList<>();
    List<String> last = new ArrayList<>();
    for (OptionProperty property : OptionProperty.of(owner.getClass())) {
      List<String> texts = property.texts(owner);
      boolean isDefault = texts.equals(property.texts(defaults));
      if (isDefault && (property.isSwitch() || property.metadata().displayOrder() >= ADVANCED)) {
        continue;
      }
      if (property.isSwitch()) {
        words.add(property.flag());
      } else if (property.name().equals(BASE_SCHEME)) {
        last.add(property.flag());
        last.addAll(split(texts.get(0)));
      } else {
        texts.forEach(text -> Collections.addAll(words, property.flag(), text));
      }
    }
    if (last.size() > 2) {
      last.add(2, "--");
    }
    words.addAll(last);
    return words.toArray(String[]::new);
  }

  /** The options as text for a command's help. */
  public static String help(Configurable owner) {
    StringBuilder help = new StringBuilder();
    for (Option option : Collections.list(list(owner))) {
      help.append(option.synopsis()).append('\n').append(option.description()).append('\n');
    }
    return help.toString();
  }

  /** Sets every option, checks them, and blanks the words as Weka expects. */
  public static void set(Configurable owner, String[] words) {
    try {
      setAll(words, owner);
    } catch (EmgException e) {
      throw e.in(owner.getClass().getSimpleName());
    }
  }

  /** Shares one command line among several owners, whose options have different names. */
  public static void setAll(String[] words, Configurable... owners) {
    Map<String, List<String>> given =
        read(
            Arrays.stream(owners).flatMap(o -> OptionProperty.of(o.getClass()).stream()).toList(),
            words);
    for (Configurable owner : owners) {
      Object defaults = defaults(owner);
      for (OptionProperty property : OptionProperty.of(owner.getClass())) {
        List<String> texts = given.get(property.name());
        property.set(owner, texts == null ? property.get(defaults) : property.parse(texts));
      }
      owner.checkOptions();
    }
    Arrays.fill(words, "");
  }

  /**
   * Rejects a value that is out of range.
   *
   * @param valid completes "Use …"
   */
  public static void require(boolean isValid, String option, double value, String valid) {
    if (!isValid) {
      throw new EmgException("%s %s is out of range. Use %s.", option, Text.number(value), valid);
    }
  }

  private static Map<String, List<String>> read(List<OptionProperty> properties, String[] words) {
    Map<String, List<String>> given = new HashMap<>();
    for (int i = 0; i < words.length; i++) {
      String word = words[i];
      if (word.equals("--") && given.containsKey(BASE_SCHEME)) {
        String rest = Utils.joinOptions(Arrays.copyOfRange(words, i + 1, words.length));
        given.get(BASE_SCHEME).replaceAll(scheme -> scheme + " " + rest);
        break;
      } else if (word.isEmpty()) {
        continue;
      }
      OptionProperty property = named(properties, word);
      if (!property.isSwitch() && i + 1 == words.length) {
        throw new EmgException(word + " needs a value. " + property.metadata().description());
      }
      given
          .computeIfAbsent(property.name(), name -> new ArrayList<>())
          .add(property.isSwitch() ? "" : words[++i]);
    }
    return given;
  }

  private static OptionProperty named(List<OptionProperty> properties, String word) {
    for (OptionProperty property : properties) {
      if (property.flag().equals(word)) {
        return property;
      }
    }
    List<String> flags = properties.stream().map(OptionProperty::flag).toList();
    throw new EmgException(
        "'" + word + "' is not an option. The options are " + String.join(", ", flags) + ".");
  }

  private static List<String> split(String commandLine) {
    try {
      return List.of(Utils.splitOptions(commandLine));
    } catch (Exception e) {
      throw new IllegalStateException("Weka cannot split its own command line", e);
    }
  }

  private static Object defaults(Configurable owner) {
    try {
      return owner.getClass().getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
