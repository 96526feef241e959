package emg.read.cut;

import static org.junit.Assert.assertEquals;

import emg.Warnings;
import emg.read.MadeUpCase;
import emg.signal.TrialId;
import emg.signal.TrialSet;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.Test;

public class RestTest extends MadeUpCase {
  private static final String NONE = "";

  /**
   * 200 rows for each label. A quiet one has a tenth of the level, and the others each their own
   * channel.
   */
  private Path record(String name, String quiet, String... labels) throws IOException {
    return write(
        name,
        "a,b,label\n"
            + rows(
                200 * labels.length,
                i -> {
                  String label = labels[i / 200];
                  double gain = label.equals(quiet) ? 0.1 : 1;
                  int own = label.equals(quiet) ? -1 : label.hashCode() % 2;
                  return (own == 0 ? 3 : gain) * noise()
                      + ","
                      + (own == 1 ? 3 : gain) * noise()
                      + ","
                      + label;
                }));
  }

  private TrialSet read(Path file, String options) throws IOException {
    return load(file, ("-rate 200 " + options).strip().split(" "));
  }

  private TrialSet withRest(Path file, String options) throws IOException {
    warnings.clear();
    TrialSet set =
        Warnings.redirect(
            warnings::add,
            () -> loader(file, ("-rate 200 " + options).strip().split(" ")).trialsWithRest());
    assertNoWarning();
    return set;
  }

  @Test
  public void zeroIsRestOnlyWhereItIsQuiet() throws IOException {
    String[] labels = {"0", "1", "2", "3", "0", "1", "2", "3"};
    TrialSet set = read(record("a.csv", "none", labels), "");
    assertEquals(List.of(labels), movements(set));
    assertEquals(List.of("1", "1", "1", "1", "2", "2", "2", "2"), ids(set, TrialId::repetition));
    assertNoWarning();
    assertEquals(
        List.of("1", "2", "3"),
        read(record("a.csv", "none", labels), "-rename 0=rest").movements());
    assertEquals(
        List.of("0", "1", "2", "3"), withRest(record("a.csv", "none", labels), "").movements());
    assertEquals(List.of("1", "2", "3"), read(record("a.csv", "0", labels), "").movements());
    assertEquals(
        List.of("0", "1"), read(record("a.csv", "none", "0", "1", "0", "1"), "").movements());
    assertEquals(
        List.of("1", "2"),
        read(table("a,label", i -> "~," + "0102".charAt(i / 150)), "").movements());
  }

  @Test
  public void restTakesTheRepetitionOfTheMovementAfterIt() throws IOException {
    Path file = record("a.csv", "0", "0", "x", "0", "y", "0", "x", "0", "y", "0");
    List<String> repetitions = List.of("1", "1", "1", "1", "2", "2", "2", "2", "2");
    TrialSet set = withRest(file, "");
    assertEquals(
        List.of("rest", "x", "rest", "y", "rest", "x", "rest", "y", "rest"), movements(set));
    assertEquals(repetitions, ids(set, TrialId::repetition));
    assertEquals(repetitions, ids(read(file, "-keep-rest"), TrialId::repetition));
  }

  @Test
  public void onlyTrueRestThatIsWantedIsAdded() throws IOException {
    Path file = record("a.csv", "Rest", "Rest", "x", NONE, "y");
    assertEquals(List.of("rest", "x", "y"), movements(withRest(file, "")));
    assertEquals(List.of("x", "y"), withRest(file, "-movements x,y").movements());
    assertEquals(List.of("y", "x"), withRest(file, "-classes y,x").movements());
    assertEquals(
        List.of("off", "x", "y"), movements(withRest(file, "-rename rest=off -classes x,y,off")));
  }

  @Test
  public void restStaysRestInAFileThatIsNamedForItsMovement() throws IOException {
    record("d/fist.csv", "0", "0", "1");
    record("d/open.csv", "0", "1", "0");
    TrialSet set = withRest(folder().resolve("d"), "-pattern {class}.csv");
    assertEquals(List.of("fist", "open", "rest"), set.movements());
    assertEquals(List.of("rest", "fist", "open", "rest"), movements(set));
  }

  @Test
  public void restWithAGapIsNotAdded() throws IOException {
    Path file =
        write(
            "a.csv",
            table("a,label", i -> (i == 10 ? "NaN," : "~,") + (i / 200 == 1 ? "x" : "rest")));
    assertEquals(List.of("x", "rest"), movements(withRest(file, "")));
  }

  @Test
  public void theUnmarkedRowsOfTheGesturesAreNoRest() throws IOException {
    Path file =
        write(
            "1_raw_data.txt",
            "time\tchannel1\tchannel2\tchannel3\tchannel4\tchannel5\tchannel6\tchannel7\tchannel8"
                + "\tclass\n"
                + rows(30, i -> i + ("\t" + noise() * 1e-5).repeat(8) + "\t" + i / 10));
    assertEquals(List.of("rest", "fist"), movements(loader(file).trialsWithRest()));
  }

  @Test
  public void targetsAreCutInTheMiddleOfRestUnlessItIsKept() throws IOException {
    Path file = record("a.csv", "rest", "x", "rest", "y");
    assertEquals(List.of(300, 300), lengths(read(file, "-targets b")));
    assertEquals(List.of(200, 200, 200), lengths(read(file, "-targets b -keep-rest")));
  }
}
