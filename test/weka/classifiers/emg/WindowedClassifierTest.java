package weka.classifiers.emg;

import static emg.testing.Messages.assertContains;
import static emg.testing.Messages.assertError;
import static emg.testing.Messages.warningsOf;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import emg.Warnings;
import emg.signal.Signal;
import emg.signal.Trial;
import emg.signal.TrialId;
import emg.testing.Signals;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import weka.classifiers.AbstractClassifier;
import weka.classifiers.Classifier;
import weka.classifiers.Evaluation;
import weka.classifiers.lazy.IBk;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.SerializationHelper;
import weka.core.Utils;
import weka.emg.TrialTable;
import weka.emg.testing.Tables;
import weka.filters.Filter;
import weka.filters.MultiFilter;
import weka.filters.emg.FeatureFilter;

public class WindowedClassifierTest {
  private static final String FEATURES = "TimeDomainFeatures -window 100ms -step 50ms";
  private static final String STANDARDIZE = "weka.filters.unsupervised.attribute.Standardize";

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  /** The expected values come from Weka's own MultiFilter and a learner trained by hand. */
  @Test
  public void trialGetsTheMeanOfItsWindowsProbabilities() throws Exception {
    String[][] pipelines = {
      {FEATURES},
      {
        "BandPass",
        "Decimate",
        "Windowing -window 50ms -step 20ms -aggregate 2",
        "TimeDomainFeatures -log"
      },
      {"Notch", "Windowing -window 100ms", "Hampel", "WaveletFeatures -levels 1", STANDARDIZE},
      {"CovarianceFeatures -window 100ms", "DiscriminantProjection"},
      {"SignalNoise -sd 30", "TimeDomainFeatures -features MAV"}
    };
    Instances train = Tables.noise(12, 400, 1);
    Instances test =
        Tables.of(
            new Signal(
                1000,
                Signals.noise(new Random(2), 300, 15),
                Signals.noise(new Random(3), 300, 25)));
    for (String[] steps : pipelines) {
      Filter filter = Pipelines.of(steps).getFilter();
      Arrays.stream(((MultiFilter) filter).getFilters())
          .filter(FeatureFilter.class::isInstance)
          .forEach(step -> ((FeatureFilter) step).setDropIds(true));
      filter.setInputFormat(train);
      Classifier learner = new PseudoLinearLDA();
      learner.buildClassifier(Warnings.redirect(any -> {}, () -> Filter.useFilter(train, filter)));
      Instances windows = test;
      for (Filter step : ((MultiFilter) filter).getFilters()) {
        windows = Filter.useFilter(windows, step);
      }
      double[] expected = new double[3];
      for (Instance window : windows) {
        double[] probabilities = learner.distributionForInstance(window);
        Arrays.setAll(expected, k -> expected[k] + probabilities[k]);
      }
      Utils.normalize(expected);
      double[] actual =
          Pipelines.trained(train, steps).distributionForInstance(test.firstInstance());
      assertArrayEquals(Arrays.toString(steps), expected, actual, 1e-9);
    }
  }

  @Test
  public void crossValidationCannotLeakAndGivesNoOverlapWarning() throws Exception {
    Random random = new Random(1);
    Signal[] unrelated = new Signal[60];
    Arrays.setAll(
        unrelated,
        t ->
            new Signal(
                1000,
                Signals.noise(random, 300, Math.exp(3 * random.nextGaussian())),
                Signals.noise(random, 300, Math.exp(3 * random.nextGaussian()))));
    Instances trials = Tables.of(unrelated);
    WindowedClassifier classifier =
        Pipelines.of("TimeDomainFeatures -features MAV -log -window 200ms -step 10ms");
    classifier.setClassifier(new IBk());
    Evaluation evaluation = new Evaluation(trials);
    List<String> warnings =
        warningsOf(
            () -> {
              evaluation.crossValidateModel(classifier, trials, 5, new Random(1));
              return null;
            });
    assertEquals(
        List.of(),
        warnings.stream().filter(warning -> !warning.startsWith("the level of")).toList());
    assertTrue(
        "labels without meaning scored " + evaluation.pctCorrect(), evaluation.pctCorrect() < 60);
  }

  @Test
  public void keptIdsReachLaterFiltersButNotTheLearner() throws Exception {
    Instance trial = Tables.noise(1, 300, 2).firstInstance();
    double[] expected = Pipelines.trained(FEATURES, STANDARDIZE).distributionForInstance(trial);
    String toNominal = "weka.filters.unsupervised.attribute.StringToNominal -R 1,3";
    String remove = "weka.filters.unsupervised.attribute.Remove -R 1-4";
    for (String between :
        List.of("weka.filters.AllFilter", "SubjectStandardize", toNominal, remove)) {
      WindowedClassifier classifier =
          Pipelines.trained(FEATURES + " -keep-ids", between, STANDARDIZE);
      assertArrayEquals(between, expected, classifier.distributionForInstance(trial), 1e-12);
    }
  }

