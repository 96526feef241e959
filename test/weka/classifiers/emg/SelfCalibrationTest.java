package weka.classifiers.emg;

import static emg.testing.Messages.assertContains;
import static emg.testing.Messages.assertError;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import emg.Parallel;
import emg.Warnings;
import emg.learn.calibration.Calibrator;
import emg.learn.calibration.Rings;
import emg.learn.calibration.Wiring;
import emg.signal.Signal;
import emg.signal.Trial;
import emg.signal.TrialId;
import emg.signal.TrialSet;
import emg.signal.live.Decision;
import emg.testing.Reference;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.Test;
import weka.classifiers.AbstractClassifier;
import weka.core.Instances;
import weka.core.SerializationHelper;
import weka.emg.TrialTable;
import weka.emg.testing.Bands;

public class SelfCalibrationTest {
  private static final Signal HEARD = Bands.worn(20, 400, 2, 0, 3, 1, 0, 3, 2, 1);
  private static final Signal SCORED = Bands.worn(40, 100, 0, 1, 2, 3);

  /** The expected values are NumPy's, from test/reference/calibration.py. */
  @Test
  public void probabilitiesMatchTheReference() throws Exception {
    check("one", 1, HEARD);
    check("several", 3, HEARD);
    check("uneven", 1, Bands.worn(20, 400, 2, 0, 2, 2, 0, 2, 2, 1));
  }

  @Test
  public void findingsNameTheTurnAndTheLeads() throws Exception {
    Calibration result = calibration(1, "all").on(List.of(HEARD), false);
    assertContains(
        result.findings(),
        "The band is turned by two electrodes: ch1 is where ch5 was.",
        "The leads of ch3 are swapped.");
    assertEquals(List.of("ch5", "ch6", "ch1", "ch2", "ch3", "ch4"), result.places());
    assertEquals(List.of("ch3"), result.swapped());
    assertContains(result.model(), "Calibrated on 15.8 s without labels", "ch1 is where ch5 was");
  }

  @Test
  public void anyTurnMirrorAndSwapGivesTheSameProbabilities() throws Exception {
    SelfCalibration calibration = calibration(1, "all");
    double[] expected = probabilities(calibration.on(List.of(HEARD), false).model(), SCORED);
    Random random = new Random(1);
    for (int turn = 0; turn < Bands.CHANNELS; turn++) {
      int first = turn;
      int direction = turn % 2 == 0 ? 1 : -1;
      int[] signs = random.ints(Bands.CHANNELS, 0, 2).toArray();
      UnaryOperator<Signal> wear =
          signal ->
              Bands.scaled(
                  ordered(signal, c -> Math.floorMod(first + direction * c, Bands.CHANNELS)),
                  c -> 1 - 2 * signs[c]);
      Calibration result = calibration.on(List.of(wear.apply(HEARD)), false);
      assertArrayEquals(expected, probabilities(result.model(), wear.apply(SCORED)), 1e-4);
      assertEquals(direction < 0, result.findings().get(0).contains("mirrored"));
    }
  }

  @Test
  public void twoRingsTurnByThemselves() throws Exception {
    int[] order = {2, 3, 4, 5, 0, 1};
    int[] turned = {1, 2, 0, 3, 4, 5};
    Signal heard = ordered(ordered(HEARD, c -> order[c]), c -> turned[c]);
    assertContains(
        calibration(1, "1-3,4-6").on(List.of(heard), false).findings(),
        "The ring from ch1 to ch3 is turned by one electrode: ch1 is where ch2 was.",
        "The ring from ch4 to ch6 is not turned");
  }

  @Test
  public void neitherTheOrderOfPiecesNorThreadsChangeTheModel() throws Exception {
    SelfCalibration calibration = calibration(2, "all");
    List<Signal> pieces = new ArrayList<>();
    IntStream.range(0, 8).forEach(k -> pieces.add(HEARD.slice(400 * k, 400 * (k + 1))));
    byte[] expected = bytes(calibration.on(pieces, false).model());
    Collections.reverse(pieces);
    Parallel.limit(
        1,
        () -> {
          try {
            assertArrayEquals(expected, bytes(calibration.on(pieces, false).model()));
          } catch (Exception e) {
            throw new AssertionError(e);
          }
        });
  }

