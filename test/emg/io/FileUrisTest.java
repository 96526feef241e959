package emg.io;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.File;
import java.util.List;
import org.junit.Test;

public class FileUrisTest {
  @Test
  public void anyPathComesBackFromItsAsciiSpelling() {
    for (String name : List.of("résultats 1", "re\u0301sultats", "кулак#?%41+", "手/😀", "a b%41")) {
      File file = new File(name).getAbsoluteFile();
      String spelt = FileUris.inAscii(file.getPath());
      assertTrue(spelt, spelt.matches("\\p{ASCII}+"));
      assertEquals(file, FileUris.decoded(new File(spelt)));
    }
  }

  @Test
  public void asciiAndWhatIsNoUriStay() {
    assertEquals("${WEKA_HOME}/a b", FileUris.inAscii("${WEKA_HOME}/a b"));
    assertEquals(new File("file:/a b"), FileUris.decoded(new File("file:/a b")));
  }
}
