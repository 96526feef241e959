package emg.read;

import emg.Parallel;
import emg.Text;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;
import java.util.stream.Stream;

/** A way to store a number in bytes. */
public enum NumberType {
  INT8('i', 1),
  UINT8('u', 1),
  INT16('i', 2),
  UINT16('u', 2),
  INT24('i', 3),
  INT32('i', 4),
  UINT32('u', 4),
  INT64('i', 8),
  UINT64('u', 8),
  FLOAT16('f', 2),
  FLOAT32('f', 4),
  FLOAT64('f', 8);

  private static final int CHUNK_BYTES = 1 << 15;

  private final char kind;
  private final int bytes;

  NumberType(char kind, int bytes) {
    this.kind = kind;
    this.bytes = bytes;
  }

  /** The type of so many bytes that is signed (i), unsigned (u) or floating (f). */
  public static Optional<NumberType> of(char kind, long bytes) {
    return Stream.of(values()).filter(t -> t.kind == kind && t.bytes == bytes).findFirst();
  }

  public int bytes() {
    return bytes;
  }

  /** The number that starts at a byte. */
  public double get(ByteBuffer data, int at) {
    return switch (this) {
      case INT8 -> data.get(at);
      case UINT8 -> Byte.toUnsignedInt(data.get(at));
      case INT16 -> data.getShort(at);
      case UINT16 -> data.getChar(at);
      case INT24 ->
          data.order() == ByteOrder.LITTLE_ENDIAN
              ? data.get(at + 2) << 16 | data.getChar(at)
              : data.get(at) << 16 | data.getChar(at + 1);
      case INT32 -> data.getInt(at);
      case UINT32 -> Integer.toUnsignedLong(data.getInt(at));
      case INT64 -> data.getLong(at);
      case UINT64 -> (data.getLong(at) >>> 1) * 2.0 + (data.getLong(at) & 1);
      case FLOAT16 -> half(data.getShort(at));
      case FLOAT32 -> data.getFloat(at);
      case FLOAT64 -> data.getDouble(at);
    };
  }

  /** Reads so many numbers from a stream, a few thousand at a time. */
  public void read(InputStream in, ByteOrder order, long count, VariableStore.Sink sink)
      throws IOException {
    read(in, order, count, bytes, 0, sink);
  }

  /** Reads one number from each of so many records, at an offset in it. */
  public void read(
      InputStream in,
      ByteOrder order,
      long count,
      int recordBytes,
      int offset,
      VariableStore.Sink sink)
      throws IOException {
    double[] values = new double[(int) Math.min(count, CHUNK_BYTES / recordBytes + 1)];
    ByteBuffer data = ByteBuffer.allocate(values.length * recordBytes).order(order);
    float[] floats = this == FLOAT32 && recordBytes == bytes ? new float[values.length] : null;
    for (long done = 0; done < count; done += values.length) {
      Parallel.stopIfInterrupted();
      int length = (int) Math.min(count - done, values.length);
      if (in.readNBytes(data.array(), 0, length * recordBytes) < length * recordBytes) {
        throw new EOFException();
      }
      if (this == FLOAT64 && recordBytes == bytes) {
        data.asDoubleBuffer().get(values, 0, length);
      } else if (floats != null) {
        data.asFloatBuffer().get(floats, 0, length);
        widen(floats, values, length);
      } else {
        getEach(data, recordBytes, offset, values, length);
      }
      sink.put(done, values, length);
    }
  }

  private static void widen(float[] floats, double[] values, int length) {
    for (int i = 0; i < length; i++) {
      values[i] = floats[i];
    }
  }

  private void getEach(ByteBuffer data, int step, int first, double[] values, int length) {
    for (int i = 0; i < length; i++) {
      values[i] = get(data, first + i * step);
    }
  }

  @Override
  public String toString() {
    return Text.nameOf(this);
  }

  /** IEEE 754's binary16: a sign, five bits of exponent and ten of fraction. */
  private static double half(short bits) {
    int exponent = bits >> 10 & 0x1f;
    int fraction = bits & 0x3ff;
    double size =
        switch (exponent) {
          case 0 -> Math.scalb((double) fraction, -24);
          case 0x1f -> fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN;
          default -> Math.scalb(1024.0 + fraction, exponent - 25);
        };
    return bits < 0 ? -size : size;
  }
}
