package weka.emg.predict;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import emg.signal.Trial;
import emg.signal.TrialId;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.Test;
import weka.classifiers.emg.SelfCalibration;
import weka.classifiers.emg.WindowedClassifier;
import weka.emg.TrialTable;
import weka.emg.predict.CalibrationHalves.Tally;
import weka.emg.testing.Bands;

public class CalibrationHalvesTest {
  /** Each movement twice, on a turned band. */
  private final List<Trial> trials =
      IntStream.range(0, 8)
          .mapToObj(
              t ->
                  new Trial(
                      new TrialId("s", null, null, "t" + t),
                      Bands.MOVEMENTS.get(t % 4),
                      Bands.worn(20 + t, 600, t % 4)))
          .toList();

  @Test
  public void halvesShareNoTrialAndEachHasEveryMovement() {
    assertEquals(
        new CalibrationHalves(trials.subList(0, 4), trials.subList(4, 8)),
        CalibrationHalves.of(trials).orElseThrow());
    assertTrue(CalibrationHalves.of(trials.subList(0, 7)).isEmpty());
  }

  @Test
  public void noScoredWindowReachesTraining() throws Exception {
    CalibrationHalves halves = CalibrationHalves.of(trials).orElseThrow();
    Tally expected = new Tally(0, 0);
    for (List<Trial> heard : List.of(halves.first(), halves.second())) {
      // This calibration has never been given the other half.
      WindowedClassifier blind =
          calibration().on(List.of(CalibrationHalves.shuffled(heard)), false).model();
      expected =
          expected.plus(
              Tally.of(blind, heard == halves.first() ? halves.second() : halves.first()));
    }
    assertEquals(expected, halves.judge(calibration(), false).tally());
    assertTrue(expected.percent() > 90);
  }

  @Test
  public void wrongLabelsOfTheHeardHalfTeachNothing() throws Exception {
    List<Trial> renamed =
        IntStream.range(0, 8)
            .mapToObj(t -> trials.get(t).with(trials.get(t).id(), Bands.MOVEMENTS.get((t + 1) % 4)))
            .toList();
    assertTrue(
        CalibrationHalves.of(renamed).orElseThrow().judge(calibration(), false).tally().percent()
            < 10);
  }

  private static SelfCalibration calibration() throws Exception {
    return new SelfCalibration(
        SelfCalibration.pipeline("250ms", "100ms"), TrialTable.of(Bands.labelled(1)), "all");
  }
}
