package emg.read.mat;

import static emg.read.SampleFiles.mat;
import static emg.read.SampleFiles.ninaPro;
import static emg.read.SampleFiles.ramps;
import static emg.read.SampleFiles.tens;
import static emg.testing.Messages.assertContains;
import static emg.testing.Messages.assertError;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;

import emg.EmgException;
import emg.read.LoaderCase;
import emg.read.SampleFiles;
import emg.signal.DataSet;
import emg.signal.TrialId;
import emg.signal.TrialSet;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.Test;

public class MatDecoderTest extends LoaderCase {
  @Test
  public void filesOfSciPyAndH5pyReadEitherWayRound() throws IOException {
    for (String name : List.of("scipy.mat", "h5py.mat")) {
      Path file = SampleFiles.fixture(name);
      assertSignal(load(file, "-variable", "data.raw"), 250, ramps(3, 40));
      assertSignal(load(file, "-variable", "single"), 250, ramps(3, 40));
      assertEquals(
          List.of("1", "2", "1"), movements(load(file, "-variable", "single", "-label", "moves")));
      assertError(() -> load(file), "-variable", "data.raw (3x40 int16)", "single (40x3 single)");
      String content = Files.readString(file, StandardCharsets.ISO_8859_1);
      assertSignal(
          load(
              write("a.zip", SampleFiles.zip(StandardCharsets.UTF_8, name, content)),
              "-variable",
              "single"),
          250,
          ramps(3, 40));
    }
  }

  @Test
  public void variablesThatAreNoRealMatrixAreRefused() {
    for (String name : List.of("cube", "waves", "cells", "data.note", "absent")) {
      assertError(
          () -> load(SampleFiles.fixture("scipy.mat"), "-variable", name), name, "The file holds");
    }
  }

  @Test
  public void theOnlyMatrixNeedsOnlyARateInEitherByteOrder() throws IOException {
    Path file = write("a.bin", mat(Map.of("x", ramps(2, 20)), false, ByteOrder.BIG_ENDIAN));
    assertEquals("-rate", assertThrows(EmgException.class, () -> load(file)).neededOption());
    assertSignal(load(file, "-rate", "10"), 10, ramps(2, 20));
  }

  @Test
  public void labelsMayBeAColumnOfTheMatrix() throws IOException {
    Path file = write("a.mat", mat(Map.of("x", new double[][] {ramps(1, 20)[0], tens(4, 5)[0]})));
    TrialSet set = load(file, "-rate", "10", "-label", "2");
    assertEquals(List.of("4", "5"), movements(set));
    assertSignal(set, 10, ramps(1, 10));
  }

  @Test
  public void nanIsReportedWithItsSample() {
    double[][] x = ramps(2, 20);
    x[1][6] = Double.NaN;
    assertError(
        () -> load(write("a.mat", mat(Map.of("x", x))), "-rate", "10"), "a.mat, sample 7", "ch2");
  }

  @Test
  public void missingCutAndForeignFilesGetClearMessages() throws IOException {
    byte[] whole = mat(SampleFiles.basicHand());
    assertError(() -> load(folder().resolve("gone.mat")), "gone.mat", "no such file");
    assertError(
        () -> load(write("cut.mat", Arrays.copyOf(whole, whole.length - 9))),
        "cut.mat",
        "cut short");
    assertError(
        () -> load(write("page.mat", "<html>Not found</html>")), "page.mat", "not a MAT file");
    byte[] hdf = Files.readAllBytes(SampleFiles.fixture("h5py.mat"));
    assertError(() -> load(write("hdf.mat", Arrays.copyOf(hdf, 1500))), "hdf.mat", "cut short");
    whole[whole.length - 1]++;
    assertError(() -> load(write("sum.mat", whole)), "sum.mat", "damaged");
  }

  @Test
  public void claimedSizeIsCheckedBeforeAllocating() throws IOException {
    byte[] bytes = mat(Map.of("x", ramps(2, 20)), false, ByteOrder.BIG_ENDIAN);
    ByteBuffer.wrap(bytes).putInt(160, Integer.MAX_VALUE);
    assertError(() -> load(write("a.mat", bytes), "-rate", "10"), "does not fit its shape");
  }

  @Test
  public void basicHandHasATrialInEachRow() throws IOException {
    TrialSet set = load(write("female_1.mat", mat(SampleFiles.basicHand())));
    assertEquals(DataSet.BASIC_HAND_1, set.dataSet());
    assertEquals(
        List.of("spherical", "tip", "palmar", "lateral", "cylindrical", "hook"), set.movements());
    assertSignal(set, 500, of(0, 100, 200, 300, 400), new double[5]);
    assertEquals(new TrialId("female_1", null, "2", "female_1#12"), set.trials().get(11).id());
  }

