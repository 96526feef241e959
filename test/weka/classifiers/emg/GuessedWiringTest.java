package weka.classifiers.emg;

import static emg.testing.Messages.assertContains;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import emg.signal.DataSet;
import emg.signal.Signal;
import emg.signal.Trial;
import emg.signal.TrialId;
import emg.signal.TrialSet;
import emg.signal.simulate.Simulation;
import emg.testing.RealRecordings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.Test;
import weka.core.converters.EmgLoader;
import weka.emg.TrialTable;
import weka.emg.predict.CalibrationHalves;
import weka.emg.predict.CalibrationHalves.Tally;
import weka.emg.testing.Bands;

/** What calibration finds, and does not claim, when nobody says how the channels lie. */
public class GuessedWiringTest {
  private static final List<String> LETTERS = List.of("a", "b", "c", "d");

  @Test
  public void clearTurnIsFoundForOnePersonAndForAnother() throws Exception {
    TrialSet three = new Simulation(3, 4, 2, 8, 500, 1500, 1).trials();
    List<Trial> worn = new Simulation(1, 4, 2, 8, 500, 1500, 1, 2, List.of(3), 3).trials().trials();
    for (List<Trial> training :
        List.of(three.trials().subList(0, 8), three.trials().subList(8, 24))) {
      Calibration result = on(three.with(training), CalibrationHalves.shuffled(worn));
      assertEquals("ch3", result.places().get(0));
      assertEquals(List.of("ch3"), result.swapped());
      assertEquals(List.of(IntStream.range(0, 8).boxed().toList()), result.rings());
    }
  }

  /** These signals differ so much from trial to trial that no order fits well. */
  @Test
  public void unclearTurnIsDoubtedUnlessThePeopleOfTrainingShowTheRing() throws Exception {
    Signal turned = Bands.worn(20, 400, 2, 0, 3, 1, 0, 3, 2, 1);
    Calibration ofOne = on(Bands.labelled(1), turned);
    assertEquals(Bands.NAMES, ofOne.places());
    assertContains(ofOne.doubts(), "calibrate again with their ring named");
    assertEquals("ch5", on(Bands.labelled(3), turned).places().get(0));
  }

  @Test
  public void bandThatHasNotMovedIsLeftAsItIs() throws Exception {
    Calibration result = on(band(1, 1), CalibrationHalves.shuffled(band(1, 3).trials()));
    assertContains(
        result.findings(), "No turn of the band is evident.", "No swapped leads are evident.");
    assertEquals(band(1, 1).channels(), result.places());
    assertEquals(List.of(), result.rings());
  }

  @Test
  public void twoBandsOfEightTurnByThemselvesAndTheSignBetweenThemIsNoSwap() throws Exception {
    List<String> names = IntStream.rangeClosed(1, 16).mapToObj(c -> "ch" + c).toList();
    TrialSet training =
        new TrialSet("two", DataSet.OTHER, names, band(1, 1).movements(), twoBands(1));
    Signal worn =
        Bands.scaled(
            ordered(CalibrationHalves.shuffled(twoBands(3)), c -> c < 8 ? c : 8 + (c + 2) % 8),
            c -> c >= 8 || c == 2 ? -1 : 1);
    Calibration result = on(training, worn);
    assertContains(
        result.findings(),
        "The ring from ch1 to ch8 is not turned",
        "The ring from ch9 to ch16 is turned by two electrodes");
    assertEquals(List.of("ch3"), result.swapped());
  }

  /** Each movement is loud on a channel of its own, so that every turn fits about as well. */
  @Test
  public void independentChannelsAreNeitherTurnedNorSwapped() throws Exception {
    for (int seed = 0; seed < 10; seed++) {
      Random random = new Random(seed);
      TrialSet training = new TrialSet("noise", DataSet.OTHER, LETTERS, LETTERS, noise(random, 4));
      Calibration result = on(training, CalibrationHalves.shuffled(noise(random, 2)));
      assertEquals(LETTERS, result.places());
      assertEquals(List.of(), result.swapped());
      assertTrue(Tally.of(result.model(), noise(random, 1)).percent() > 95);
    }
  }

  /** The authors turned the band by 45°, which is one of its eight electrodes. */
  @Test
  public void realTurnedBandIsFound() throws Exception {
    EmgLoader loader = new EmgLoader();
    loader.setOptions(new String[] {"-subjects", "1"});
    loader.setSource(RealRecordings.path("ciil-electrode-shift.zip").toFile());
    TrialSet set = loader.trials();
    Calibration result =
        on(set.with(session(set, "training")), CalibrationHalves.shuffled(session(set, "trial_1")));
    assertContains(result.findings(), "The band is turned by one electrode");
    assertEquals(List.of(), result.swapped());
    assertTrue(Tally.of(result.model(), session(set, "trial_3")).percent() > 90);
  }

  private static List<Trial> session(TrialSet set, String name) {
    return set.trials().stream().filter(trial -> name.equals(trial.id().session())).toList();
  }

  private static Calibration on(TrialSet training, Signal heard) throws Exception {
    Calibration result =
        new SelfCalibration(
                SelfCalibration.pipeline("250ms", "100ms"), TrialTable.of(training), "auto")
            .on(List.of(heard), false);
    assertEquals("", result.refusal());
    return result;
  }

  /** Four simulated movements twice, on eight channels. */
  private static TrialSet band(int seed, int firstRepetition) {
    return new Simulation(1, 4, 2, 8, 500, 1500, seed, 0, List.of(), firstRepetition).trials();
  }

  private static List<Trial> twoBands(int firstRepetition) {
    List<Trial> first = band(1, firstRepetition).trials();
    List<Trial> second = band(2, firstRepetition).trials();
    List<Trial> both = new ArrayList<>();
    for (int t = 0; t < first.size(); t++) {
      List<Signal> parts = List.of(first.get(t).signal(), second.get(t).signal());
      double[][] channels =
          IntStream.range(0, 16)
              .mapToObj(c -> parts.get(c / 8).channel(c % 8))
              .toArray(double[][]::new);
      both.add(first.get(t).with(new Signal(500, channels)));
    }
    return both;
  }

  private static List<Trial> noise(Random random, int repetitions) {
    List<Trial> trials = new ArrayList<>();
    for (int t = 0; t < 4 * repetitions; t++) {
      double[][] channels = new double[4][750];
      for (int c = 0; c < 4; c++) {
        double gain = (c == t % 4 ? 80 : 20) * Math.exp(0.2 * random.nextGaussian());
        Arrays.setAll(channels[c], i -> gain * random.nextGaussian());
      }
      trials.add(
          new Trial(
              new TrialId(null, null, null, "t" + t),
              LETTERS.get(t % 4),
              new Signal(500, channels)));
    }
    return trials;
  }

  private static Signal ordered(Signal signal, IntUnaryOperator sources) {
    return new Signal(
        signal.rate(),
        IntStream.range(0, 16).map(sources).mapToObj(signal::channel).toArray(double[][]::new));
  }
}
