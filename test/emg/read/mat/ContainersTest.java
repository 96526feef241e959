package emg.read.mat;

import static emg.read.ArrayFiles.RATE;
import static emg.read.ArrayFiles.caseFile;
import static emg.read.ArrayFiles.signal;
import static emg.read.ArrayFiles.written;
import static emg.testing.Messages.assertContains;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import emg.read.LoaderCase;
import emg.signal.TrialId;
import emg.signal.TrialSet;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.junit.Test;

/** Cells, arrays of structs, and BioPatRec's sessions. */
public class ContainersTest extends LoaderCase {
  @Test
  public void cellsAndStructsOfEitherVersionAreTrials() throws IOException {
    for (String name : List.of("structs.mat", "cells.mat", "cells-v73.mat")) {
      TrialSet set = load(written(name));
      assertEquals(name, List.of("fist", "open", "fist"), movements(set));
      assertEquals(name, List.of(60, 40, 50), lengths(set));
      assertSignal(set, RATE, signal(3, 60));
    }
  }

  @Test
  public void charactersAndCellsOfThemNameChannels() throws IOException {
    for (String name : List.of("cells.mat", "cells-v73.mat")) {
      assertEquals(List.of("biceps", "triceps", "deltoid"), load(written(name)).channels());
    }
  }

  @Test
  public void bioPatRecAlternatesContractionAndRest() throws IOException {
    TrialSet set = load(caseFile("three-d.mat"), "-keep-rest");
    assertEquals(
        List.of("Open", "rest", "Open", "rest", "Close", "rest", "Close", "rest"), movements(set));
    assertEquals(List.of("1", "1", "2", "2", "1", "1", "2", "2"), ids(set, TrialId::repetition));
    TrialSet whole =
        load(
            caseFile("three-d.mat"),
            "-variable",
            "recSession.tdata",
            "-axes",
            "sample,channel,class",
            "-rate",
            "200");
    assertArrayEquals(
        Arrays.copyOfRange(whole.trials().get(1).signal().channel(1), 400, 600),
        set.trials().get(6).signal().channel(1),
        0);
  }

  @Test
  public void labelsInAnotherCellOrColumnGoWithTheirTrials() throws IOException {
    assertEquals(
        List.of("1", "2", "2", "3", "3", "4"), movements(load(written("parallel-cells.mat"))));
    load(written("cell-table.mat"));
    assertContains(warnings, "-label data.column2");
    assertEquals(
        List.of("fist", "open", "fist"),
        movements(load(written("cell-table.mat"), "-label", "data.column2")));
  }
}
