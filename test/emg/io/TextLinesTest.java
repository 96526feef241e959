package emg.io;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.junit.Test;

public class TextLinesTest {
  @Test
  public void lineIsGivenWithoutWaitingForTheNext() throws IOException {
    for (Charset charset :
        List.of(StandardCharsets.UTF_8, StandardCharsets.ISO_8859_1, StandardCharsets.UTF_16LE)) {
      byte[] sent = "bíceps,1\r".getBytes(charset);
      InputStream live =
          new ByteArrayInputStream(sent) {
            @Override
            public synchronized int read(byte[] bytes, int offset, int length) {
              assertTrue("it would wait here", available() > 0);
              return super.read(bytes, offset, length);
            }
          };
      TextLines lines = new TextLines(live, TextEncoding.of(Optional.of(charset)));
      assertTrue(lines.next());
      assertEquals("bíceps,1", lines.text());
    }
  }

  @Test
  public void lettersOfSeveralBytesSurviveEveryBufferEdge() throws IOException {
    String line = "握拳\ud83d\udcaa,".repeat(9000);
    for (Charset charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16)) {
      TextLines lines =
          new TextLines(
              new ByteArrayInputStream((line + "\r\n").repeat(3).getBytes(charset)),
              TextEncoding.UNICODE);
      while (lines.next()) {
        assertEquals(line, lines.text());
      }
      assertEquals(3, lines.number());
    }
  }
}
