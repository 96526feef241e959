package emg.read;

import static emg.read.ArrayFiles.caseFile;
import static emg.testing.Messages.assertContains;
import static emg.testing.Messages.assertError;
import static org.junit.Assert.assertEquals;

import emg.Text;
import emg.signal.TrialId;
import emg.signal.TrialSet;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.junit.Test;

/** The made-up binary and array files of test/cases, which release 1.0.0 misread or refused. */
public class BinaryCasesTest extends LoaderCase {
  /** Checks trials, samples of the first, channels and rate, as in "2: 100 x 2 at 1000". */
  private TrialSet check(String command, String shape) throws IOException {
    TrialSet set = run(command);
    assertEquals(
        command,
        shape,
        Text.format(
            "%d: %d x %d at %s",
            set.trials().size(),
            lengths(set).get(0),
            set.channels().size(),
            Text.number(rate(set))));
    return set;
  }

  private TrialSet run(String command) throws IOException {
    String[] words = command.split(" ");
    return load(caseFile(words[0]), Arrays.copyOfRange(words, 1, words.length));
  }

  private static void assertFirst(double expected, TrialSet set) {
    assertEquals(expected, set.trials().get(0).signal().channel(0)[0], 1e-9);
  }

  @Test
  public void columnsOfAMatrixAreJudgedAsThoseOfText() throws IOException {
    run("time-column.mat");
    assertContains(warnings, "-label 4");
    assertEquals(2, run("time-column.mat -label 4").channels().size());
    run("label-row.mat -rate 200");
    assertContains(warnings, "-label 9");
    assertFirst(0.0859375, check("label-row.mat -rate 200 -label 9", "3: 200 x 8 at 200"));
  }

  @Test
  public void variablesGiveNamesUnitsAndRates() throws IOException {
    assertFirst(11, check("biopac.mat", "1: 200 x 1 at 2000"));
    assertFirst(1_500_000, check("unit-field.mat", "1: 300 x 1 at 10000"));
    TrialSet small = run("nanovolts.edf");
    assertFirst(5, small);
    assertEquals(5, small.trials().get(0).signal().channel(1)[0], 1e-9);
    run("frequency.mat");
    assertContains(warnings, "30 Hz");
    assertError(() -> run("frequency.mat -variable frequency"), "frequency");
  }

  @Test
  public void variablesGiveIdsAndLabels() throws IOException {
    assertEquals(List.of("7", "7"), ids(run("ids.mat"), TrialId::subject));
    assertEquals(39, lengths(run("short-labels.mat")).stream().mapToInt(n -> n).sum());
    assertContains(warnings, "39");
    TrialSet set = check("capgmyo -rate 1000", "4: 200 x 128 at 1000");
    assertEquals(List.of("1", "1", "2", "2"), movements(set));
    assertEquals(List.of("1", "2", "1", "2"), ids(set, TrialId::repetition));
  }

  @Test
  public void axesAreFoundOrAskedFor() throws IOException {
    assertFirst(-145, check("3d-emg.mat", "4: 20 x 2 at 1000"));
    assertContains(warnings, "emg", "-axes trial,sample,channel");
    run("trial-rows.mat");
    assertContains(warnings, "-axes trial,sample", "-label 201");
    assertFirst(11, check("trial-rows.mat -axes trial,sample -label 201", "12: 200 x 1 at 2000"));
    check("trials-by-samples.mat -label labels -axes trial,sample", "6: 40 x 1 at 1000");
    assertFirst(11, check("fist.npy -rate 1000", "3: 100 x 2 at 1000"));
  }

  @Test
  public void containersAreTrials() throws IOException {
    assertEquals(16, run("struct-array-v73.mat").trials().size());
    TrialSet cells = check("cells.mat", "5: 200 x 1 at 1000");
    assertEquals(List.of(200, 240, 220, 210, 230), lengths(cells));
    assertEquals(List.of("grip", "grip", "grip", "pinch", "pinch"), movements(cells));
    TrialSet session = check("three-d.mat", "4: 200 x 2 at 200");
    assertFirst(0.011, session);
    assertEquals(List.of("Open", "Open", "Close", "Close"), movements(session));
  }

  @Test
  public void marksThatCoincideAreWarnedOf() throws IOException {
    run("overlap.edf");
    assertContains(warnings, "annotations overlap", "1 duplicate");
    run("same-onset.edf");
    assertContains(warnings, "same onset", "'fist'");
  }

  @Test
  public void jsonIsRead() throws IOException {
    assertEquals(List.of("fist"), movements(check("channels.json", "1: 100 x 2 at 1000")));
    assertEquals(
        List.of("index", "thumb"),
        movements(check("json-folder -rate 1000", "2: 100 x 1 at 1000")));
    assertEquals(List.of("fist", "open"), movements(check("one-line.json", "2: 100 x 8 at 200")));
  }

  @Test
  public void otherNewFormatsAreRead() throws IOException {
    assertEquals(List.of("flex", "extend"), movements(check("sheet.xlsx", "2: 100 x 2 at 1000")));
    assertFirst(11, check("analog.c3d", "1: 200 x 2 at 1000"));
    assertFirst(11, check("arrays.npz", "2: 100 x 2 at 1000"));
    check("plain.h5 -rate 1000", "2: 100 x 2 at 1000");
    assertFirst(11, check("spiker.wav -label none", "1: 2000 x 1 at 10000"));
    assertEquals(List.of("1", "2"), movements(check("spiker.wav", "2: 1000 x 1 at 10000")));
  }

  @Test
  public void rawValuesNeedBinaryAndNotesAreNeverTrials() throws IOException {
    String command = "raw-int16 -rate 200";
    assertFirst(11, check(command + " -binary int16 -axes sample,channel=8", "2: 300 x 8 at 200"));
    assertError(() -> run(command), "-binary");
  }

  @Test
  public void physioNetsPairIsOneRecordWhicheverIsOpened() throws IOException {
    for (String name : List.of("wfdb-mat", "wfdb-mat/r.hea", "wfdb-mat/r.mat")) {
      assertFirst(-110, check(name, "1: 40 x 2 at 1000"));
    }
  }
}
