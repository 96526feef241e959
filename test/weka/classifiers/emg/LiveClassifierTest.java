package weka.classifiers.emg;

import static emg.testing.Messages.assertError;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import emg.Text;
import emg.feature.TimeFeature;
import emg.signal.Signal;
import emg.signal.Trial;
import emg.signal.live.Decision;
import emg.testing.Signals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.Test;
import weka.classifiers.AbstractClassifier;

public class LiveClassifierTest {
  private static final String FEATURES = "TimeDomainFeatures -window 50ms";

  @Test
  public void rawDecisionsEqualTheOfflineOnesHoweverTheSamplesAreChunked() throws Exception {
    Random random = new Random(1);
    for (int round = 0; round < 60; round++) {
      String windows =
          Text.format(
              " -window %dsamples -step %dsamples -aggregate %d",
              8 + random.nextInt(40), 1 + random.nextInt(80), 1 + random.nextInt(3));
      String[][] pipelines = {
        {"TimeDomainFeatures" + windows},
        {
          "BandPass -causal",
          "Notch -causal -harmonics 2",
          "WaveletFeatures -levels 1 -log" + windows
        },
        {
          "BandPass -causal -high 0",
          "Windowing" + windows,
          "TimeDomainFeatures -keep-ids",
          "weka.filters.unsupervised.attribute.Standardize"
        },
        {
          "Notch -causal",
          "Windowing" + windows,
          "BandPass",
          "Decimate",
          "TimeDomainFeatures -features MAV,WL"
        }
      };
      WindowedClassifier model = Pipelines.trained(pipelines[round % pipelines.length]);
      Trial trial =
          Signals.noiseTrials(3, 600 + random.nextInt(100), round).trials().get(round % 3);
      List<Decision> offline = model.decisions(trial, model.channels());
      assertFalse(offline.isEmpty());
      for (int largest : new int[] {1, 17, 2000}) {
        List<Decision> live =
            push(new LiveClassifier(model, 1000), trial.signal(), largest, random);
        assertSame(windows, offline, live);
      }
    }
  }

  @Test
  public void everyFeatureRunsLiveFromASavedModel() throws Exception {
    String names =
        Stream.of(TimeFeature.values())
            .map(Enum::name)
            .filter(name -> !name.equals("RWE"))
            .collect(Collectors.joining(","));
    Trial trial = Signals.noiseTrials(1, 300, 1).trials().get(0);
    for (String filter :
        List.of(
            "TimeDomainFeatures -ar-order 6 -features " + names,
            "WaveletFeatures -bands packets -levels 1 -features RWE,DFTR,WLPHASOR")) {
      WindowedClassifier model = Pipelines.trained(filter + " -log -window 50ms -step 40ms");
      WindowedClassifier saved = (WindowedClassifier) AbstractClassifier.makeCopy(model);
      List<Decision> offline = model.decisions(trial, model.channels());
      assertEquals(7, offline.size());
      assertSame(
          filter,
          offline,
          push(new LiveClassifier(saved, 1000), trial.signal(), 17, new Random(1)));
    }
  }

  @Test
  public void decisionComesWithTheLastSampleOfItsWindow() throws Exception {
    LiveClassifier live = new LiveClassifier(Pipelines.trained(FEATURES + " -step 20ms"), 1000);
    assertEquals(50, live.samplesNeeded());
    assertEquals(List.of(), live.push(new double[49][2]));
    assertEquals(0.05, live.push(new double[2]).get(0).end(), 0);
    assertEquals(List.of(), live.push(new double[19][2]));
    assertEquals(0.02, live.push(new double[2]).get(0).start(), 0);
  }

  @Test
  public void stepsThatLookAheadAreRefusedWithTheReason() {
    assertRefused("BandPass", "zero-phase", "-causal");
    assertRefused("Notch", "zero-phase", "-causal");
    assertRefused("Decimate", "zero-phase", "without Decimate");
    assertRefused("Hampel", "later ones");
    assertRefused("Hampel -spectral", "whole recording");
    assertRefused("SignalNoise", "whole recording");
    assertError(
        () ->
            new LiveClassifier(
                Pipelines.trained(FEATURES + " -keep-ids", "SubjectStandardize"), 1000),
        "subject",
        "Standardize in its place");
    assertError(() -> new LiveClassifier(Pipelines.trained("TimeDomainFeatures"), 1000), "-window");
  }

  @Test
  public void otherRateOrUntrainedModelIsRefused() {
    assertError(() -> new LiveClassifier(Pipelines.trained(FEATURES), 200), "1000 Hz", "200 Hz");
    assertError(() -> new LiveClassifier(Pipelines.trained(FEATURES), Double.NaN), "1000 Hz");
    assertError(() -> new LiveClassifier(new WindowedClassifier(), 1000), "not been trained");
  }

  @Test
  public void refusedChunkLeavesTheStreamAsItWas() throws Exception {
    WindowedClassifier model = Pipelines.trained("BandPass -causal", FEATURES);
    LiveClassifier live = new LiveClassifier(model, 1000);
    assertError(
        () -> live.push(new double[] {900, 900}, new double[] {1, Double.NaN}),
        "sample 2, channel 2");
    assertError(() -> live.push(new double[3]), "3 values", "2 channels");
    Trial trial = Signals.noiseTrials(1, 200, 2).trials().get(0);
    assertSame(
        "", model.decisions(trial, model.channels()), push(live, trial.signal(), 9, new Random(1)));
  }

  private static void assertRefused(String step, String... reason) {
    assertError(() -> new LiveClassifier(Pipelines.trained(step, FEATURES), 1000), reason);
  }

  /** Pushes chunks of random sizes, empty ones too, and spoils each array afterwards. */
  private static List<Decision> push(
      LiveClassifier live, Signal signal, int largest, Random random) {
    List<Decision> decisions = new ArrayList<>();
    int next = 0;
    while (next < signal.length()) {
      double[][] chunk =
          new double[Math.min(random.nextInt(largest + 1), signal.length() - next)][];
      for (int i = 0; i < chunk.length; i++, next++) {
        chunk[i] = new double[] {signal.channel(0)[next], signal.channel(1)[next]};
      }
      decisions.addAll(live.push(chunk));
      Arrays.stream(chunk).forEach(sample -> Arrays.fill(sample, Double.NaN));
    }
    return decisions;
  }

  private static void assertSame(String what, List<Decision> expected, List<Decision> actual) {
    assertEquals(what, expected.size(), actual.size());
    for (int w = 0; w < expected.size(); w++) {
      assertEquals(what, expected.get(w).start(), actual.get(w).start(), 0);
      assertEquals(what, expected.get(w).end(), actual.get(w).end(), 0);
      assertEquals(what, expected.get(w).label(), actual.get(w).label());
      assertArrayEquals(what, expected.get(w).probabilities(), actual.get(w).probabilities(), 1e-9);
    }
  }
}
