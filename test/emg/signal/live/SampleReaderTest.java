package emg.signal.live;

import static emg.testing.Messages.assertError;
import static org.junit.Assert.assertEquals;

import emg.io.TextEncoding;
import emg.io.TextLines;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.junit.Test;

public class SampleReaderTest {
  private static String read(String text) throws IOException {
    SampleReader reader =
        new SampleReader(
            new TextLines(
                new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)),
                TextEncoding.UNICODE),
            List.of("ch1", "ch2"));
    StringBuilder samples = new StringBuilder();
    for (double[] sample = reader.next(); sample != null; sample = reader.next()) {
      samples.append(Arrays.toString(sample));
    }
    return samples.toString();
  }

  @Test
  public void usualLayoutsGiveTheSameSamples() throws IOException {
    for (String text :
        List.of(
            "1.5,-2\n3,40",
            "\uFEFFch1,ch2\r\n1.5, -2,\r\n\r\n3,4e1\r\n",
            "# comment\n  1.5   -2\n+3 40 \n",
            "1,5;-2\n3;40,0\n",
            "1,5\t-2\n3\t40\n",
            "ch1,\"a; \"\"b\"\", c\",ch2,note\n\"1,5\",\"x;y\",-2,\n3,,'40',\"a,b\"\n",
            "\"a b\" ch1 ch2\n0 1.5 -2\n0  3 40\n",
            "\"time\",\"ch2\",\"ch1\"\n12:00,-2,1.5\n12:01,40,3\n")) {
      assertEquals(text, "[1.5, -2.0][3.0, 40.0]", read(text));
    }
  }

  @Test
  public void badLinesAreNamed() {
    assertError(() -> read("1,2\n\n3\n"), "line 3", "expected 2 values but found 1");
    assertError(() -> read("0.001,1,2\n"), "line 1", "found 3");
    assertError(() -> read("left,right\n1,2\n"), "line 1", "[ch1, ch2]");
    for (String bad : List.of("", "NaN", "1e999", "1d", "0x10")) {
      assertError(() -> read("1,2\n" + bad + ",2\n"), "line 2", "channel ch1");
    }
  }
}
