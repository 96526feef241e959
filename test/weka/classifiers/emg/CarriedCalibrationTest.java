package weka.classifiers.emg;

import static emg.testing.Messages.assertContains;
import static emg.testing.Messages.assertError;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertTrue;

import emg.signal.Signal;
import emg.signal.Trial;
import emg.signal.TrialId;
import emg.signal.TrialSet;
import emg.signal.simulate.Simulation;
import emg.testing.Reference;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import weka.core.Instances;
import weka.emg.TrialTable;
import weka.emg.pipeline.Pipeline;
import weka.emg.predict.CalibrationHalves;
import weka.emg.testing.Bands;

/** Calibrates a model that was saved and opened, and tells what one needs that cannot be. */
public class CarriedCalibrationTest {
  private static final List<Signal> HEARD = List.of(Bands.worn(20, 400, 2, 0, 3, 1, 0, 3, 2, 1));
  private static final Pipeline PIPELINE = SelfCalibration.pipeline("250ms", "100ms").pipeline();

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  /** The reference is NumPy's calibration from the unrounded rows, as in SelfCalibrationTest. */
  @Test
  public void openedModelCalibratesAsItsTrialsWould() throws Exception {
    for (int people : new int[] {1, 3}) {
      WindowedClassifier opened = reopened(equipped(Bands.labelled(people)));
      Calibration result = new SelfCalibration(opened, "all").on(HEARD, false);
      assertArrayEquals(
          Reference.values("calibration.tsv", people == 1 ? "one" : "several"),
          probabilities(reopened(result.model())),
          0.01);
      assertEquals(opened.model().training(), result.model().model().training());
      assertTrue(
          result.model().model().wasTrainedOn(Bands.labelled(people).trials().get(1).signal()));
    }
  }

  @Test
  public void calibratingAgainStartsFromTheLabelledRowsAndNotFromEarlierGuesses() throws Exception {
    WindowedClassifier plain = equipped(Bands.labelled(1));
    WindowedClassifier other =
        new SelfCalibration(plain, "none").on(List.of(Bands.worn(60, 400, 1, 1, 2)), true).model();
    assertArrayEquals(
        probabilities(new SelfCalibration(plain, "all").on(HEARD, false).model()),
        probabilities(new SelfCalibration(reopened(other), "all").on(HEARD, false).model()),
        0);
  }

  @Test
  public void refusalGivesBackTheOpenedModel() throws Exception {
    WindowedClassifier plain = equipped(Bands.labelled(1));
    List<Signal> brief = List.of(HEARD.get(0).slice(300, 500));
    assertSame(plain, new SelfCalibration(plain, "all").on(brief, false).model());
  }

  @Test
  public void whatIsCarriedHoldsNoNameOrSampleAndAByteAValue() throws Exception {
    TrialSet set = new Simulation(2, 4, 2, 6, 500, 1500, 1).trials();
    WindowedClassifier model = equipped(set);
    byte[] bare = bytes(SignalModel.train(PIPELINE, TrialTable.of(set)), true);
    // 16 trials of 28 windows, with 108 features.
    assertEquals(16 * 28 * 108, bytes(model, false).length - bare.length, 10_000);
    Signal heard = CalibrationHalves.shuffled(set.trials().subList(0, 8));
    for (WindowedClassifier each :
        List.of(model, new SelfCalibration(model, "all").on(List.of(heard), true).model())) {
      String saved = new String(bytes(each, false), StandardCharsets.ISO_8859_1);
      for (Trial trial : set.trials()) {
        byte[] sample =
            ByteBuffer.allocate(Double.BYTES).putDouble(trial.signal().channel(0)[77]).array();
        assertFalse(saved.contains(new String(sample, StandardCharsets.ISO_8859_1)));
        assertFalse(saved.contains(trial.id().subject()) || saved.contains(trial.id().trial()));
      }
    }
  }

  @Test
  public void modelOfAnotherPipelineNamesItsTrialsAndKnowsThemFromOthers() throws Exception {
    TrialSet set = new Simulation(1, 3, 2, 3, 500, 500, 1).trials();
    Instances trials = TrialTable.of(set);
    WindowedClassifier model =
        (WindowedClassifier) SignalModel.train(new WindowedClassifier().pipeline(), trials);
    SelfCalibration.equip(model, trials);
    assertError(
        () -> new SelfCalibration(model, "all"),
        "6 trials of close, extend and flex, with the channels ch1, ch2, ch3 at 500 Hz");
    NeededTrials needed = new NeededTrials(reopened(model));
    assertEquals(Optional.empty(), needed.difference(set));
    assertContains(needed.difference(new Simulation(1, 3, 2, 4, 500, 500, 1).trials()), "ch4");
    assertContains(needed.difference(new Simulation(1, 3, 2, 3, 1000, 500, 1).trials()), "rate");
    assertContains(needed.difference(new Simulation(1, 4, 2, 3, 500, 500, 1).trials()), "open");
    assertContains(needed.difference(new Simulation(1, 3, 3, 3, 500, 500, 1).trials()), "9 lab");
    assertContains(
        needed.difference(new Simulation(1, 3, 2, 3, 500, 500, 2).trials()), "other signals");
  }

  /** SavedCommandModelsTest says what these models were trained on. */
  @Test
  public void modelsOfEarlierReleasesKnowTheirTrials() {
    TrialSet set = new Simulation(1, 3, 2, 3, 500, 300, 1).trials();
    for (String name : List.of("emgtrain", "emgtrain-calibrated")) {
      WindowedClassifier old =
          WindowedClassifier.load(Path.of("test/saved/1.1.0", name + ".model"));
      assertFalse(SelfCalibration.isCarriedBy(old));
      assertEquals(Optional.empty(), new NeededTrials(old).difference(set));
    }
    assertContains(
        new NeededTrials(WindowedClassifier.load(Path.of("test/saved/1.0.0/causal-lda.model"))),
        "12 trials of open, close and pinch, with the channels ch1, ch2 at 1000 Hz");
  }

  private static WindowedClassifier equipped(TrialSet set) throws Exception {
    Instances trials = TrialTable.of(set);
    SignalModel model = SignalModel.train(PIPELINE, trials);
    SelfCalibration.equip(model, trials);
    return (WindowedClassifier) model;
  }

  private WindowedClassifier reopened(WindowedClassifier model) throws Exception {
    return WindowedClassifier.load(saved(model));
  }

  private byte[] bytes(SignalModel model, boolean isBare) throws Exception {
    if (isBare) {
      LdaKernelRidge.in(model).orElseThrow().carry(null);
    }
    return Files.readAllBytes(saved(model));
  }

  private Path saved(SignalModel model) throws Exception {
    Path file = folder.newFile().toPath();
    model.save(file);
    return file;
  }

  private static double[] probabilities(WindowedClassifier model) {
    Trial scored =
        new Trial(new TrialId(null, null, null, "t"), null, Bands.worn(40, 100, 0, 1, 2, 3));
    return model.decisions(scored, Bands.NAMES).stream()
        .flatMapToDouble(decision -> Arrays.stream(decision.probabilities()))
        .toArray();
  }
}
