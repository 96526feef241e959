package emg.format.source;

import static emg.testing.Messages.assertContains;
import static emg.testing.Messages.assertError;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import emg.format.LoaderCase;
import emg.signal.TrialId;
import emg.signal.TrialSet;
import java.io.IOException;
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
  public void deflate64IsNamed() {
    assertError(() -> open("deflate64.zip", ""), "Deflate64", "Unpack it");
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
}
