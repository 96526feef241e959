package emg.read;

import static emg.read.ArrayFiles.ascii;
import static emg.read.ArrayFiles.joined;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Writes a C3D file from the format's rules: one marker, a force, and two EMG signals that hold
 * {@link ArrayFiles#signal} in millivolts, with five samples in each frame. Frames start at number
 * 51, which is at 1 s. There are events at 1.04 and 1.12 s.
 *
 * @param processor 84 for Intel, 85 for DEC, 86 for MIPS
 */
public record C3dWriter(int processor, boolean isFloat, boolean isUnsigned, int frames) {
  private static final int FIRST_FRAME = 51;

  public byte[] bytes() {
    int zero = isUnsigned ? 32_770 : -3;
    int last = FIRST_FRAME + frames - 1;
    byte[] header =
        joined(
            new byte[] {2, 0x50},
            words(1, 15, FIRST_FRAME, Math.min(last, 0xffff), 0),
            floats(isFloat ? -0.1f : 0.1f),
            words(4, 5),
            floats(50));
    byte[] parameters =
        joined(
            new byte[] {1, 0x50, 2, (byte) processor},
            parameter(1, "USED", 2, words(3)),
            group(1, "ANALOG"),
            parameter(1, "FORMAT", -1, ascii(isUnsigned ? "UNSIGNED" : "SIGNED  "), 8),
            parameter(1, "LABELS", -1, ascii("Fz  TA  "), 4, 2),
            parameter(1, "LABELS2", -1, ascii("SOL"), 3, 1),
            parameter(1, "UNITS", -1, ascii("N mVmV"), 2, 3),
            parameter(1, "GEN_SCALE", 4, floats(0.5f)),
            parameter(1, "SCALE", 4, floats(1, 2, -2), 3),
            parameter(1, "OFFSET", 2, words(zero, zero, zero), 3),
            group(2, "TRIAL"),
            parameter(2, "ACTUAL_END_FIELD", 2, words(last, last >> 16), 2),
            group(3, "EVENT"),
            parameter(3, "CONTEXTS", -1, ascii("Left   General"), 7, 2),
            parameter(3, "LABELS", -1, ascii("StrikeSquat "), 6, 2),
            parameter(3, "TIMES", 4, floats(0, 1.04f, 0, 1.12f), 2, 2));
    ByteBuffer data = ByteBuffer.allocate(frames * 19 * (isFloat ? 4 : 2));
    for (int i = 0; i < 5 * frames; i++) {
      if (i % 5 == 0) {
        data.put(numbers(11, 12, 13, 0));
      }
      int at = i % 41;
      data.put(
          numbers(zero + i % 7, zero + ArrayFiles.sample(0, at), zero - ArrayFiles.sample(1, at)));
    }
    return joined(Arrays.copyOf(header, 512), Arrays.copyOf(parameters, 1024), data.array());
  }

  private byte[] numbers(int... values) {
    return isFloat
        ? joined(IntStream.of(values).mapToObj(value -> floats(value)).toArray(byte[][]::new))
        : words(values);
  }

  private byte[] group(int number, String name) {
    return entry(-number, name, new byte[0]);
  }

  private byte[] parameter(int group, String name, int type, byte[] data, int... sides) {
    ByteBuffer start =
        ByteBuffer.allocate(2 + sides.length).put((byte) type).put((byte) sides.length);
    IntStream.of(sides).forEach(side -> start.put((byte) side));
    return entry(group, name, joined(start.array(), data));
  }

  /** The negative length of the name marks it as locked. */
  private byte[] entry(int group, String name, byte[] content) {
    byte[] start = {(byte) -name.length(), (byte) group};
    return joined(start, ascii(name), words(content.length + 4), content, ascii("\1x"));
  }

  private byte[] words(int... values) {
    ByteBuffer bytes = buffer(2 * values.length);
    IntStream.of(values).forEach(value -> bytes.putShort((short) value));
    return bytes.array();
  }

  /** DEC's bits are IEEE's of four times the value, with the high word first. */
  private byte[] floats(float... values) {
    ByteBuffer bytes = buffer(4 * values.length);
    for (float value : values) {
      if (processor == 85) {
        int bits = Float.floatToIntBits(4 * value);
        bytes.put(words(bits >>> 16, bits));
      } else {
        bytes.putFloat(value);
      }
    }
    return bytes.array();
  }

  private ByteBuffer buffer(int size) {
    return ByteBuffer.allocate(size)
        .order(processor == 86 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
  }
}
