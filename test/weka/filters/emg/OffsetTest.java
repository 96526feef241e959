package weka.filters.emg;

import static emg.testing.Messages.assertContains;
import static emg.testing.Messages.warningsOf;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import emg.inspect.ChannelChecks;
import emg.inspect.Flaw;
import emg.inspect.TrialFingerprint;
import emg.linear.Matrices;
import emg.signal.Signal;
import emg.signal.Trial;
import emg.signal.condition.EnvelopeKind;
import emg.testing.RealRecordings;
import emg.testing.Signals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.Test;
import weka.classifiers.emg.PseudoLinearLDA;
import weka.core.Attribute;
import weka.core.Instances;
import weka.core.Utils;
import weka.core.converters.EmgLoader;
import weka.emg.AttributeRoles;
import weka.emg.TrialTable;
import weka.emg.pipeline.Pipeline;
import weka.emg.pipeline.TrainedModel;
import weka.emg.pipeline.WindowOutput;
import weka.emg.testing.Tables;
import weka.filters.Filter;

public class OffsetTest {
  @Test
  public void featuresOfAnOffsetSignalAreThoseOfItsCentredWindows() throws Exception {
    double[] x = Signals.noise(new Random(1), 600, 20);
    Instances trial = Tables.of(new Signal(500, x, plus(x, 512), plus(x, -3e4)));
    String options = "-features MAV -window 100samples -step 50samples";
    assertEquals(
        List.of(), warningsOf(() -> Tables.apply(new TimeDomainFeatures(), options, trial)));
    Instances table = Tables.apply(new TimeDomainFeatures(), options, trial);
    for (int w = 0; w < table.size(); w++) {
      double[] window = Arrays.copyOfRange(x, 50 * w, 50 * w + 100);
      double centred = magnitude(plus(window, -Arrays.stream(window).sum() / 100));
      assertEquals(magnitude(window), Tables.column(table, "ch1_MAV")[w], 1e-9);
      assertEquals(centred, Tables.column(table, "ch2_MAV")[w], 1e-9);
      assertEquals(centred, Tables.column(table, "ch3_MAV")[w], 1e-9);
    }
    assertEquals(
        magnitude(plus(x, 512)),
        Tables.column(
            Tables.apply(new TimeDomainFeatures(), "-features MAV -keep-offset", trial), "ch2_MAV")[
            0],
        1e-9);
  }

  @Test
  public void modelDecidesAlikeWithAnOffsetInBatchAndLive() throws Exception {
    Signal signal = Signals.noiseTrials(1, 3000, 2).trials().get(0).signal();
    for (String steps :
        List.of(
            "RobustFeatures -window 250ms -step 50ms",
            "TimeDomainFeatures -features HTD,HIST -log -window 200ms -step 30ms -aggregate 2",
            "BandPass -causal|Notch -causal|TimeDomainFeatures -window 250ms",
            "Notch -causal|WaveletFeatures -window 250ms")) {
      for (double trainedWith : new double[] {0, 2048}) {
        TrainedModel model = train(steps, trainedWith);
        for (double offset : new double[] {0, 512, -3e4}) {
          Signal shifted = signal.map(x -> plus(x, offset));
          List<WindowOutput> batch = model.apply(Signals.trials(shifted).trials().get(0), false);
          List<WindowOutput> live =
              model.stream(1000)
                  .push(
                      Matrices.transpose(new double[][] {shifted.channel(0), shifted.channel(1)}));
          assertEquals(batch.size(), live.size());
          for (int w = 0; w < batch.size(); w++) {
            String what = steps + ", " + trainedWith + ", " + offset + ", window " + w;
            assertTrue(what, batch.get(w).values()[0] > 0.5);
            assertArrayEquals(what, batch.get(w).values(), live.get(w).values(), 1e-9);
          }
        }
      }
    }
  }

  @Test
  public void convertersOffsetLeavesTheFeaturesOfTheSignedSignal() throws Exception {
    TrainedModel model = train("RobustFeatures -window 250ms -step 100ms", 0);
    for (Trial trial : Signals.noiseTrials(3, 2000, 3).trials()) {
      Signal shifted = trial.signal().map(x -> plus(x, 512));
      double[][] signed = model.features().rows(trial, false).features();
      double[][] unsigned = model.features().rows(trial.with(shifted), false).features();
      for (int w = 0; w < signed.length; w++) {
        assertArrayEquals(signed[w], unsigned[w], 1e-9);
      }
    }
  }

  @Test
  public void envelopeAndReferenceLevelAreNotSwamped() throws Exception {
    Instances trial =
        Tables.of(new Signal(1000, plus(Signals.noise(new Random(1), 5000, 20), 512)));
    assertEquals(
        20 * Math.sqrt(2 / Math.PI),
        magnitude(first(Tables.apply(new Envelope(), "-kind mav", trial))),
        1);
    assertEquals(
        100 * Math.sqrt(2 / Math.PI),
        magnitude(first(Tables.apply(new ReferenceNormalize(), "-window 5s", trial))),
        3);
  }

