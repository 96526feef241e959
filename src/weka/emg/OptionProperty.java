package weka.emg;

import emg.EmgException;
import emg.Text;
import java.beans.IntrospectionException;
import java.beans.Introspector;
import java.beans.PropertyDescriptor;
import java.io.File;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import weka.core.OptionHandler;
import weka.core.OptionMetadata;
import weka.core.Utils;

/** A bean property that is also a command-line option, and how its values are written. */
record OptionProperty(OptionMetadata metadata, Method getter, Method setter) {
  private static final Pattern CAPITAL = Pattern.compile("[A-Z]");
  private static final ClassValue<List<OptionProperty>> OF_CLASS =
      new ClassValue<>() {
        @Override
        protected List<OptionProperty> computeValue(Class<?> type) {
          return find(type);
        }
      };

  /** The options of a class, in display order. */
  static List<OptionProperty> of(Class<?> type) {
    return OF_CLASS.get(type);
  }

  /** Unless the annotation gives another, that of the dialog with hyphens: keepIds is keep-ids. */
  String name() {
    return metadata.commandLineParamName().isEmpty()
        ? CAPITAL.matcher(metadata.displayName()).replaceAll("-$0").toLowerCase(Locale.ROOT)
        : metadata.commandLineParamName();
  }

  String flag() {
    return "-" + name();
  }

  boolean isSwitch() {
    return type() == boolean.class;
  }

  boolean isRepeated() {
    return type().isArray();
  }

  Object get(Object owner) {
    return invoke(getter, owner);
  }

  void set(Object owner, Object value) {
    invoke(setter, owner, value);
  }

  /** The value of each time that the option is given; none for a value that is blank. */
  List<String> texts(Object owner) {
    Object value = get(owner);
    List<String> texts = new ArrayList<>();
    for (int i = 0; i < (isRepeated() ? Array.getLength(value) : 1); i++) {
      texts.add(write(isRepeated() ? Array.get(value, i) : value));
    }
    texts.removeIf(String::isBlank);
    return texts;
  }

  /** The property's value, from the text of each time that the option was given. */
  Object parse(List<String> texts) {
    if (isRepeated()) {
      Object values = Array.newInstance(type().getComponentType(), texts.size());
      for (int i = 0; i < texts.size(); i++) {
        Array.set(values, i, read(type().getComponentType(), texts.get(i)));
      }
      return values;
    }
    if (texts.size() > 1) {
      throw new EmgException(flag() + " is given more than once. Keep one.");
    }
    return read(type(), texts.get(0));
  }

  private Class<?> type() {
    return getter.getReturnType();
  }

  private static String write(Object value) {
    if (value instanceof Enum<?> constant) {
      return Text.nameOf(constant);
    }
    if (value instanceof Double number && Double.isFinite(number)) {
      return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
    return value instanceof OptionHandler ? Utils.toCommandLine(value) : String.valueOf(value);
  }

  private Object read(Class<?> type, String text) {
    if (type == String.class) {
      return text;
    } else if (type == boolean.class) {
      return true;
    } else if (type == File.class) {
      return new File(text);
    } else if (type.isEnum()) {
      List<Object> constants = List.of((Object[]) type.getEnumConstants());
      return Text.choose(flag(), text, constants, OptionProperty::write);
    }
    return type.isPrimitive() ? readNumber(type, text) : readScheme(type, text);
  }

  private Object readNumber(Class<?> type, String text) {
    try {
      BigDecimal number = new BigDecimal(text.strip());
      if (type == int.class) {
        return number.intValueExact();
      } else if (Double.isFinite(number.doubleValue())) {
        return number.doubleValue();
      }
      throw new EmgException(flag() + " " + text + " is too large. " + metadata.description());
    } catch (NumberFormatException | ArithmeticException e) {
      throw new EmgException(
          "%s '%s' is not a %s. %s",
          flag(), text, type == int.class ? "whole number" : "number", metadata.description());
    }
  }

  private Object readScheme(Class<?> type, String text) {
    try {
      String[] words = Utils.splitOptions(text);
      if (words.length == 0) {
        throw new EmgException("no class is named. " + metadata.description());
      }
      String name = words[0];
      words[0] = "";
      return Utils.forName(type, name, words);
    } catch (Exception e) {
      throw new EmgException("%s \"%s\": %s", flag(), text, e.getMessage());
    }
  }

  private static List<OptionProperty> find(Class<?> type) {
    List<OptionProperty> found = new ArrayList<>();
    try {
      for (PropertyDescriptor property : Introspector.getBeanInfo(type).getPropertyDescriptors()) {
        Method getter = property.getReadMethod();
        Method setter = property.getWriteMethod();
        if (getter != null && setter != null && setter.isAnnotationPresent(OptionMetadata.class)) {
          found.add(new OptionProperty(setter.getAnnotation(OptionMetadata.class), getter, setter));
        }
      }
    } catch (IntrospectionException e) {
      throw new IllegalStateException(e);
    }
    found.sort(Comparator.comparingInt(property -> property.metadata.displayOrder()));
    return List.copyOf(found);
  }

  private static Object invoke(Method method, Object owner, Object... arguments) {
    try {
      return method.invoke(owner, arguments);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
