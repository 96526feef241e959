package emg.read.array;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import emg.EmgException;
import emg.Parallel;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Reads JSON into values in which a list of numbers, or of equal such lists, is one array. */
final class JsonTree {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?((\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?|NaN|Infinity)");
  private static final Value NULL = new Single(Double.NaN);

  /** An object with fewer numbered members is no column, but perhaps the names of the classes. */
  private static final int SHORTEST_COLUMN = 16;

  private final JsonReader in;

  /** Names and labels come again in every record, and are held once. */
  private final Map<String, String> seen = new HashMap<>();

  /** A value in the file. */
  sealed interface Value {}

  /** A number; NaN for null. */
  record Single(double number) implements Value {}

  record Word(String text) implements Value {}

  /** Numbers with the last index running fastest. */
  record Block(List<Integer> shape, double[] numbers) implements Value {}

  record Items(List<Value> items) implements Value {}

  record Members(Map<String, Value> members) implements Value {}

  private JsonTree(JsonReader in) {
    this.in = in;
  }

  /** The file's value; if it has one on each line, the list of them. */
  static Value read(JsonReader in) throws IOException {
    JsonTree tree = new JsonTree(in);
    List<Value> values = new ArrayList<>();
    while (in.peek() != JsonToken.END_DOCUMENT) {
      if (in.peek() != JsonToken.BEGIN_ARRAY && in.peek() != JsonToken.BEGIN_OBJECT) {
        throw new MalformedJsonException("a list or an object was expected");
      }
      values.add(tree.value());
    }
    return values.size() == 1 ? values.get(0) : list(values);
  }

  static boolean isNull(Value value) {
    return NULL.equals(value);
  }

  /** The values as one array if they make one. */
  static Value list(List<Value> values) {
    if (values.isEmpty()) {
      return new Block(List.of(0), new double[0]);
    } else if (values.get(0) instanceof Block first
        && values.stream().allMatch(v -> v instanceof Block b && b.shape.equals(first.shape))) {
      return new Block(
          Stream.concat(Stream.of(values.size()), first.shape.stream()).toList(),
          values.stream().flatMapToDouble(v -> DoubleStream.of(((Block) v).numbers)).toArray());
    } else if (values.stream().allMatch(v -> v instanceof Single || v instanceof Word)) {
      // A rare word among numbers is a spoiled sample, which is then reported as a gap.
      double[] numbers = values.stream().mapToDouble(JsonTree::number).toArray();
      long words = values.stream().filter(v -> v instanceof Word w && !isNumber(w)).count();
      if (words == 0 || words == 1 && values.size() > 64 || 50 * words < values.size()) {
        return new Block(List.of(numbers.length), numbers);
      }
    }
    return new Items(values);
  }

  private static boolean isNumber(Word word) {
    return NUMBER.matcher(word.text).matches();
  }

  private static double number(Value value) {
    if (value instanceof Word word) {
      return isNumber(word) ? Double.parseDouble(word.text) : Double.NaN;
    }
    return ((Single) value).number;
  }

  private Value value() throws IOException {
    return switch (in.peek()) {
      case BEGIN_ARRAY -> array();
      case BEGIN_OBJECT -> object();
      case NUMBER -> new Single(JavaDoubleParser.parseDouble(in.nextString()));
      case BOOLEAN -> new Single(in.nextBoolean() ? 1 : 0);
      case NULL -> {
        in.nextNull();
        yield NULL;
      }
      default -> word(in.nextString());
    };
  }

  /** Python writes NaN, which JSON does not have. */
  private Value word(String text) {
    return text.equals("NaN") ? NULL : new Word(shared(text));
  }

  private Value array() throws IOException {
    Parallel.stopIfInterrupted();
    in.beginArray();
    DoubleStream.Builder start = DoubleStream.builder();
    while (in.peek() == JsonToken.NUMBER) {
      start.add(JavaDoubleParser.parseDouble(in.nextString()));
    }
    double[] numbers = start.build().toArray();
    if (!in.hasNext()) {
      in.endArray();
      return new Block(List.of(numbers.length), numbers);
    }
    List<Value> values = new ArrayList<>();
    DoubleStream.of(numbers).forEach(number -> values.add(new Single(number)));
    while (in.hasNext()) {
      values.add(value());
    }
    in.endArray();
    return list(values);
  }

  private Value object() throws IOException {
    Parallel.stopIfInterrupted();
    Map<String, Value> members = new LinkedHashMap<>();
    in.beginObject();
    while (in.hasNext()) {
      if (members.put(shared(in.nextName()), value()) != null) {
        throw new EmgException(
            in.getPath() + " occurs twice. Give each its own name, or make them a list.");
      }
    }
    in.endObject();
    // pandas writes a column as an object of row numbers.
    boolean isColumn =
        members.size() >= SHORTEST_COLUMN
            && members.keySet().stream().allMatch(key -> key.chars().allMatch(Character::isDigit))
            && members.values().stream().noneMatch(v -> v instanceof Block || v instanceof Items);
    return isColumn ? list(List.copyOf(members.values())) : new Members(members);
  }

  private String shared(String text) {
    return seen.computeIfAbsent(text, same -> same);
  }
}
