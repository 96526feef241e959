package emg.read.array;

import emg.EmgException;
import emg.io.Bytes;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The header of a .npy file, of version 1 to 3 of NumPy's format.
 *
 * @param fields one without a name, or those of a structured array; none if its types are nested
 * @param bytes the header's own length
 */
record NpyHeader(List<Field> fields, boolean isFortran, List<Integer> shape, int bytes) {
  static final String MAGIC = "\u0093NUMPY";

  private static final int LONGEST = 1 << 20;
  private static final String TYPE = "'([<>|=]?)([a-zA-Z?])(\\d{0,8})(?:\\[\\w+])?'";
  private static final Pattern PLAIN = Pattern.compile("'descr':\\s*()" + TYPE);
  private static final Pattern STRUCTURED = Pattern.compile("'descr':\\s*\\[");
  private static final Pattern FIELD =
      Pattern.compile("\\G\\s*\\('([^']*)',\\s*" + TYPE + "\\)\\s*(?:,|(]))");
  private static final Pattern ORDER = Pattern.compile("'fortran_order':\\s*(True|False)");
  private static final Pattern SHAPE = Pattern.compile("'shape':\\s*\\(([\\dL, ]{0,400})\\)");

  /**
   * A part of each item.
   *
   * @param kind NumPy's letter, such as f for floating, U for text and O for objects
   * @param offset its first byte in an item
   */
  record Field(String name, char kind, int bytes, ByteOrder order, long offset) {}

  /** Reads the header, and leaves the stream at the data. */
  static NpyHeader read(InputStream in) throws IOException {
    byte[] start = Bytes.read(in, MAGIC.length() + 2).array();
    int version = start[MAGIC.length()];
    if (!Bytes.latin(start).startsWith(MAGIC) || version < 1) {
      throw damaged("an array does not start as NumPy's do");
    }
    int length = version == 1 ? Bytes.read(in, 2).getChar() : Bytes.read(in, 4).getInt();
    if (length < 0 || length > LONGEST) {
      throw damaged("its header claims to be over 1 MB");
    }
    String text =
        new String(
                Bytes.read(in, length).array(),
                version < 3 ? StandardCharsets.ISO_8859_1 : StandardCharsets.UTF_8)
            .replace('"', '\'');
    List<Integer> shape =
        Pattern.compile("\\d+")
            .matcher(find(SHAPE, text).group(1))
            .results()
            .map(size -> (int) Double.parseDouble(size.group()))
            .toList();
    return new NpyHeader(
        fields(text),
        find(ORDER, text).group(1).equals("True"),
        shape,
        start.length + (version == 1 ? 2 : 4) + length);
  }

  long itemBytes() {
    return fields.stream().mapToLong(Field::bytes).sum();
  }

  static EmgException damaged(String detail) {
    return new EmgException("the NumPy file is damaged (" + detail + "). Save or copy it again.");
  }

  private static List<Field> fields(String text) {
    Matcher list = STRUCTURED.matcher(text);
    if (!list.find()) {
      return List.of(field(find(PLAIN, text), 0));
    }
    List<Field> fields = new ArrayList<>();
    long offset = 0;
    for (Matcher item = FIELD.matcher(text.substring(list.end())); item.find(); ) {
      Field field = field(item, offset);
      fields.add(field);
      offset += field.bytes;
      if (item.group(5) != null) {
        return fields;
      }
    }
    return List.of();
  }

  private static Field field(MatchResult type, long offset) {
    char kind = type.group(3).charAt(0);
    int size = type.group(4).isEmpty() ? 0 : Integer.parseInt(type.group(4));
    ByteOrder order = type.group(2).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    return new Field(type.group(1), kind, kind == 'U' ? 4 * size : size, order, offset);
  }

  private static MatchResult find(Pattern pattern, String text) {
    return pattern
        .matcher(text)
        .results()
        .findFirst()
        .orElseThrow(() -> damaged("its header lacks the type, order or shape"));
  }
}
