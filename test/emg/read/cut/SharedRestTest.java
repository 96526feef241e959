package emg.read.cut;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import emg.read.MadeUpCase;
import emg.signal.TrialSet;
import emg.testing.RealRecordings;
import java.io.IOException;
import java.util.List;
import org.junit.Test;

public class SharedRestTest extends MadeUpCase {
  private static String label(int row) {
    return row >= 100 && row < 200 ? "fist" : row >= 301 && row < 400 ? "open" : "rest";
  }

  @Test
  public void movementsMeetInTheMiddleOfTheRestAndKeepTheirIds() throws IOException {
    String text =
        table(
            "a,label,load",
            i -> "~," + label(i) + "," + (label(i).equals("rest") ? 0 : i / 300 + 1));
    TrialSet set = read(text, "-share-rest -ids load");
    assertNoWarning();
    assertEquals(List.of("fist", "open"), set.movements());
    assertEquals(List.of(250, 350), lengths(set));
    assertEquals(List.of("1", "2"), ids(set, id -> id.further().get("load")));
    assertEquals(5, read(text, "-share-rest -continuous -ids load").trials().size());
  }

  @Test
  public void restIsNotSharedBetweenRecordings() throws IOException {
    String text = table("a,label", i -> "~," + label(i));
    assertEquals(
        List.of(250, 350, 250, 350),
        lengths(read(text + table("a,label", i -> "~," + label(i)), "-share-rest")));
    assertEquals(List.of(ROWS), lengths(read(table("a", i -> "~"), "-share-rest")));
  }

  /** The counts are SciPy's. */
  @Test
  public void ninaProKeepsEverySample() throws IOException {
    TrialSet set =
        load(
            RealRecordings.path("ninapro/DB5"),
            "-subjects",
            "S1",
            "-share-rest",
            "-targets",
            "glove");
    assertEquals(72, set.trials().size());
    assertEquals(130267, lengths(set).stream().mapToInt(length -> length).sum());
    assertEquals(List.of(2284, 1772), lengths(set).subList(0, 2));
    assertFalse(set.movements().contains("rest"));
  }
}
