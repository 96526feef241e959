package emg.read.binary;

import emg.io.TextEncoding;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The parameter section of a C3D file. Parameters are named as GROUP:NAME. A list of more than 255
 * items goes on in NAME2, NAME3 and so on.
 */
final class C3dParameters {
  private static final int TEXT = -1;
  private static final int FLOAT = 4;

  private final C3dProcessor processor;
  private final ByteBuffer bytes;
  private final TextEncoding encoding;
  private final Map<String, Integer> groups = new HashMap<>();
  private final Map<String, Value> values = new HashMap<>();

  /**
   * Where a parameter's data is.
   *
   * @param type the bytes in a number, or -1 for characters
   * @param width its first dimension, which is the length of each text
   */
  private record Value(int type, int width, int start, int count) {}

  C3dParameters(C3dProcessor processor, byte[] section, TextEncoding encoding) {
    this.encoding = encoding;
    this.processor = processor;
    this.bytes = processor.wrap(section);
    int at = 4;
    while (at + 2 <= section.length && section[at] != 0 && section[at + 1] != 0) {
      // A negative length marks a locked parameter, and a negative number a group.
      int link = at + 2 + Math.abs(section[at]);
      int group = section[at + 1];
      require(link + 2L);
      String name = text(at + 2, link).toUpperCase(Locale.ROOT);
      if (group < 0) {
        groups.put(name, -group);
      } else {
        values.put(group + ":" + name, value(link + 2));
      }
      at = bytes.getChar(link) == 0 ? section.length : link + bytes.getChar(link);
    }
  }

  /** Integers are taken as signed. None if the parameter is missing. */
  double[] numbers(String name) {
    return numbers(name, false);
  }

  double[] numbers(String name, boolean unsigned) {
    return parts(name).stream()
        .filter(value -> value.type != TEXT)
        .flatMapToDouble(v -> IntStream.range(0, v.count).mapToDouble(i -> number(v, i, unsigned)))
        .toArray();
  }

  /** The first number of a parameter that cannot be negative as an integer. */
  double number(String name, double otherwise) {
    double[] all = numbers(name, true);
    return all.length == 0 ? otherwise : all[0];
  }

  List<String> texts(String name) {
    List<String> texts = new ArrayList<>();
    for (Value value : parts(name)) {
      for (int at = 0; value.type == TEXT && at < value.count; at += value.width) {
        texts.add(text(value.start + at, value.start + at + value.width));
      }
    }
    return texts;
  }

  private List<Value> parts(String name) {
    String[] path = name.split(":");
    String key = groups.get(path[0]) + ":" + path[1];
    List<Value> parts = new ArrayList<>();
    for (Value part = values.get(key); part != null; part = values.get(key + (parts.size() + 1))) {
      parts.add(part);
    }
    return parts;
  }

  private double number(Value value, int index, boolean unsigned) {
    int at = value.start + index * value.type;
    return switch (value.type) {
      case FLOAT -> processor.real(bytes, at);
      case 2 -> unsigned ? bytes.getChar(at) : bytes.getShort(at);
      default -> unsigned(at);
    };
  }

  private Value value(int at) {
    require(at + 2L);
    int type = bytes.get(at);
    int start = at + 2 + unsigned(at + 1);
    require(start);
    if (type != TEXT && type != 1 && type != 2 && type != FLOAT) {
      throw C3dFile.damaged("a parameter has no known type");
    }
    long count = 1;
    for (int dimension = at + 2; dimension < start; dimension++) {
      count = Math.min(count * unsigned(dimension), Integer.MAX_VALUE);
    }
    require(start + count * Math.abs(type));
    return new Value(type, start > at + 2 ? unsigned(at + 2) : 1, start, (int) count);
  }

  private int unsigned(int at) {
    return Byte.toUnsignedInt(bytes.get(at));
  }

  private String text(int from, int to) {
    return encoding.decode(bytes.array(), from, to).trim();
  }

  private void require(long end) {
    if (end > bytes.capacity()) {
      throw C3dFile.damaged("a parameter runs past the end of the parameters");
    }
  }
}
