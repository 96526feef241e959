package emg.read.array;

import static emg.read.ArrayFiles.RATE;
import static emg.read.ArrayFiles.signal;
import static emg.read.ArrayFiles.written;
import static emg.testing.Messages.assertError;
import static org.junit.Assert.assertEquals;

import emg.read.LoaderCase;
import emg.signal.TrialSet;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import org.junit.Test;

public class HdfTest extends LoaderCase {
  @Test
  public void attributesAndTextsGiveTheFacts() throws IOException {
    TrialSet set = load(written("plain.h5"));
    assertEquals(List.of("biceps", "triceps", "deltoid"), set.channels());
    assertEquals(List.of("puño", "open"), movements(set));
    assertSignal(set, RATE, signal(3, 30, 1000));
  }

  @Test
  public void groupsAreTrialsInTheOrderOfTheirNumbersAndLinksAreNotFollowed() throws IOException {
    TrialSet set = load(written("groups.h5"));
    assertEquals(List.of("fist", "open", "fist"), movements(set));
    assertEquals(List.of(60, 40, 50), lengths(set));
    assertSignal(set, RATE, signal(3, 60));
  }

  @Test
  public void fieldsOfATableAreColumns() throws IOException {
    TrialSet set = load(written("table.h5"));
    assertEquals(List.of("biceps", "triceps"), set.channels());
    assertEquals(2, set.movements().size());
    assertSignal(set, RATE, signal(2, 30));
  }

  @Test
  public void fileThatIsCutShortSaysSo() throws IOException {
    byte[] whole = Files.readAllBytes(written("groups.h5"));
    assertError(() -> load(write("a.h5", Arrays.copyOf(whole, whole.length - 9))), "cut short");
  }

  @Test
  public void filterThatIsNotReadIsNamed() {
    assertError(() -> load(written("filtered.h5"), "-rate", "250"), "scaleoffset", "gzip");
  }
}
