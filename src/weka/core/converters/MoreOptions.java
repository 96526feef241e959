package weka.core.converters;

import java.beans.IntrospectionException;
import java.beans.Introspector;
import java.beans.PropertyDescriptor;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import weka.core.OptionMetadata;
import weka.gui.ProgrammaticProperty;

/** The loader's options that have no field in Weka's form, as one line of text. */
final class MoreOptions {
  private static final Pattern WORD = Pattern.compile("([\"'])(.*?)\\1(?!\\S)|\\S+");

  private MoreOptions() {}

  static List<String> flags() {
    return hidden().stream().map(MoreOptions::flag).toList();
  }

  static String of(EmgLoader loader) {
    List<String> words = new ArrayList<>();
    for (PropertyDescriptor option : hidden()) {
      String value = (String) invoke(option.getReadMethod(), loader);
      if (!value.isBlank()) {
        words.add(flag(option));
        words.add(value.matches("[^\\s\"']\\S*") ? value : '"' + value + '"');
      }
    }
    return String.join(" ", words);
  }

  /** Sets them all, and tells whether the text holds nothing else. If it does, all are blank. */
  static boolean set(EmgLoader loader, String text) {
    List<String> words = words(text);
    Map<String, String> given = new HashMap<>();
    for (int i = 0; i + 1 < words.size(); i += 2) {
      given.put(words.get(i), words.get(i + 1));
    }
    boolean isValid = 2 * given.size() == words.size() && flags().containsAll(given.keySet());
    for (PropertyDescriptor option : hidden()) {
      invoke(option.getWriteMethod(), loader, isValid ? given.getOrDefault(flag(option), "") : "");
    }
    return isValid;
  }

  /** Splits at spaces, but not within quotes of either kind. */
  static List<String> words(String text) {
    return WORD.matcher(text)
        .results()
        .map(word -> word.group(1) == null ? word.group() : word.group(2))
        .toList();
  }

  private static List<PropertyDescriptor> hidden() {
    try {
      return Stream.of(Introspector.getBeanInfo(EmgLoader.class).getPropertyDescriptors())
          .filter(
              option -> option.getPropertyType() == String.class && option.getWriteMethod() != null)
          .filter(option -> option.getWriteMethod().isAnnotationPresent(ProgrammaticProperty.class))
          .toList();
    } catch (IntrospectionException e) {
      throw new IllegalStateException(e);
    }
  }

  private static String flag(PropertyDescriptor option) {
    return "-" + option.getWriteMethod().getAnnotation(OptionMetadata.class).commandLineParamName();
  }

  private static Object invoke(Method method, EmgLoader loader, Object... arguments) {
    try {
      return method.invoke(loader, arguments);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