  @Test
  public void basicHandDatabaseTwoIsOneSubjectWithASessionADay() throws IOException {
    write("male_day_1.mat", mat(SampleFiles.basicHand()));
    write("male_day_2.mat", mat(SampleFiles.basicHand()));
    TrialSet set = load(folder());
    assertEquals(DataSet.BASIC_HAND_2, set.dataSet());
    assertEquals(new TrialId("male", "2", "2", "male_day_2#12"), set.trials().get(23).id());
  }

  @Test
  public void db2CountsThroughItsExercisesInVolts() throws IOException {
    write("S2_E1_A1.mat", mat(ninaPro(12, 17, 0)));
    write("S2_E2_A1.mat", mat(ninaPro(12, 0, 18, 40)));
    Map<String, double[][]> third = ninaPro(12, 0, 42, 49);
    third.put("emg", ramps(12, 27));
    write("S2_E3_A1.mat", mat(third));
    TrialSet set = load(folder(), "-channels", "1");
    assertEquals(DataSet.NINAPRO_DB2, set.dataSet());
    assertEquals(List.of("B17", "C1", "C23", "D2", "D9"), movements(set));
    assertEquals(List.of(10, 10, 10, 10, 7), lengths(set));
    assertEquals(49, set.movements().size());
    assertSignal(set, 2000, of(0, 1e6, 2e6, 3e6, 4e6, 5e6, 6e6, 7e6, 8e6, 9e6));
    assertContains(warnings, "S2_E3_A1.mat", "first 27");
  }

  @Test
  public void db4TrustsItsNameAndItsExercisesDoNotCollide() throws IOException {
    for (int exercise = 1; exercise <= 3; exercise++) {
      Map<String, double[][]> variables = ninaPro(12, 1, 0);
      variables.putAll(
          Map.of(
              "frequency",
              new double[][] {{2000}},
              "exercise",
              new double[][] {{3}},
              "subject",
              new double[][] {{9}}));
      write("S4_E" + exercise + "_A1.mat", mat(variables));
    }
    TrialSet set = load(folder());
    assertEquals(DataSet.NINAPRO_DB4, set.dataSet());
    assertEquals(List.of("A1", "B1", "C1"), movements(set));
    assertEquals(List.of("S4", "S4", "S4"), ids(set, TrialId::subject));
    assertSignal(set, 2000, ramps(12, 10));
  }

  @Test
  public void db3WithFlatChannelsAndMissingMovementsKeepsTheWholeHeader() throws IOException {
    Map<String, double[][]> variables = ninaPro(12, 0, 3);
    Arrays.fill(variables.get("emg")[8], 0);
    variables.put("stimulus", variables.remove("restimulus"));
    TrialSet set = load(write("S6_E1_A1.mat", mat(variables)));
    assertEquals(List.of("B3"), movements(set));
    assertEquals(49, set.movements().size());
    assertEquals(12, set.channels().size());
    assertContains(warnings, "restimulus", "cue");
  }

  @Test
  public void ninaProIsCutOnTheLabelAndCanUseTheCueOrKeepRest() throws IOException {
    Map<String, double[][]> variables = ninaPro(10, 0, 2, 0, 2, 0);
    variables.putAll(Map.of("rerepetition", tens(3, 3, 4, 4, 1), "stimulus", tens(2, 2, 0, 0, 0)));
    Path file = write("S1_A1_E2.mat", mat(variables));
    assertEquals(List.of("3", "4"), ids(load(file), TrialId::repetition));
    assertEquals(List.of(20), lengths(load(file, "-cue-labels")));
    TrialSet set = load(file, "-keep-rest");
    assertEquals(List.of("rest", "B2", "rest", "B2", "rest"), movements(set));
    assertEquals(List.of("3", "3", "4", "4", "4"), ids(set, TrialId::repetition));
    assertEquals(100, rate(set), 0);
  }

  @Test
  public void otherFilesWithNinaProsVariablesNeedARate() throws IOException {
    Path file = write("mine.mat", mat(ninaPro(12, 0, 5)));
    assertEquals("-rate", assertThrows(EmgException.class, () -> load(file)).neededOption());
    assertEquals(List.of("5"), movements(load(file, "-rate", "100")));
    assertError(
        () -> load(write("S1_A1_E1.mat", mat(ninaPro(10, 0, 60)))), "labels 60 to 60", "E1");
  }
}
