package emg.io;

import static emg.testing.Messages.assertError;
import static org.junit.Assert.assertEquals;

import emg.read.LoaderCase;
import emg.read.SampleFiles;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.Test;

public class ZipArchiveTest extends LoaderCase {
  private static final int FLAGS = 8;
  private static final int METHOD = 10;

  @Test
  public void passwordAndUnknownMethodAreNoDamage() throws IOException {
    assertError(() -> ZipArchive.open(withByte(FLAGS, 1)), "password", "Unpack it");
    assertError(() -> ZipArchive.open(withByte(METHOD, 14)), "method", "Unpack it");
  }

  @Test
  public void unmarkedNameIsInTheCharsetOfTheSystemThatPackedIt() throws IOException {
    byte[] windows = SampleFiles.zip(Charset.forName("IBM437"), "flexión.csv", "1");
    byte[] unix = SampleFiles.zip(StandardCharsets.UTF_8, "flexión.csv", "1");
    int entry = Bytes.latin(unix).indexOf("PK\1\2");
    unix[entry + 5] = 3;
    unix[entry + FLAGS + 1] = 0;
    for (byte[] bytes : List.of(windows, unix)) {
      try (ZipArchive zip = ZipArchive.open(write("a.zip", bytes))) {
        assertEquals("flexión.csv", zip.parts().get(0).name());
      }
    }
  }

  /** A zip with one byte changed in its directory's entry. */
  private Path withByte(int offset, int value) throws IOException {
    byte[] zip = SampleFiles.zip(StandardCharsets.UTF_8, "a.csv", "1");
    zip[Bytes.latin(zip).indexOf("PK\1\2") + offset] = (byte) value;
    return write("a.zip", zip);
  }
}
