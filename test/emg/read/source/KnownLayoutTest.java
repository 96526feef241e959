package emg.read.source;

import static emg.testing.Messages.assertContains;
import static emg.testing.Messages.assertError;
import static org.junit.Assert.assertEquals;

import emg.read.LoaderCase;
import emg.signal.DataSet;
import emg.signal.TrialId;
import emg.signal.TrialSet;
import emg.testing.RealRecordings;
import java.io.IOException;
import java.util.List;
import org.junit.Test;

public class KnownLayoutTest extends LoaderCase {
  private static final String SAMPLES = "3,-1\n-4,1\n5,-9\n-2,6\n";

  @Test
  public void pathsGiveTheRateTheIdsAndTheClass() throws IOException {
    write("MinimalTrainingData/subject3/test/trial_4/R_1_C_0.csv", SAMPLES);
    write("MinimalTrainingData/subject3/train/R_0_C_2.csv", SAMPLES);
    write("MinimalTrainingData/notes.csv", SAMPLES);
    TrialSet set = load(folder());
    assertEquals(DataSet.CIIL_MINIMAL, set.dataSet());
    assertEquals(List.of("0", "2"), movements(set));
    assertEquals(List.of("3", "3"), ids(set, TrialId::subject));
    assertEquals(List.of("trial_4", "train"), ids(set, TrialId::session));
    assertEquals(List.of("1", "0"), ids(set, TrialId::repetition));
    assertEquals(200, rate(set), 0);
    assertContains(warnings, "notes.csv", "no recording of the data set CIIL minimal training");
  }

  @Test
  public void optionsComeFirst() throws IOException {
    write("S1_Ramp_C2_R1.csv", SAMPLES);
    write("S1_20P_C3_R1.csv", SAMPLES);
    assertEquals(500, rate(load(folder(), "-rate", "500")), 0);
    assertEquals(
        DataSet.CONTRACTION_INTENSITY,
        load(
                folder(),
                "-rate",
                "1000",
                "-pattern",
                "S{subject}_{session}_C{class}_R{repetition}.csv")
            .dataSet());
    assertEquals(
        DataSet.OTHER, load(folder(), "-rate", "1000", "-pattern", "S1_{class}_*.csv").dataSet());
  }

  @Test
  public void likeNamesOfOtherRecordingsAreNotTaken() throws IOException {
    write("S1_day1_C2_R1.csv", SAMPLES);
    write("subject1/training/R_0_C_1.csv", SAMPLES);
    assertError(() -> load(folder()), "rate");
  }

  /** The counts are those of the zips' listings. */
  @Test
  public void realZipOpensWithoutOptions() throws IOException {
    TrialSet set = load(RealRecordings.path("ciil-minimal-training.zip"));
    assertEquals(List.of(), warnings);
    assertEquals(DataSet.CIIL_MINIMAL, set.dataSet());
    assertEquals(480, set.trials().size());
  }
}