  @Test
  public void savedModelTakesRecordingsWithNoClassOrAnother() throws Exception {
    WindowedClassifier saved =
        (WindowedClassifier)
            AbstractClassifier.makeCopy(Pipelines.trained(FEATURES + " -keep-ids"));
    Signal close = Signals.noiseTrials(2, 500, 5).trials().get(1).signal();
    for (List<String> movements : List.of(List.<String>of(), List.of("a", "b", "c", "d", "e"))) {
      Instances other = TrialTable.header("other", List.of("ch1", "ch2"), movements);
      TrialTable.add(other, new Trial(new TrialId("new", null, null, null), null, close));
      assertEquals(
          "close", saved.movements().get((int) saved.classifyInstance(other.firstInstance())));
      other.setClassIndex(-1);
      other.deleteAttributeAt(other.numAttributes() - 1);
      other.deleteAttributeAt(0);
      assertEquals(1, saved.classifyInstance(other.firstInstance()), 0);
    }
  }

  @Test
  public void modelHoldsNoTrainingSignalAndDoesNotGrowWithPredictions() throws Exception {
    String[] steps = {
      "Hampel", "Windowing -window 100ms", "Hampel", "TimeDomainFeatures -keep-ids", STANDARDIZE
    };
    Instances train = Tables.noise(12, 4000, 1);
    WindowedClassifier classifier = Pipelines.trained(train, steps);
    assertHoldsNoSample(bytes(classifier), train);
    assertEquals(bytes(Pipelines.trained(steps)).length, bytes(classifier).length, 64);
    classifier.classifyInstance(train.firstInstance());
    int size = bytes(classifier).length;
    for (Instance trial : Tables.noise(60, 200, 2)) {
      classifier.classifyInstance(trial);
    }
    assertEquals(size, bytes(classifier).length);
  }

  @Test
  public void commandLineSavesNoTrainingSignalAfterTheModel() throws Exception {
    Instances train = Tables.noise(12, 400, 1);
    Path table = folder.getRoot().toPath().resolve("trials.bsi");
    SerializationHelper.write(table.toString(), train);
    for (String name : List.of("plain.model", "packed.model.gz")) {
      Path file = table.resolveSibling(name);
      WindowedClassifier classifier = new WindowedClassifier();
      classifier.run(
          classifier,
          new String[] {"-t", table.toString(), "-d", file.toString(), "-o", "-v", "-no-cv"});
      assertEquals(2, WindowedClassifier.load(file).classifyInstance(train.instance(2)), 0);
    }
    Path plain = table.resolveSibling("plain.model");
    assertHoldsNoSample(Files.readAllBytes(plain), train);
    assertTrue(train.equalHeaders((Instances) SerializationHelper.readAll(plain.toString())[1]));
  }

  @Test
  public void shortTrialIsUnclassifiedWithAWarning() throws Exception {
    WindowedClassifier classifier = Pipelines.trained("BandPass", FEATURES);
    Instances test =
        Tables.of(
            new Signal(1000, new double[99], new double[99]),
            new Signal(1000, new double[100], new double[100]));
    Evaluation evaluation = new Evaluation(test);
    assertContains(
        warningsOf(() -> evaluation.evaluateModel(classifier, test)),
        "trial 't1'",
        "no prediction");
    assertEquals(1, evaluation.unclassified(), 0);
  }

  @Test
  public void otherChannelsOrRatesAreRefused() throws Exception {
    WindowedClassifier classifier = Pipelines.trained(FEATURES);
    Instance narrow = Tables.of(new Signal(1000, new double[200])).firstInstance();
    assertError(() -> classifier.classifyInstance(narrow), "[ch1, ch2]", "[ch1]", "-channels");
    Instance fast = Tables.of(new Signal(2000, new double[200], new double[200])).firstInstance();
    assertError(() -> classifier.classifyInstance(fast), "1000 Hz", "2000 Hz");
  }

  @Test
  public void stepsThatMakeNoPipelineAreExplained() {
    assertError(() -> Pipelines.trained("BandPass", "Windowing"), "no feature filter");
    assertError(() -> Pipelines.trained("Windowing", FEATURES), "twice");
    assertError(() -> Pipelines.trained(FEATURES, "Notch"), "Notch after the feature filter");
    assertError(() -> Pipelines.trained(STANDARDIZE, FEATURES), "cannot apply Standardize");
    assertError(
        () -> Pipelines.trained(FEATURES, "weka.filters.unsupervised.attribute.Remove -R last"),
        "the class");
  }

  @Test
  public void modelTextListsTheStepsAndSaysWhetherItCanRunLive() throws Exception {
    assertContains(
        Pipelines.trained("BandPass -causal", FEATURES),
        "ch1, ch2 at 1000 Hz",
        "84 windows of 12 trials",
        "Live use:    possible",
        "1. band-pass 20 to 450 Hz",
        "2. windows of 100ms every 50ms",
        "3. 8 features",
        "4. PseudoLinearLDA");
    assertContains(Pipelines.trained("BandPass", FEATURES), "not possible", "-causal");
  }

  private static void assertHoldsNoSample(byte[] saved, Instances trials) {
    String text = new String(saved, StandardCharsets.ISO_8859_1);
    for (Instance trial : trials) {
      double sample = TrialTable.trial(trial).signal().channel(0)[10];
      byte[] pattern = ByteBuffer.allocate(Double.BYTES).putDouble(sample).array();
      assertFalse(text.contains(new String(pattern, StandardCharsets.ISO_8859_1)));
    }
  }

  private static byte[] bytes(Object model) throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    SerializationHelper.write(bytes, model);
    return bytes.toByteArray();
  }
}
