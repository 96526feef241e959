package emg.read.array;

import static emg.read.ArrayFiles.RATE;
import static emg.read.ArrayFiles.signal;
import static emg.testing.Messages.assertContains;
import static emg.testing.Messages.assertError;
import static org.junit.Assert.assertEquals;

import emg.read.ArrayFiles;
import emg.read.LoaderCase;
import emg.signal.TrialSet;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.Test;

public class RawTest extends LoaderCase {
  private static byte[] values(String type) {
    int bits = Integer.parseInt(type.replaceAll("\\D", ""));
    ByteBuffer bytes = ByteBuffer.allocate(15 * bits);
    bytes.order(type.endsWith("be") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    for (int n = 0; n < 120; n++) {
      long value = ArrayFiles.sample(n % 2, n / 2);
      if (type.startsWith("float")) {
        value = bits == 32 ? Float.floatToIntBits(value) : Double.doubleToLongBits(value);
      }
      for (int shift = 0; shift < bits; shift += 8) {
        bytes.put((byte) (value >> (type.endsWith("be") ? bits - 8 - shift : shift)));
      }
    }
    return bytes.array();
  }

  private TrialSet loadRaw(byte[] bytes, String type) throws IOException {
    return load(
        write("a.bin", bytes), "-rate", "250", "-binary", type, "-axes", "sample,channel=2");
  }

  @Test
  public void everySignedTypeReadsInEitherByteOrder() throws IOException {
    for (String type : List.of("int8", "int16", "int24", "int32", "int64", "float32", "float64")) {
      assertSignal(loadRaw(values(type), type), RATE, signal(2, 60));
      assertSignal(loadRaw(values(type + "be"), type + "be"), RATE, signal(2, 60));
    }
  }

  @Test
  public void unsignedTypesHaveNoNegativeValues() throws IOException {
    for (int bits : new int[] {8, 16, 32, 64}) {
      TrialSet set = loadRaw(values("int" + bits), "uint" + bits);
      assertEquals(Math.pow(2, bits) - 20, set.trials().get(0).signal().channel(0)[0], 0);
    }
  }

  @Test
  public void whatIsMissingIsAskedFor() throws IOException {
    Path file = write("a.bin", values("int16"));
    assertError(() -> load(file), "-binary int16 -axes sample,channel=8");
    assertEquals(List.of(120), lengths(load(file, "-rate", "250", "-binary", "int16")));
    assertContains(warnings, "one channel", "-axes");
    assertError(() -> loadRaw(Arrays.copyOf(values("int16"), 239), "int16"), "no whole number");
    assertError(() -> loadRaw(values("int16"), "short"), "-binary", "int16");
    assertError(() -> loadText("1\n2\n3\n", "-binary", "int16"), "Leave out -binary");
  }

  @Test
  public void floatsInTheWrongByteOrderAreRefused() throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(800);
    IntStream.range(0, 200).forEach(i -> bytes.putFloat((float) Math.sin(i * i)));
    Path file = write("a.bin", bytes.array());
    assertError(() -> load(file, "-rate", "100", "-binary", "float32"), "byte order");
    assertEquals(List.of(200), lengths(load(file, "-rate", "100", "-binary", "float32be")));
  }
}
