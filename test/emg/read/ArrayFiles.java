package emg.read;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Files of arrays that Python's libraries wrote, and the signal that all of them hold. */
public final class ArrayFiles {
  public static final int RATE = 250;

  private ArrayFiles() {}

  /** A file that array/fixtures/write.py wrote. */
  public static Path written(String name) {
    return Path.of("test/emg/read/array/fixtures", name).toAbsolutePath();
  }

  public static Path caseFile(String name) {
    return Path.of("test/cases/fixtures", name).toAbsolutePath();
  }

  public static int sample(int channel, int index) {
    return (7 * index * index + 3 * index + 13 * channel) % 41 - 20;
  }

  public static double[][] signal(int channels, int length) {
    return signal(channels, length, 1);
  }

  public static double[][] signal(int channels, int length, double scale) {
    return IntStream.range(0, channels)
        .mapToObj(c -> IntStream.range(0, length).mapToDouble(i -> scale * sample(c, i)).toArray())
        .toArray(double[][]::new);
  }

  /** A WAV file of two channels of 60 samples in 16 bits, followed by more chunks. */
  public static byte[] wav(byte[]... chunks) {
    ByteBuffer data = ByteBuffer.allocate(240).order(ByteOrder.LITTLE_ENDIAN);
    IntStream.range(0, 120).forEach(n -> data.putShort((short) sample(n % 2, n / 2)));
    return chunk(
        "RIFF",
        ascii("WAVE"),
        chunk("fmt ", ints(1 | 2 << 16, RATE, 4 * RATE, 4 | 16 << 16)),
        chunk("data", data.array()),
        joined(chunks));
  }

  /** A WAV file with the region "fist" over samples 10 to 29, and "open" over 40 to 54. */
  public static byte[] wavWithRegions() {
    return wav(
        chunk("cue ", ints(2, 7, 0, 0, 0, 0, 10, 9, 0, 0, 0, 0, 40)),
        chunk(
            "LIST",
            ascii("adtl"),
            chunk("labl", ints(7), ascii("fist\0")),
            chunk("ltxt", ints(7, 20, 0, 0, 0)),
            chunk("labl", ints(9), ascii("open\0")),
            chunk("ltxt", ints(9, 15, 0, 0, 0))));
  }

  public static byte[] chunk(String name, byte[]... parts) {
    byte[] content = joined(parts);
    int padded = content.length + content.length % 2;
    return joined(ascii(name), ints(content.length), Arrays.copyOf(content, padded));
  }

  public static byte[] ints(int... values) {
    ByteBuffer bytes = ByteBuffer.allocate(4 * values.length).order(ByteOrder.LITTLE_ENDIAN);
    IntStream.of(values).forEach(bytes::putInt);
    return bytes.array();
  }

  public static byte[] ascii(String text) {
    return text.getBytes(StandardCharsets.ISO_8859_1);
  }

  public static byte[] joined(byte[]... parts) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    Arrays.stream(parts).forEach(all::writeBytes);
    return all.toByteArray();
  }
}
