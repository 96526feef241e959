package emg.read.binary;

import static emg.testing.Messages.assertContains;
import static emg.testing.Messages.assertError;
import static org.junit.Assert.assertEquals;

import emg.read.LoaderCase;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import org.junit.Test;

public class WfdbDecoderTest extends LoaderCase {
  private Path record(String header, String hex) throws IOException {
    write("r.dat", HexFormat.of().parseHex(hex));
    return write("r.hea", header);
  }

  @Test
  public void format16AppliesGainBaselineAndOffset() throws IOException {
    Path header =
        record(
            "# note\nr 2 100/5 2\nr.dat 16+2 10(1)/uV 16 0 0 0 0 left arm\nr.dat 16 1000 16 2\n",
            "aaaa0b000300f7ff0001");
    assertSignal(load(header), 100, of(1, -1), of(1, 254));
    assertEquals(List.of("left arm", "ch2"), load(header.resolveSibling("r.dat")).channels());
    assertEquals(2, load(folder()).channels().size());
    assertEquals(List.of(), warnings);
  }

  @Test
  public void format212UnpacksPairsAndAnOddLastSample() throws IOException {
    assertSignal(
        load(record("r 1 100\nr.dat 212 1/uV\n", "23f1fe0108")), 100, of(0x123, -2, -2047));
  }

  @Test
  public void samplesInAFrameRaiseTheRateAndSkewShifts() throws IOException {
    Path header =
        record("r 2 100 2\nr.dat 16x2 1/uV\nr.dat 16:1 1/uV\n", "010002000900030004000800");
    assertSignal(load(header, "-channels", "1"), 200, of(1, 2, 3, 4));
    assertSignal(load(header, "-channels", "2"), 100, of(8));
  }

  @Test
  public void damageIsReported() throws IOException {
    assertError(() -> load(record("r 1 100\nr.dat 16 1\n", "010000800100")), "sample 2", "gap");
    assertError(() -> load(record("r 1 100 99999999999\nr.dat 16 1\n", "0100")), "cut short");
    assertError(() -> load(record("r 1 100\nr.dat 310 1\n", "0100")), "format 310");
    assertError(() -> load(record("r 1 100\n../r.dat 16 1\n", "0100")), "../r.dat is missing");
    load(record("r 1 100 1\nr.dat 16 1 16 0 1 7\n", "0100"));
    assertContains(warnings, "checksum");
  }
}
