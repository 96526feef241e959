package emg.read.text;

import static emg.testing.Messages.assertError;
import static org.junit.Assert.assertArrayEquals;

import emg.read.LoaderCase;
import emg.read.SampleFiles;
import emg.signal.Signal;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.Test;

/** A long file's lines are counted ahead, and in a zip they are not. */
public class LongTextTest extends LoaderCase {
  private static final int ROWS = 140_000;
  private static final int CHANNELS = 8;

  private static int sample(int channel, int row) {
    return (row * 7919 + channel * 613) % 199 - 99;
  }

  /** With an empty line after every 50,000 rows. */
  private static String text(String unit, int gapRow) {
    StringBuilder text = new StringBuilder();
    for (int row = -1; row < ROWS; row++) {
      for (int c = 0; c < CHANNELS; c++) {
        text.append(row < 0 ? "ch" + (c + 1) + unit : row == gapRow ? "NaN" : sample(c, row));
        text.append(c + 1 < CHANNELS ? "," : row % 50_000 == 49_999 ? "\r\n\r\n" : "\r\n");
      }
    }
    return text.toString();
  }

  private void assertSamples(Path file, double factor) throws IOException {
    Signal signal = load(file, "-rate", "1000").trials().get(0).signal();
    for (int c = 0; c < CHANNELS; c++) {
      int channel = c;
      assertArrayEquals(
          IntStream.range(0, ROWS).mapToDouble(row -> factor * sample(channel, row)).toArray(),
          signal.channel(c),
          0);
    }
  }

  @Test
  public void everySampleIsReadHoweverRoomIsMade() throws IOException {
    assertSamples(write("plain.csv", text("", ROWS)), 1);
    assertSamples(write("footer.csv", text(" (mV)", ROWS) + "End of the recording\r\n"), 1000);
    assertSamples(
        write("packed.zip", SampleFiles.zip(StandardCharsets.UTF_8, "a.csv", text("", ROWS))), 1);
  }

  @Test
  public void gapIsPlacedByItsLineBeyondEmptyOnes() throws IOException {
    Path file = write("gap.csv", text("", 135_000));
    assertError(() -> load(file, "-rate", "1000"), "line 135004:");
  }
}
