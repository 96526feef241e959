package emg.read.text;

import static emg.testing.Messages.assertContains;
import static emg.testing.Messages.assertError;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import emg.Text;
import emg.read.MadeUpCase;
import emg.signal.TrialId;
import emg.signal.TrialSet;
import emg.testing.RealRecordings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.Test;

/** Made-up text files that are easy to misread, and real ones of the same kinds. */
public class TextCasesTest extends MadeUpCase {
  private TrialSet open(Path folder, String command) throws IOException {
    String[] words = command.split(" ");
    return load(
        folder.resolve(words[0]).toAbsolutePath(), Arrays.copyOfRange(words, 1, words.length));
  }

  private TrialSet run(String command) throws IOException {
    return open(Path.of("test/cases/fixtures"), command);
  }

  private TrialSet real(String command) throws IOException {
    return open(RealRecordings.path("other-formats"), command);
  }

  /** The shape is "trials: samples x channels at rate". */
  private static TrialSet check(TrialSet set, String shape, double first) {
    assertEquals(
        shape,
        Text.format(
            "%d: %d x %d at %s",
            set.trials().size(),
            lengths(set).get(0),
            set.channels().size(),
            Text.number(rate(set))));
    assertEquals(first, channel(set, 0, 0)[0], 1e-9);
    return set;
  }

  private TrialSet clean(String command, String shape, double first) throws IOException {
    TrialSet set = check(run(command), shape, first);
    assertNoWarning();
    return set;
  }

  @Test
  public void indicesAndIdsAreNoChannels() throws IOException {
    clean("index-column.csv -rate 1000", "2: 20 x 2 at 1000", -11);
    TrialSet set = clean("id-column.csv -rate 1000", "4: 10 x 2 at 1000", -11);
    assertEquals(List.of("1", "2", "3", "4"), ids(set, TrialId::repetition));
    assertEquals(Collections.nCopies(4, "7"), ids(set, TrialId::subject));
  }

  @Test
  public void channelsDoNotVanish() throws IOException {
    assertEquals(
        List.of("Masseter", "Temp L", "Add Mag", "MS", "T"),
        run("dropped-muscles.csv -rate 1000").channels());
    assertError(() -> run("error-cells.csv -rate 1000"), "line 2", "#VALUE!");
    assertError(() -> run("thousands-late.csv -rate 1000"), "line 172", "thousands");
  }

  @Test
  public void exportsGiveTheirNamesUnitsAndRates() throws IOException {
    assertEquals(
        List.of("Thigh", "Calf"),
        clean("channel-lines.txt -rate 1000", "1: 200 x 2 at 1000", 1.1).channels());
    check(run("channel-lines-tail.txt -rate 1000"), "1: 200 x 2 at 1000", 1.1);
    assertContains(warnings, "line 206", "closing rows");
    clean("biopac.txt", "1: 200 x 1 at 2000", 11);
    clean("biopac-no-time.txt", "1: 200 x 1 at 2000", 11);
    clean("brainflow.csv -rate 250", "1: 600 x 8 at 250", 11);
    clean("openbci-sd.csv -rate 250", "1: 600 x 8 at 250", 11.5);
    clean("vicon.csv", "1: 200 x 2 at 2000", 11);
    clean("delsys-discover-1.4.csv", "1: 200 x 2 at 1259", 0.011);
    clean("excel-days.csv", "1: 40 x 2 at 1000", -11);
    check(run("noraxon-activity-once.csv"), "1: 200 x 1 at 2000", 11.5);
  }

  @Test
  public void printedRowsAreRead() throws IOException {
    assertEquals(List.of(), clean("arduino.txt", "1: 40 x 2 at 1000", 2037).movements());
    assertEquals(
        List.of(), clean("serial-monitor.txt -rate 101", "1: 300 x 1 at 101", 511).movements());
    assertEquals(
        List.of("emg1", "emg2"),
        clean("serial-plotter.txt -rate 100", "1: 300 x 2 at 100", 511).channels());
    clean("python-list.txt -rate 1000", "1: 40 x 4 at 1000", -11);
  }

  @Test
  public void labelsComeOutAsWritten() throws IOException {
    for (String name : List.of("number-header", "quoted-lines", "trailing-semicolons")) {
      assertEquals(
          List.of("fist", "open"),
          movements(clean(name + ".csv -rate 1000", "2: 20 x 2 at 1000", -11)));
    }
    assertEquals(List.of("1.1", "1.10"), movements(run("dotted-labels.csv -rate 1000")));
    assertError(() -> run("cp1251.csv -rate 1000"), "cp1251.csv, line 2", "windows-1251");
    assertEquals(
        List.of("кулак", "щипок"),
        movements(clean("cp1251.csv -rate 1000 -encoding windows-1251", "2: 20 x 2 at 1000", -11)));
    TrialSet joined = run("repeated-header.csv -rate 1000");
    assertEquals(List.of("fist", "fist"), movements(joined));
    assertEquals(List.of("2", "3"), ids(joined, TrialId::repetition));
    TrialSet beside =
        run(
            "label-file -rate 2000 -pattern emg_data_{repetition}.csv -label-file"
                + " emg_label_{repetition}.csv");
    assertEquals(List.of("1", "2"), movements(check(beside, "2: 100 x 2 at 2000", 11)));
  }

  @Test
  public void foldedRowsGetAdviceThatWorks() throws IOException {
    run("window-rows -rate 200 -label 65");
    assertContains(warnings, "-axes sample,channel=8");
    clean("window-rows -rate 200 -label 65 -axes sample,channel=8", "2: 320 x 8 at 200", 11);
    run("trial-rows -rate 200");
    assertContains(warnings, "-axes trial,sample");
    clean(
        "trial-rows -rate 200 -axes trial,sample -pattern {class}/sensor_{channel}.csv",
        "24: 150 x 2 at 200",
        11);
    assertError(() -> run("row-a-channel.csv -rate 1000"), "-axes channel,sample");
    clean("row-a-channel.csv -rate 1000 -axes channel,sample", "1: 4200 x 2 at 1000", 7);
  }

  /** The values are NumPy's. */
  @Test
  public void realFilesOfTheseKindsAreRead() throws IOException {
    check(real("5Nmar.txt"), "1: 6563 x 4 at 1000", 3.7);
    real("kaggle-0.csv -rate 200");
    assertContains(warnings, "-axes sample,channel=8", "-label 65");
    TrialSet kaggle =
        check(
            real("kaggle-0.csv -rate 200 -label 65 -axes sample,channel=8"),
            "1: 23168 x 8 at 200",
            26);
    assertArrayEquals(
        of(26, 4, 5, 8),
        IntStream.range(0, 4).mapToDouble(c -> channel(kaggle, 0, c)[0]).toArray(),
        0);
    real("electrode_1.csv -rate 200");
    assertContains(warnings, "-axes trial,sample");
    check(real("electrode_1.csv -rate 200 -axes trial,sample"), "727: 150 x 1 at 200", -0.0078125);
  }

  @Test
  public void realRecordingsRaiseNoDoubts() throws IOException {
    Path folder = RealRecordings.path("devices");
    for (String command :
        List.of("myo.csv", "labchart.txt", "noraxon.csv", "openbci.txt", "../ninapro/DB1")) {

      open(folder, command);
      assertEquals(command, List.of(), warnings);
    }
  }
}
