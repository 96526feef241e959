package emg.read;

import emg.EmgException;
import emg.Text;
import emg.io.TextEncoding;
import emg.signal.Length;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** One option of reading: its name, the type of its value, and how that is typed and written. */
public final class ReadOption<T> {
  private static final List<ReadOption<?>> ALL = new ArrayList<>();

  public static final ReadOption<Double> RATE =
      new ReadOption<>(
          "rate",
          0.0,
          ReadOption::rate,
          rate -> BigDecimal.valueOf(rate).stripTrailingZeros().toPlainString());
  public static final ReadOption<List<String>> CHANNELS = list("channels");
  public static final ReadOption<String> LABEL = text("label");
  public static final ReadOption<List<String>> VARIABLE = list("variable");
  public static final ReadOption<Optional<Unit>> UNIT = optional("unit", Unit::parse);
  public static final ReadOption<String> PATTERN = text("pattern");
  public static final ReadOption<List<String>> SUBJECTS = list("subjects");
  public static final ReadOption<List<String>> MOVEMENTS = list("movements");
  public static final ReadOption<Boolean> KEEP_REST = onOrOff("keep-rest");
  public static final ReadOption<Boolean> CUE_LABELS = onOrOff("cue-labels");
  public static final ReadOption<Optional<Length>> FILL_GAPS =
      optional("fill-gaps", text -> Length.parse("-fill-gaps", text));
  public static final ReadOption<List<String>> EXCLUDE = list("exclude");
  public static final ReadOption<Map<String, String>> RENAME =
      new ReadOption<>(
          "rename",
          Map.of(),
          ReadOption::pairs,
          pairs ->
              pairs.entrySet().stream()
                  .map(pair -> pair.getKey() + "=" + pair.getValue())
                  .collect(Collectors.joining(",")));
  public static final ReadOption<List<String>> CLASSES =
      new ReadOption<>("classes", List.of(), ReadOption::classes, names -> String.join(",", names));
  public static final ReadOption<String> TIME = text("time");
  public static final ReadOption<List<String>> IDS = list("ids");
  public static final ReadOption<List<String>> TARGETS = list("targets");
  public static final ReadOption<String> LABEL_FILE = text("label-file");
  public static final ReadOption<AxisOrder> AXES =
      new ReadOption<>("axes", AxisOrder.NONE, AxisOrder::parse, AxisOrder::toString);
  public static final ReadOption<Optional<RawType>> BINARY = optional("binary", RawType::parse);
  public static final ReadOption<String> SHEET = text("sheet");
  public static final ReadOption<Optional<Charset>> ENCODING =
      optional("encoding", TextEncoding::named);
  public static final ReadOption<Boolean> CONTINUOUS = onOrOff("continuous");
  public static final ReadOption<Boolean> SHARE_REST = onOrOff("share-rest");

  private final String name;
  private final T absent;
  private final Function<String, T> parser;
  private final Function<T, String> writer;

  private ReadOption(
      String name, T absent, Function<String, T> parser, Function<T, String> writer) {
    this.name = name;
    this.absent = absent;
    this.parser = parser;
    this.writer = writer;
    ALL.add(this);
  }

  /** Every option, in the order in which they are written. */
  public static List<ReadOption<?>> all() {
    return Collections.unmodifiableList(ALL);
  }

  /** The option that is written so on the command line. */
  public static ReadOption<?> withFlag(String flag) {
    return ALL.stream()
        .filter(option -> option.flag().equals(flag))
        .findFirst()
        .orElseThrow(
            () ->
                new EmgException(
                    "'%s' is not an option. The options are %s.",
                    flag, ALL.stream().map(ReadOption::flag).collect(Collectors.joining(", "))));
  }

  /** Its name in a manifest. */
  public String name() {
    return name;
  }

  /** Its name on the command line. */
  public String flag() {
    return "-" + name;
  }

  public boolean isSwitch() {
    return absent instanceof Boolean;
  }

  /** The warning for a file that has no use for it. */
  public String unusedWarning() {
    return flag() + " does not apply to this kind of file and was not used.";
  }

  /** Its value when it is not given. */
  T absent() {
    return absent;
  }

  /** Windows' command line hands on the single quotes that messages and the manual show. */
  T parse(String typed) {
    String text = typed.strip().replaceFirst("^'([^']*)'$", "$1").strip();
    return text.isEmpty() && !isSwitch() ? absent : parser.apply(text);
  }

  String write(T value) {
    return writer.apply(value);
  }

  private static ReadOption<String> text(String name) {
    return new ReadOption<>(name, "", text -> text, text -> text);
  }

  private static ReadOption<List<String>> list(String name) {
    return new ReadOption<>(
        name, List.of(), text -> List.copyOf(Text.items(text)), items -> String.join(",", items));
  }

  private static <T> ReadOption<Optional<T>> optional(String name, Function<String, T> parser) {
    return new ReadOption<>(
        name,
        Optional.empty(),
        parser.andThen(Optional::of),
        value -> value.map(Object::toString).orElse(""));
  }

  private static ReadOption<Boolean> onOrOff(String name) {
    List<String> words = List.of("true", "yes", "1", "false", "no", "0");
    return new ReadOption<>(
        name,
        false,
        text -> Text.choose(name, text, words, word -> word).matches("true|yes|1"),
        Object::toString);
  }

  private static double rate(String text) {
    String remedy = " Use a rate in Hz above 0, or 0 for the file's own.";
    try {
      double rate = new BigDecimal(text).doubleValue();
      if (rate < 0 || Double.isInfinite(rate)) {
        throw new EmgException("-rate " + text + " is out of range." + remedy);
      }
      return rate;
    } catch (NumberFormatException e) {
      throw new EmgException("-rate '" + text + "' is not a number." + remedy);
    }
  }

  private static Map<String, String> pairs(String rename) {
    Map<String, String> pairs = new LinkedHashMap<>();
    for (String item : Text.items(Names.composed(rename))) {
      String[] pair = item.split("\\s*=\\s*", 2);
      if (pair.length < 2 || pair[0].isEmpty() || pair[1].isEmpty()) {
        throw new EmgException(
            "-rename '" + item + "' is not a pair. Write label=name, as in 1=fist,2=open.");
      } else if (pairs.put(pair[0], pair[1]) != null) {
        throw new EmgException("-rename names '" + pair[0] + "' twice. Keep one.");
      }
    }
    return Collections.unmodifiableMap(pairs);
  }

  private static List<String> classes(String classes) {
    List<String> names = new ArrayList<>();
    for (String item : Text.items(Names.composed(classes))) {
      if (names.contains(item)) {
        throw new EmgException("-classes lists '" + item + "' twice. Keep one.");
      }
      names.add(item);
    }
    return List.copyOf(names);
  }
}