  @Test
  public void envelopesKeepTheirLevelAlsoWhenTheyComeFromAFile() throws Exception {
    for (EnvelopeKind kind : EnvelopeKind.values()) {
      Instances envelopes = Tables.apply(new Envelope(), "-kind " + kind, Tables.noise(6, 1000, 1));
      assertKept(envelopes);
      assertEquals(List.of(), warningsOf(() -> Tables.apply(new RobustFeatures(), "", envelopes)));
      envelopes.setRelationName("file");
      assertKept(envelopes);
    }
  }

  @Test
  public void envelopesOfDb1KeepTheirLevel() throws Exception {
    Instances trials = load("ninapro/DB1/S1_A1_E1.mat");
    assertKept(trials);
    assertEquals(List.of(), warningsOf(() -> Tables.apply(new TimeDomainFeatures(), "", trials)));
  }

  @Test
  public void levelThatMayBeAnOffsetIsKeptAndItsRemedyWorksAtALowRate() throws Exception {
    Random random = new Random(1);
    Instances trials =
        Tables.of(
            IntStream.rangeClosed(1, 3)
                .mapToObj(t -> new Signal(100, plus(Signals.noise(random, 600, 20), 500 * t)))
                .toArray(Signal[]::new));
    assertContains(
        warningsOf(() -> Tables.apply(new SpectrogramFeatures(), "", trials)), "BandPass -low 10");
    for (String options : List.of("-low 10", "-low 10 -causal")) {
      Instances passed = Tables.apply(new BandPass(), options, trials);
      assertEquals(
          List.of(), warningsOf(() -> Tables.apply(new SpectrogramFeatures(), "", passed)));
      assertTrue(Arrays.stream(first(passed)).allMatch(x -> Math.abs(x) < 5 * 20));
    }
    assertEquals(
        Flaw.Kind.OFFSET, ChannelChecks.of(TrialTable.trial(trials.get(0)).signal()).get(0).kind());
  }

  @Test
  public void noToneIsTakenForAnOffset() {
    for (int period = 2; period < 200; period++) {
      double step = 2 * Math.PI / period;
      double[] tone = IntStream.range(0, 128 * 40).mapToDouble(i -> Math.cos(step * i)).toArray();
      assertFalse("period " + period, TrialFingerprint.of(new Signal(1000, tone)).hasOffset(0));
    }
  }

  @Test
  public void bitalinoRecordingLosesItsOffset() throws Exception {
    Instances trial = load("devices/opensignals-bitalino.txt");
    double[] x = first(trial);
    assertEquals(
        magnitude(plus(x, -Arrays.stream(x).sum() / x.length)),
        Tables.apply(new TimeDomainFeatures(), "", trial).get(0).value(0),
        1e-9);
  }

  private static void assertKept(Instances trials) throws Exception {
    String options = "-features MAV -window 200ms ";
    Instances kept = Tables.apply(new TimeDomainFeatures(), options + "-keep-offset", trials);
    Instances usual = Tables.apply(new TimeDomainFeatures(), options, trials);
    for (Attribute feature : AttributeRoles.features(kept)) {
      assertArrayEquals(
          Tables.column(kept, feature.name()), Tables.column(usual, feature.name()), 0);
    }
  }

  private static TrainedModel train(String steps, double offset) throws Exception {
    List<Filter> filters = new ArrayList<>();
    for (String step : steps.split("\\|")) {
      String[] words = step.split(" ", 2);
      filters.add(
          (Filter)
              Utils.forName(
                  Filter.class, "weka.filters.emg." + words[0], Utils.splitOptions(words[1])));
    }
    Signal[] signals =
        Signals.noiseTrials(30, 2000, 1).trials().stream()
            .map(trial -> trial.signal().map(x -> plus(x, offset)))
            .toArray(Signal[]::new);
    return Pipeline.of(filters).classifying(new PseudoLinearLDA()).train(Tables.of(signals));
  }

  private static Instances load(String name) throws Exception {
    EmgLoader loader = new EmgLoader();
    loader.setFile(RealRecordings.path(name).toFile());
    return loader.getDataSet();
  }

  private static double[] first(Instances trials) {
    return TrialTable.trial(trials.get(0)).signal().channel(0);
  }

  private static double[] plus(double[] x, double offset) {
    return Arrays.stream(x).map(v -> v + offset).toArray();
  }

  private static double magnitude(double[] x) {
    return Arrays.stream(x).map(Math::abs).sum() / x.length;
  }
}
