package emg.read.sheet;

import static emg.read.ArrayFiles.RATE;
import static emg.read.ArrayFiles.signal;
import static emg.read.ArrayFiles.written;
import static emg.testing.Messages.assertContains;
import static emg.testing.Messages.assertError;
import static org.junit.Assert.assertEquals;

import emg.read.LoaderCase;
import emg.read.SampleFiles;
import emg.signal.TrialSet;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.Test;

public class WorkbookTest extends LoaderCase {
  private final Path file = written("sheets.xlsx");

  @Test
  public void firstSheetOfSamplesIsReadAndTheOthersAreNamed() throws IOException {
    TrialSet set = load(file);
    assertEquals(List.of("puño", "open"), movements(set));
    assertSignal(set, RATE, signal(2, 30));
    assertContains(warnings, "only sheet 2 'Left arm'", "-sheet", "3 'Right arm'");
  }

  @Test
  public void sheetIsChosenByNameOrNumberAndMayHaveBlanksAndNumbersAsText() throws IOException {
    for (String sheet : List.of("right ARM", "3")) {
      assertSignal(load(file, "-sheet", sheet, "-rate", "250"), RATE, signal(2, 60));
    }
    assertError(() -> load(file, "-sheet", "legs"), "'legs'", "1 'Notes', 2 'Left arm'");
  }

  @Test
  public void errorsFormulasWithoutResultsAndDatesAreNoSamples() {
    Map.of("a", "31", "b", "41", "c", "51")
        .forEach(
            (channel, row) ->
                assertError(
                    () -> load(file, "-sheet", "4", "-rate", "250", "-channels", channel),
                    " " + row + ":"));
  }

  @Test
  public void decimalIsNeverTakenForThousands() throws IOException {
    TrialSet set = load(file, "-sheet", "4", "-rate", "250", "-channels", "d");
    assertEquals(1.465, set.trials().get(0).signal().channel(0)[0], 0);
  }

  @Test
  public void workbookUnderAnotherExtensionIsStillOne() throws IOException {
    assertSignal(load(write("a.csv", Files.readAllBytes(file))), RATE, signal(2, 30));
  }

  @Test
  public void zipThatIsNoWorkbookIsRefused() {
    assertError(
        () -> load(write("a.xlsx", SampleFiles.zip(StandardCharsets.UTF_8, "a.xml", "<a/>"))),
        "a.xlsx",
        "save it again");
  }
}
