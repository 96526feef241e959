package weka.emg.study;

import static emg.testing.Messages.assertContains;
import static emg.testing.Messages.assertError;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import emg.signal.DataSet;
import emg.signal.Trial;
import emg.signal.simulate.ShippedRecordings;
import emg.signal.simulate.Simulation;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.Rule;
import org.junit.Test;
import weka.emg.study.design.DataFacts;
import weka.emg.study.design.Design;
import weka.emg.study.design.Study;
import weka.emg.testing.Bands;

public class RecordsTest {
  @Rule public final StudyFolder folder = new StudyFolder();
  private final Study records = Studies.named("records");

  @Test
  public void knownDataSetRunsItsOwnProtocolWithoutOptions() throws Exception {
    for (int session = 0; session < 3; session++) {
      write("ElectrodeShift/subject0/" + (session == 0 ? "training" : "trial_" + session), session);
    }
    List<String> lead =
        folder.run(records, "-data", folder.path("ElectrodeShift").toString()).lead();
    assertEquals(
        List.of("authors-split,baseline,LDA", "authors-split,robust,LDA+kernel ridge"),
        folder.cells());
    assertContains(lead.get(1), "Calibrated, authors-split", "unlabelled signal");
    double[] figures =
        Pattern.compile("([\\d.]+)%")
            .matcher(lead.get(0).split("It counts")[0] + lead.get(1))
            .results()
            .mapToDouble(m -> Double.parseDouble(m.group(1)))
            .toArray();
    assertEquals("the uncalibrated figure is the grid's", figures[0], figures[2], 0.01);
    assertTrue(lead.toString(), figures[0] < 50 && figures[1] > 85);
    assertContains(folder.read("report.html"), "Calibrated, with unlabelled signal", "-ring all");
  }

  @Test
  public void otherRecordingsAreHeldOutBySession() throws Exception {
    folder.record("ann_1", "ann_2");
    String[] data = {
      "-data",
      folder.path("takes").toString(),
      "-rate",
      "200",
      "-pattern",
      "{subject}_{session}.csv"
    };
    assertContains(folder.run(records, data).lead(), "Calibrated, by-session");
    assertContains(folder.read("report.html"), "No turn of the band was looked for");
    assertError(() -> folder.run(records, "-ring", "1-9"), "-ring 1-9", "1 to 4");
    assertError(
        () -> folder.run(Studies.named("recommended"), "-ring", "all"),
        "-ring is for the study records");
  }

  @Test
  public void recordStandsOnlyBesideItsOwnPeople() throws Exception {
    List<String> eleven = IntStream.rangeClosed(1, 11).mapToObj(Integer::toString).toList();
    assertContains(design(DataSet.THREE_DC, eleven, eleven).sections(), "89.25%");
    assertContains(
        design(DataSet.THREE_DC, eleven.subList(0, 3), eleven).sections(), "None is shown");
    assertContains(
        design(DataSet.THREE_DC, eleven, eleven.subList(0, 5)).sections(), "None is shown");
    Design myo =
        design(DataSet.MYO_ARMBAND, List.of("Male0", "PreTraining_Male0"), eleven.subList(0, 7));
    assertContains(myo.sections(), "None is shown");
    assertEquals(List.of("Male0"), myo.subjects());
  }

  private Design design(DataSet set, List<String> subjects, List<String> movements)
      throws Exception {
    List<String> channels = IntStream.range(0, 10).mapToObj(c -> "ch" + c).toList();
    Trial example = Bands.labelled(1).trials().get(0);
    return records.design(
        new DataFacts(
            "", "", set, false, subjects, channels, movements, List.of("1", "2"), example),
        1,
        1);
  }

  /** Simulated files in the layout of CIIL's set. After the first session the band is turned. */
  private void write(String place, int session) throws IOException {
    for (Trial trial :
        new Simulation(1, 4, 2, 8, 200, 400, 1, Math.min(1, session), List.of(), 1 + 2 * session)
            .trials()
            .trials()) {
      int movement = List.of("close", "extend", "flex", "open").indexOf(trial.movement());
      folder.write(
          place + "/R_" + trial.id().repetition() + "_C_" + movement + ".csv",
          ShippedRecordings.lines(trial.signal()));
    }
  }
}
