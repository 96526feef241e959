package emg.read.source;

import static emg.testing.Messages.assertContains;
import static emg.testing.Messages.assertError;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import emg.read.LoaderCase;
import emg.signal.TrialId;
import emg.signal.TrialSet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.Test;

/** The made-up folders and zips of test/cases, with the results that their layouts call for. */
public class FolderCasesTest extends LoaderCase {
  private static Path made(String name) {
    return Path.of("test", "cases", "fixtures", name);
  }

  private TrialSet open(String name, String options) throws IOException {
    return load(made(name), options.isEmpty() ? new String[0] : options.split(" "));
  }

  private static void assertShape(TrialSet set, int trials, int samples, int channels) {
    assertEquals(Collections.nCopies(trials, samples), lengths(set));
    assertEquals(channels, set.channels().size());
  }

  private static double first(TrialSet set) {
    return set.trials().get(0).signal().channel(0)[0];
  }

  @Test
  public void nameAndNumberPartWhereTheDigitsStart() throws IOException {
    TrialSet set = open("name-then-number", "-rate 200 -pattern {class}{repetition}.csv");
    assertEquals(List.of("fist", "fist", "fist", "flex", "flex", "flex"), movements(set));
    assertEquals(List.of("1", "2", "10", "1", "2", "10"), ids(set, TrialId::repetition));
    assertEquals(List.of(), warnings);
  }

  @Test
  public void unlabelledFolderIsToldAPatternThatWorks() throws IOException {
    open("name-then-number", "-rate 200");
    assertContains(warnings, "no labels", "'{class}{repetition}.csv'");
  }

  @Test
  public void filesOfDifferentRatesAreWarnedOfUntilTheRateIsGiven() throws IOException {
    open("host-clock.emg", "");
    assertContains(warnings, "differ in rate", "from 100 Hz", "-rate", "ResampleSignal");
    open("host-clock.emg", "-rate 110");
    assertFalse(warnings.toString().contains("differ in rate"));
  }

  @Test
  public void subjectsThatDifferInLetterCaseAreWarnedOf() throws IOException {
    open("subject-case.csv", "-rate 1000");
    assertContains(warnings, "subject", "'Anna'", "'ANNA'");
  }

  @Test
  public void zipGivesTheNameInItsUnicodeField() throws IOException {
    assertEquals(
        List.of("кулак"), movements(open("unicode-path.zip", "-rate 1000 -pattern {class}.csv")));
  }

  @Test
  public void deflate64IsUnpacked() throws IOException {
    assertEquals(List.of("ch1", "ch2"), open("deflate64.zip", "-rate 100").channels());
  }

  @Test
  public void strayTableIsPassedOverWithTheOptionThatTheErrorGives() throws IOException {
    String options = "-rate 200 -pattern {class}_{repetition}.csv";
    assertError(() -> open("stray-table", options), "-exclude 'summary_1.csv'");
    TrialSet set = open("stray-table", options + " -exclude summary_1.csv");
    assertShape(set, 4, 100, 8);
    assertEquals(11, first(set), 0);
    assertEquals(List.of("fist", "open"), set.movements());
  }

  @Test
  public void unitInOnlySomeFilesIsRefusedUntilItIsGiven() throws IOException {
    String options = "-rate 1000 -pattern {class}.csv";
    assertError(
        () -> open("units", options), "fist.csv gives its unit", "open.csv gives none", "-unit");
    TrialSet set = open("units", options + " -unit mV");
    assertEquals(-11_000, set.trials().get(1).signal().channel(0)[0], 0);
    assertEquals(List.of(), warnings);
  }

  @Test
  public void rawFilesAreReadWithTheirTypeAndNeverReplacedByTheNotesBesideThem()
      throws IOException {
    assertError(() -> open("raw-int16", "-rate 200"), "take_0.dat", "-binary");
    TrialSet set = open("raw-int16", "-rate 200 -binary int16 -axes sample,channel=8");
    assertShape(set, 2, 300, 8);
    assertEquals(11, first(set), 0);
    assertContains(warnings, "skipped", "notes.csv");
  }

  @Test
  public void trialARowAndAFileAnElectrode() throws IOException {
    TrialSet set =
        open("trial-rows", "-rate 200 -axes trial,sample -pattern {class}/sensor_{channel}.csv");
    assertShape(set, 24, 150, 2);
    assertEquals(List.of("fist", "pinch"), set.movements());
    assertEquals(24, set.trials().get(0).signal().channel(0)[1], 0);
    assertEquals(-83, set.trials().get(0).signal().channel(1)[1], 0);
  }

  @Test
  public void folderOfJsonFilesIsRead() throws IOException {
    TrialSet set = open("json-folder", "-rate 1000");
    assertShape(set, 2, 100, 1);
    assertEquals(List.of("index", "thumb"), movements(set));
  }

  @Test
  public void labelFileIsNoRecording() throws IOException {
    for (String options :
        List.of(
            "-label-file emg_label_1.csv",
            "-pattern emg_data_{subject}.csv -label-file emg_label_{subject}.csv")) {
      TrialSet set = open("label-file", "-rate 2000 " + options);
      assertShape(set, 2, 100, 2);
      assertEquals(List.of("1", "2"), movements(set));
      assertFalse(warnings.toString(), warnings.toString().contains("skipped"));
    }
  }

  @Test
  public void signalFileOfARecordIsNoRecordingOfItsOwn() throws IOException {
    assertShape(open("wfdb-mat", ""), 1, 40, 2);
    assertShape(open("wfdb-mat/r.mat", ""), 1, 40, 2);
  }

  @Test
  public void rarerKindIsPassedOverUnlessThePatternAsksForIt() throws IOException {
    for (String name : List.of("fist_1.csv", "fist_2.csv")) {
      write(name, Files.readAllBytes(made("stray-table/" + name)));
    }
    write("other.npz", Files.readAllBytes(made("arrays.npz")));
    assertShape(load(folder(), "-rate", "200"), 2, 100, 8);
    assertContains(warnings, "other.npz", "'*.npz'");
    assertShape(load(folder(), "-pattern", "*.npz"), 2, 100, 2);
    assertError(
        () -> load(folder(), "-rate", "200", "-pattern", "*.*"), "differ in their channels");
  }

  @Test
  public void folderOfAFormatThatIsNotReadSaysWhatItIs() {
    assertError(() -> open("brainvision", ""), "BrainVision");
  }

  @Test
  public void settingsBesideRecordingsRaiseNoWarning() throws IOException {
    write("set/fist.csv", "a\n1\n-2\n3\n");
    write("set/open.csv", "a\n2\n-1\n3\n");
    write("set/metadata.json", "{\"cues\":[" + "1,".repeat(40) + "2]}");
    assertEquals(
        2, load(folder().resolve("set"), "-rate", "9", "-pattern", "{class}.csv").trials().size());
    load(folder().resolve("set"), "-rate", "9", "-label", "none");
    assertEquals(List.of(), warnings);
  }
}