  @Test
  public void personWhoLacksAMovementStillCounts() throws Exception {
    TrialSet set = Bands.labelled(3);
    Instances trials = TrialTable.of(set.with(set.trials().subList(1, 11)));
    Calibration result = new SelfCalibration(pipeline(), trials, "all").on(List.of(HEARD), false);
    assertEquals(List.of("ch5", "ch6", "ch1", "ch2", "ch3", "ch4"), result.places());
  }

  @Test
  public void poorRecordingIsRefusedUnlessForced() throws Exception {
    SelfCalibration calibration = calibration(1, "all");
    WindowedClassifier plain = pipeline();
    plain.buildClassifier(TrialTable.of(Bands.labelled(1)));
    for (Map.Entry<String, Signal> poor :
        Map.of(
                "too short",
                HEARD.slice(300, 500),
                "too few of the movements",
                Bands.worn(20, 400, 1, 1, 1))
            .entrySet()) {
      Calibration refused = calibration.on(List.of(poor.getValue()), false);
      assertContains(refused.refusal(), poor.getKey());
      assertArrayEquals(probabilities(plain, SCORED), probabilities(refused.model(), SCORED), 0);
      Calibration forced = calibration.on(List.of(poor.getValue()), true);
      assertFalse(forced.isRefused());
      assertContains(forced.doubts(), poor.getKey());
    }
  }

  @Test
  public void flatOrSingleWindowRecordingGivesValidProbabilitiesWhenForced() throws Exception {
    for (Signal poor : List.of(HEARD.slice(0, 50), Bands.scaled(HEARD, c -> 0))) {
      WindowedClassifier model = calibration(2, "all").on(List.of(poor), true).model();
      assertTrue(Arrays.stream(probabilities(model, SCORED)).allMatch(p -> p >= 0 && p <= 1));
    }
  }

  @Test
  public void deadChannelInTheRecordingIsNamed() throws Exception {
    assertContains(
        calibration(1, "all").on(List.of(Bands.scaled(HEARD, c -> c == 4 ? 0 : 1)), false).doubts(),
        "no signal in ch5");
  }

  @Test
  public void channelThatDiesAfterTrainingIsWarnedOfAndMended() throws Exception {
    WindowedClassifier model = pipeline();
    model.buildClassifier(TrialTable.of(Bands.labelled(1)));
    List<String> warnings = new ArrayList<>();
    for (int m = 0; m < Bands.MOVEMENTS.size(); m++) {
      Signal signal = Bands.signal(m, 50 + m, 1000, 0);
      Arrays.fill(signal.channel(1), 600, 1000, 0);
      List<Decision> decisions =
          Warnings.redirect(warnings::add, () -> model.decisions(trial(signal), Bands.NAMES));
      List<Decision> late = decisions.stream().filter(decision -> decision.start() >= 3).toList();
      assertEquals(Bands.MOVEMENTS.get(m), Decision.mean(late, Bands.MOVEMENTS).label());
    }
    assertEquals(1, warnings.size());
    assertContains(warnings, "no signal in ch2 at 3 s");
  }

  @Test
  public void liveDecisionsAreTheOfflineOnes() throws Exception {
    WindowedClassifier model = calibration(1, "all").on(List.of(HEARD), false).model();
    LiveClassifier live =
        new LiveClassifier((WindowedClassifier) AbstractClassifier.makeCopy(model), Bands.RATE);
    double[] streamed =
        IntStream.range(0, SCORED.length())
            .mapToObj(
                i ->
                    IntStream.range(0, Bands.CHANNELS)
                        .mapToDouble(c -> SCORED.channel(c)[i])
                        .toArray())
            .flatMap(sample -> live.push(sample).stream())
            .flatMapToDouble(decision -> Arrays.stream(decision.probabilities()))
            .toArray();
    assertArrayEquals(probabilities(model, SCORED), streamed, 0);
  }

