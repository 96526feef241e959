package emg.read.binary;

import static emg.read.ArrayFiles.ascii;
import static emg.read.ArrayFiles.caseFile;
import static emg.read.ArrayFiles.written;
import static emg.testing.Messages.assertContains;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;

import emg.EmgException;
import emg.read.LoaderCase;
import emg.read.SampleFiles;
import emg.testing.RealRecordings;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.Test;

public class ForeignFormatTest extends LoaderCase {
  private void assertNamed(Path file, String... parts) {
    String message = assertThrows(EmgException.class, () -> load(file)).getMessage();
    assertContains(message, parts);
    assertFalse(message, message.contains("damaged") || message.contains("-rate"));
  }

  private Path startingWith(String name, String start) throws IOException {
    return write(name, Arrays.copyOf(ascii(start), 600));
  }

  @Test
  public void eachIsNamedWithTheWayOut() throws IOException {
    assertNamed(startingWith("a.acq", "\0\0\0\0\0\u0084"), "AcqKnowledge", "Save As");
    assertNamed(startingWith("a.xdf", "XDF:"), "XDF", "pyxdf");
    assertNamed(startingWith("a.xls", "\u00d0\u00cf\u0011\u00e0"), "Excel 97", ".xlsx");
    assertNamed(startingWith("a.xlsx", "\u00d0\u00cf\u0011\u00e0"), "password");
    assertNamed(startingWith("a.zip", "Rar!\u001a\u0007"), "RAR", "Unpack");
    assertNamed(startingWith("a.7z", "7z\u00bc\u00af'\u001c"), "7z", "Unpack");
    assertNamed(startingWith("a.csv.gz", "\u001f\u008b\b"), "gzip", "Unpack");
    assertNamed(startingWith("a.pkl", "\u0080\4"), "pickle", "numpy.save");
    assertNamed(write("a.ods", SampleFiles.zip(StandardCharsets.UTF_8, "a", "b")), ".xlsx or CSV");
    assertNamed(written("version4.mat"), "version 4", "save -v7");
    assertNamed(caseFile("octave-text.mat"), "Octave", "save -v7");
    assertNamed(caseFile("binary-tail.log"), "binary data", "as text");
    for (String part : List.of("a.vhdr", "a.vmrk", "a.eeg", "")) {
      assertNamed(caseFile("brainvision/" + part), "BrainVision", "EDF+");
    }
  }

  @Test
  public void realFilesAreNamed() {
    assertNamed(RealRecordings.path("other-formats/Elbowing.log"), "Biometrics", "ASCII");
    assertNamed(RealRecordings.path("other-formats/r42_test.acq"), "AcqKnowledge");
    assertNamed(RealRecordings.path("other-formats/minimal.xdf"), "XDF");
  }

  @Test
  public void textWithJunkAfterItsRowsIsStillText() throws IOException {
    String rows = "a\nb\nc\n\nbiceps\n" + "3\n-1\n4\n-1\n5\n".repeat(100);
    assertEquals(List.of(500), lengths(loadText(rows + "\1\2x".repeat(200), "-rate", "100")));
  }
}
