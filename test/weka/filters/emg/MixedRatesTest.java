package weka.filters.emg;

import static emg.testing.Messages.assertError;
import static emg.testing.Messages.warningsOf;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import emg.signal.Signal;
import emg.testing.RealRecordings;
import emg.testing.Signals;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.Test;
import weka.classifiers.Evaluation;
import weka.classifiers.emg.PseudoLinearLDA;
import weka.core.Instances;
import weka.core.converters.EmgLoader;
import weka.emg.TrialTable;
import weka.emg.testing.Tables;
import weka.filters.Filter;

/** A trial's rate is no feature, and the filters' defaults suit slow recordings. */
public class MixedRatesTest {
  private static final int[] RATES = {500, 1000, 2048};

  @Test
  public void mixedRatesAreRefusedWithARemedyForEachDoor() {
    assertError(
        () -> Tables.apply(new RobustFeatures(), "", sameNoiseAtThreeRates(1)),
        "500 to 2048 Hz",
        "-filter \"ResampleSignal -rate 500\"");
  }

  @Test
  public void afterTheRemedyOrAtAHigherRateNothingShowsTheRate() throws Exception {
    Instances trials = sameNoiseAtThreeRates(40);
    for (String options : List.of("-rate 500", "")) {
      assertEquals(
          List.of(), warningsOf(() -> Tables.apply(new ResampleSignal(), options, trials)));
      Instances table =
          Tables.apply(
              new RobustFeatures(), "", Tables.apply(new ResampleSignal(), options, trials));
      Evaluation evaluation = new Evaluation(table);
      evaluation.crossValidateModel(new PseudoLinearLDA(), table, 5, new Random(1));
      double accuracy = evaluation.pctCorrect() / 100;
      assertTrue(
          options + " " + accuracy, accuracy < 1 / 3.0 + 3 * Math.sqrt(2 / 9.0 / table.size()));
    }
  }

  @Test
  public void usualBandIsAsWideAsTheRateAllows() throws Exception {
    for (double rate : new double[] {100, 200, 900, 1000}) {
      Instances trial = Tables.of(new Signal(rate, Signals.noise(new Random(1), 300, 10)));
      assertEquals(
          samples(Tables.apply(new BandPass(), rate > 900 ? "-high 450" : "-high none", trial)),
          samples(Tables.apply(new BandPass(), "", trial)));
      assertEquals(List.of(), warningsOf(() -> Tables.apply(new BandPass(), "", trial)));
    }
    Instances slow = Tables.of(new Signal(200, new double[50]));
    assertError(() -> Tables.apply(new BandPass(), "-high 450", slow), "-high 450", "under 100");
  }

  @Test
  public void defaultsRunOnNinaPro() throws Exception {
    for (String file : List.of("DB5/S1_E1_A1.mat", "DB1/S1_A1_E1.mat")) {
      EmgLoader loader = new EmgLoader();
      loader.setFile(RealRecordings.path("ninapro/" + file).toFile());
      Instances trials = loader.getDataSet();
      for (Filter filter :
          List.of(
              new BandPass(),
              new Hampel(),
              new Decimate(),
              new ResampleSignal(),
              new Envelope(),
              new ReferenceNormalize(),
              new Trim())) {
        assertEquals(List.of(), warningsOf(() -> Tables.apply(filter, "", trials)));
      }
      if (file.startsWith("DB5")) {
        assertEquals(trials.size(), Tables.apply(new Notch(), "", trials).size());
      } else {
        assertError(() -> Tables.apply(new Notch(), "", trials), "Leave Notch out");
      }
    }
  }

  private static String samples(Instances table) {
    return Arrays.toString(TrialTable.trial(table.get(0)).signal().channel(0));
  }

  /** White noise of one power in each Hz, with a rate for each class. */
  private static Instances sameNoiseAtThreeRates(int each) {
    Random random = new Random(1);
    return Tables.of(
        IntStream.range(0, each * RATES.length)
            .map(t -> RATES[t % RATES.length])
            .mapToObj(rate -> new Signal(rate, Signals.noise(random, 2 * rate, Math.sqrt(rate))))
            .toArray(Signal[]::new));
  }
}