  @Test
  public void modelHoldsNoSamples() throws Exception {
    String saved =
        new String(
            bytes(calibration(1, "all").on(List.of(HEARD), false).model()),
            StandardCharsets.ISO_8859_1);
    for (Signal signal : List.of(HEARD, Bands.labelled(1).trials().get(1).signal())) {
      byte[] sample = ByteBuffer.allocate(Double.BYTES).putDouble(signal.channel(0)[77]).array();
      assertFalse(saved.contains(new String(sample, StandardCharsets.ISO_8859_1)));
    }
  }

  @Test
  public void trainingACalibratedModelAgainForgetsTheCalibration() throws Exception {
    WindowedClassifier model = calibration(1, "all").on(List.of(HEARD), false).model();
    WindowedClassifier plain = pipeline();
    for (WindowedClassifier each : List.of(model, plain)) {
      each.buildClassifier(TrialTable.of(Bands.labelled(2)));
    }
    assertArrayEquals(probabilities(plain, SCORED), probabilities(model, SCORED), 0);
  }

  @Test
  public void badInputIsExplained() {
    assertError(() -> calibration(1, "1-7"), "-ring 1-7", "1 to 6");
    assertError(() -> calibration(1, "1-4,4-6"), "two rings");
    assertError(() -> calibration(1, "1-2"), "fewer than 3");
    assertError(() -> calibration(1, "6"), "1-8,9-16");
    assertError(
        () -> calibration(1, "").on(List.of(HEARD.slice(0, 49)), true), "shorter than one window");
    assertError(() -> calibration(1, "").on(List.of(HEARD.map(1000, x -> x)), true), "1000 Hz");
    assertError(
        () -> calibration(1, "").on(List.of(new Signal(200, HEARD.channel(0))), true), "1 channel");
    assertError(
        () -> new SelfCalibration(new WindowedClassifier(), TrialTable.of(Bands.labelled(1)), ""),
        "RobustFeatures");
  }

  private static void check(String name, int people, Signal heard) throws Exception {
    Calibration result = calibration(people, "all").on(List.of(heard), false);
    assertArrayEquals(
        name,
        Reference.values("calibration.tsv", name),
        probabilities(result.model(), SCORED),
        1e-4);
  }

  private static WindowedClassifier pipeline() {
    return SelfCalibration.pipeline("250ms", "100ms");
  }

  private static SelfCalibration calibration(int people, String rings) throws Exception {
    return new SelfCalibration(pipeline(), TrialTable.of(Bands.labelled(people)), rings);
  }

  private static Signal ordered(Signal signal, IntUnaryOperator sources) {
    return new Signal(
        signal.rate(),
        IntStream.range(0, signal.channelCount())
            .map(sources)
            .mapToObj(signal::channel)
            .toArray(double[][]::new));
  }

  private static Trial trial(Signal signal) {
    return new Trial(new TrialId(null, null, null, "t"), null, signal);
  }

  private static double[] probabilities(WindowedClassifier model, Signal signal) {
    return model.decisions(trial(signal), Bands.NAMES).stream()
        .flatMapToDouble(decision -> Arrays.stream(decision.probabilities()))
        .toArray();
  }

  private static byte[] bytes(WindowedClassifier model) throws Exception {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    SerializationHelper.write(out, model);
    return out.toByteArray();
  }

  @Test
  public void anotherPersonWhoVariesLessIsDoubtedButNotRefused() {
    CalibrationWords own =
        new CalibrationWords(Bands.NAMES, Bands.MOVEMENTS, Rings.parse("-ring", "", 6), false);
    CalibrationWords pooled =
        new CalibrationWords(Bands.NAMES, Bands.MOVEMENTS, Rings.parse("-ring", "", 6), true);
    assertEquals("", pooled.refusal(heard(0.43, 4)));
    assertContains(
        pooled.doubts(
            heard(0.43, 4),
            new Calibrator.Result(
                null, new Wiring(null, null, null, null, 1, false), null, true, 0)),
        "less than half");
    assertContains(pooled.refusal(heard(0.43, 2.5)), "43%", "50% is needed");
    assertContains(own.refusal(heard(0.43, 4)), "43%");
    assertContains(own.refusal(heard(0.8, 1.5)), "from one window to the next");
  }

  private static Calibrator.Heard heard(double variety, double contrast) {
    return new Calibrator.Heard(
        new double[100][], new int[] {100}, 0.1, 0, variety, contrast, 5, 0);
  }
}
