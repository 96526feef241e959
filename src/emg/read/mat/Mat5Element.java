package emg.read.mat;

import emg.EmgException;
import emg.io.Bytes;
import emg.io.Limits;
import emg.read.NumberType;
import emg.read.Variable;
import emg.read.VariableStore;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;

/**
 * A data element of a version 5 MAT file: a type, and a stream that ends where the element does.
 */
final class Mat5Element extends InputStream {
  /** Stands for the whole file below its header. */
  static final int FILE = 0;

  static final int MATRIX = 14;
  static final int COMPRESSED = 15;
  static final int TAG_BYTES = 8;
  static final int BUFFER_BYTES = 1 << 16;

  /** The types that are numbers, by their codes. */
  private static final Map<Integer, NumberType> NUMBERS =
      Map.of(
          1, NumberType.INT8,
          2, NumberType.UINT8,
          3, NumberType.INT16,
          4, NumberType.UINT16,
          5, NumberType.INT32,
          6, NumberType.UINT32,
          7, NumberType.FLOAT32,
          9, NumberType.FLOAT64,
          12, NumberType.INT64,
          13, NumberType.UINT64);

  private static final int LARGEST_DESCRIPTION = 1 << 22;

  private final InputStream in;
  private final ByteOrder order;
  private final int type;
  private long remaining;
  private Mat5Element child;
  private int padding;

  Mat5Element(InputStream in, ByteOrder order, int type, long size) {
    this.in = in;
    this.order = order;
    this.type = type;
    this.remaining = size;
  }

  int type() {
    return type;
  }

  long remaining() {
    return remaining;
  }

  /** Skips what is left of the last element inside this one, and tells whether another follows. */
  boolean hasNext() throws IOException {
    if (child != null) {
      skipNBytes(Math.min(child.in == this ? child.remaining + padding : 0, remaining));
      child = null;
    }
    return remaining > 0;
  }

  /** The next element inside this one. */
  Mat5Element next() throws IOException {
    if (!hasNext() || remaining < TAG_BYTES) {
      throw new EOFException();
    }
    byte[] bytes = readNBytes(TAG_BYTES);
    ByteBuffer tag = ByteBuffer.wrap(bytes).order(order);
    int first = tag.getInt();
    if (first >>> 16 != 0) {
      // Up to four bytes of data share the tag.
      return new Mat5Element(
          new ByteArrayInputStream(bytes, 4, 4), order, first & 0xffff, Math.min(4, first >>> 16));
    }
    long size = Integer.toUnsignedLong(tag.getInt());
    if (size > remaining) {
      throw type == FILE
          ? new EmgException("the MAT file is cut short. Download or copy it again.")
          : MatDecoder.damaged("a part claims more data than there is");
    }
    padding = first == COMPRESSED ? 0 : (int) (-size & 7);
    child = new Mat5Element(this, order, first, size);
    return child;
  }

  /** The element, however deep inside this one, whose tag is so many bytes before the end. */
  Mat5Element nextAt(long bytes) throws IOException {
    hasNext();
    skipNBytes(remaining - bytes);
    return next();
  }

  /** What a compressed element expands to, which deflate's best ratio bounds. */
  Mat5Element expanded(Inflater inflater) {
    return new Mat5Element(
        new InflaterInputStream(this, inflater, (int) Math.min(remaining + 1, BUFFER_BYTES)),
        order,
        COMPRESSED,
        (remaining + 1) * Limits.EXPANSION);
  }

  /** The content of a small element, such as a name. */
  ByteBuffer content() throws IOException {
    if (remaining > LARGEST_DESCRIPTION) {
      throw MatDecoder.damaged("a name or shape is too long");
    }
    return ByteBuffer.wrap(readNBytes((int) remaining)).order(order);
  }

  List<Integer> integers() throws IOException {
    List<Integer> values = new ArrayList<>();
    for (ByteBuffer bytes = content(); bytes.remaining() >= Integer.BYTES; ) {
      values.add(bytes.getInt());
    }
    return values;
  }

  /** The text of a matrix of characters, whose type says how they are stored. */
  String characters() throws IOException {
    byte[] bytes = readNBytes((int) Math.min(remaining, 4L * CharMatrix.MOST));
    String ending = order == ByteOrder.BIG_ENDIAN ? "BE" : "LE";
    return switch (type) {
      case 3, 4, 17 -> new String(bytes, Charset.forName("UTF-16" + ending));
      case 5, 6, 18 -> new String(bytes, Charset.forName("UTF-32" + ending));
      case 16 -> new String(bytes, StandardCharsets.UTF_8);
      default -> Bytes.latin(bytes);
    };
  }

  /** How a variable's numbers are stored, which may be in a smaller type than their class. */
  NumberType numberType(Variable variable) {
    NumberType stored = NUMBERS.get(type);
    if (stored == null
        || remaining % stored.bytes() != 0
        || remaining / stored.bytes() != variable.size()) {
      throw MatDecoder.damaged("the data of " + variable + " does not fit its shape");
    }
    return stored;
  }

  void send(Variable variable, VariableStore.Sink sink) throws IOException {
    numberType(variable).read(this, order, variable.size(), sink);
  }

  /** Reads expanded data to its end, which is where its checksum is verified. */
  void verify() throws IOException {
    hasNext();
    in.readNBytes(TAG_BYTES + 1);
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    if (remaining == 0) {
      return -1;
    }
    int read = in.read(bytes, offset, (int) Math.min(length, remaining));
    if (read < 0) {
      throw new EOFException();
    }
    remaining -= read;
    return read;
  }

  @Override
  public long skip(long count) throws IOException {
    long skipped = in.skip(Math.min(count, remaining));
    remaining -= skipped;
    return skipped;
  }
}
