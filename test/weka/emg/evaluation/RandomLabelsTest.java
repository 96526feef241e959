package weka.emg.evaluation;

import static emg.testing.Messages.assertContains;
import static emg.testing.Messages.assertError;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import emg.Warnings;
import emg.evaluation.Grouping;
import emg.evaluation.SplitRule;
import emg.signal.Trial;
import emg.signal.TrialId;
import emg.signal.TrialSet;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.AfterClass;
import org.junit.BeforeClass;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import weka.classifiers.Classifier;
import weka.classifiers.Evaluation;
import weka.classifiers.emg.WindowedClassifier;
import weka.classifiers.evaluation.AbstractEvaluationMetric;
import weka.classifiers.lazy.IBk;
import weka.classifiers.meta.FilteredClassifier;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.PluginManager;
import weka.core.converters.ConverterUtils.DataSink;
import weka.core.converters.ConverterUtils.DataSource;
import weka.core.converters.EmgLoader;
import weka.emg.TrialTable;
import weka.emg.pipeline.Pipeline;
import weka.emg.study.StudyOptions;
import weka.emg.study.StudyRun;
import weka.emg.study.papers.AnalysisWindows;
import weka.emg.testing.Flows;
import weka.emg.testing.Producers;
import weka.emg.testing.RandomLabels;
import weka.emg.testing.Tables;
import weka.experiment.CrossValidationResultProducer;
import weka.experiment.RandomSplitResultProducer;
import weka.experiment.ResultProducer;
import weka.filters.AllFilter;
import weka.filters.Filter;
import weka.filters.emg.TimeDomainFeatures;
import weka.knowledgeflow.StepManager;
import weka.knowledgeflow.steps.GroupedFoldMaker;

/** Labels that mean nothing score near chance by every route, or give no figure. */
public class RandomLabelsTest {
  private static final String GUARD = SplitGuard.class.getName();
  private static final String WINDOWS = "TimeDomainFeatures -features MAV -log -window 100ms";
  private static final String SPLIT = "-group repetition -folds 3";

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private final Instances trials = RandomLabels.trials();
  private final List<String> warnings = new CopyOnWriteArrayList<>();

  /** Installing the package does this. */
  @BeforeClass
  public static void registerTheGuard() {
    PluginManager.addPlugin(AbstractEvaluationMetric.class.getName(), GUARD, GUARD);
  }

  @AfterClass
  public static void removeTheGuard() {
    PluginManager.removePlugin(AbstractEvaluationMetric.class.getName(), GUARD);
  }

  @Test
  public void bothProducersStayNearChance() throws Exception {
    for (String chain : RandomLabels.CHAINS) {
      for (String split : List.of(SPLIT, SPLIT + " -per-subject", "-group subject -folds 0")) {
        double grouped = accuracy(Producers.grouped(split, RandomLabels.filter(chain), new IBk()));
        RandomLabels.assertChance(chain + split, grouped);
        assertEquals(
            chain + split,
            grouped,
            accuracy(Producers.grid(split, RandomLabels.steps(chain), new IBk())),
            1e-6);
      }
    }
  }

  @Test
  public void aFlowStaysNearChance() throws Exception {
    for (String chain : RandomLabels.CHAINS) {
      Flows flow = new Flows();
      GroupedFoldMaker folds = flow.add(new GroupedFoldMaker());
      folds.follow(SplitRule.folds(Grouping.REPETITION, 3, false));
      folds.setFilter(RandomLabels.filter(chain));
      flow.connect(flow.loader(trials), folds, StepManager.CON_DATASET);
      RandomLabels.assertChance(chain, flow.accuracy(folds, new IBk()));
    }
  }

  @Test
  public void windowedClassifierStaysNearChanceInTheClassifyTab() throws Exception {
    for (String chain : RandomLabels.CHAINS) {
      if (chain.startsWith("ReferenceNormalize")) {
        continue; // A model refuses the levels of several subjects.
      }
      WindowedClassifier classifier = new WindowedClassifier();
      classifier.setFilter(
          RandomLabels.filter(chain.contains("Subject") ? chain : chain.replace(" -keep-ids", "")));
      classifier.setClassifier(new IBk());
      RandomLabels.assertChance(chain, crossValidate(classifier, trials));
    }
    assertEquals(
        List.of(), warnings.stream().filter(warning -> !warning.contains("-high auto")).toList());
  }

  @Test
  public void aStudyStaysNearChanceOrSaysThatItShuffles() throws Exception {
    Path data = folder.getRoot().toPath().resolve("random.bsi");
    Path out = folder.getRoot().toPath().resolve("out");
    DataSink.write(data.toString(), trials);
    StudyOptions options =
        Tables.with(new StudyOptions(), "-features C2,C7 -classifiers KNN -out out");
    options.setData(data.toString());
    options.setOut(out.toString());
    noting(() -> new StudyRun(new AnalysisWindows(), options, new EmgLoader()).run(progress -> {}));
    List<String> heldOut =
        Files.readAllLines(out.resolve("summary.csv")).stream()
            .filter(line -> line.startsWith("by-"))
            .toList();
    assertEquals(2, heldOut.size());
    // Repetitions 2 and 5 are a third of the trials.
    heldOut.forEach(
        line ->
            assertTrue(
                line,
                Double.parseDouble(line.split(",")[3])
                    < 100 * (1 / 3.0 + 3 * Math.sqrt(2 / 9.0 / 40))));
    assertContains(Files.readString(out.resolve("report.html")), "not leak-free");
    List<String> shuffled =
        Files.readAllLines(out.resolve("summary.csv")).stream()
            .filter(line -> line.startsWith("paper,"))
            .toList();
    assertEquals(2, shuffled.size());
    shuffled.forEach(
        line -> assertContains(line, ",windows,\"not leak-free, as windows are shuffled"));
    for (Instance row : DataSource.read(out.resolve("results.arff").toString())) {
      String dataset = row.stringValue(0);
      assertEquals(dataset, dataset.contains("paper: "), dataset.startsWith("not leak-free: "));
      assertEquals(
          dataset,
          dataset.contains("paper: "),
          row.stringValue(row.dataset().attribute("Mark")).contains("not leak-free"));
    }
  }

  @Test
  public void wekaGivesNoFigureForWindowsWithOrWithoutTheirIds() throws Exception {
    String noIds = " | weka.filters.unsupervised.attribute.RemoveType";
    for (String chain :
        List.of(
            WINDOWS,
            WINDOWS + noIds,
            "Windowing -window 100ms | TimeDomainFeatures",
            "Windowing -window 100ms | TimeDomainFeatures" + noIds,
            "FeatureUnion -window 100ms" + noIds)) {
      Instances features = preprocess(chain);
      assertError(
          () -> crossValidate(new IBk(), features),
          "windows",
          "GroupedResultProducer",
          "-drop-ids");
      for (ResultProducer simpleMode :
          List.of(new CrossValidationResultProducer(), new RandomSplitResultProducer())) {
        assertError(() -> Producers.results(simpleMode, features, 1), "GroupedResultProducer");
      }
    }
  }

  @Test
  public void theRemedyForATableOfWindowsNeedsNoSetting() throws Exception {
    RandomLabels.assertChance(
        "defaults",
        Producers.accuracy(
            Producers.results(
                Producers.grouped("", new AllFilter(), new IBk()), preprocess(WINDOWS), 1)));
    assertEquals(List.of(), warnings);
  }

  @Test
  public void windowsAreShuffledOnlyWhenThatIsAskedForByName() throws Exception {
    assertFalse(
        RandomLabels.isChance(crossValidate(new IBk(), preprocess(WINDOWS + " -drop-ids"))));
    assertContains(warnings, "not leak-free");
  }

  @Test
  public void oneMovementGivesNoFigure() throws Exception {
    Instances features = preprocess("TimeDomainFeatures");
    features.removeIf(row -> row.classValue() > 0);
    assertError(() -> crossValidate(new IBk(), features), "Only one movement");
  }

  @Test
  public void wholeTrialsAreLeftToWeka() throws Exception {
    RandomLabels.assertChance(
        "whole trials", crossValidate(new IBk(), preprocess("TimeDomainFeatures")));
  }

  @Test
  public void windowedClassifierRefusesATableThatIsCutAlready() throws Exception {
    Instances windows = preprocess("Windowing -window 100ms -step 50ms");

    WindowedClassifier classifier =
        Tables.with(
            new WindowedClassifier(),
            "-F \"weka.filters.emg.TimeDomainFeatures -features MAV -log\" -W"
                + " weka.classifiers.lazy.IBk");
    assertError(
        () -> crossValidate(classifier, windows), "already cut into windows", "uncut trials");
  }

  @Test
  public void aTableThatWasFittedToItsLabelsGivesNoFigure() throws Exception {
    Instances projected = preprocess("WaveletFeatures -log | DiscriminantProjection");
    assertError(
        () -> crossValidate(new IBk(), projected),
        "DiscriminantProjection has used the labels",
        "FilteredClassifier");
    for (String step :
        List.of("DiscriminantProjection", "weka.filters.supervised.attribute.Discretize")) {
      Instances table = preprocess("WaveletFeatures -log -keep-ids | " + step);
      assertError(
          () -> Producers.results(Producers.grouped(SPLIT, new AllFilter(), new IBk()), table, 1),
          "has used the labels");
    }
  }

  @Test
  public void rowsThatAFilterHasNotLearnedFromMayBeTestedOn() throws Exception {
    Instances features = preprocess("WaveletFeatures -log");
    Filter projection = RandomLabels.filter("DiscriminantProjection").getFilter(0);
    projection.setInputFormat(features);
    Instances training = Filter.useFilter(new Instances(features, 0, 20), projection);
    Classifier classifier = new IBk();
    classifier.buildClassifier(training);
    Evaluation evaluation = new Evaluation(training);
    evaluation.evaluateModel(
        classifier, Filter.useFilter(new Instances(features, 20, 100), projection));
    assertEquals(100, evaluation.numInstances(), 0);
    RandomLabels.assertChance("a later batch", evaluation.pctCorrect());
    evaluation.evaluateModel(classifier, training);
  }

  @Test
  public void aTableThatAStepHasLearnedFromWithoutLabelsIsMarked() throws Exception {
    for (String chain :
        List.of(
            "TimeDomainFeatures -features HIST",
            "BandPass -high auto | TimeDomainFeatures",
            "ReferenceNormalize | TimeDomainFeatures",
            "TimeDomainFeatures -keep-ids | SubjectStandardize")) {
      FoldResults results =
          noting(
              () ->
                  CrossValidation.of(
                          Pipeline.of().classifying(new IBk()),
                          preprocess(chain),
                          SplitRule.folds(Grouping.TRIAL, 3, false))
                      .run(CrossValidation.Listener.NONE));
      assertContains(results.marks(), "has learned from the test rows");
    }
  }

  @Test
  public void copiesOfATrialAreLeftOut() throws Exception {
    TrialSet set = TrialTable.read(trials);
    List<Trial> twice = new ArrayList<>(set.trials());
    set.trials()
        .forEach(
            trial ->
                twice.add(
                    trial.with(
                        new TrialId("s0", null, "7", "copy of " + trial.id().trial()),
                        trial.movement())));
    FoldResults results =
        noting(
            () ->
                CrossValidation.of(
                        Pipeline.of(new TimeDomainFeatures()).classifying(new IBk()),
                        TrialTable.of(set.with(twice)),
                        SplitRule.folds(Grouping.TRIAL, 5, false))
                    .run(CrossValidation.Listener.NONE));
    assertEquals(120, results.confusion().total(), 0);
    RandomLabels.assertChance("copies", results.score());
  }

  @Test
  public void filteredClassifierFitsOnEachTrainingSetAndSoIsNotWarned() throws Exception {
    FilteredClassifier classifier = new FilteredClassifier();
    classifier.setFilter(RandomLabels.filter("WaveletFeatures -log | DiscriminantProjection"));
    classifier.setClassifier(new IBk());
    RandomLabels.assertChance("FilteredClassifier", crossValidate(classifier, trials));
    assertEquals(List.of(), warnings);
  }

  @Test
  public void shuffledWindowsAreWarnedOfWithOrWithoutIds() throws Exception {
    for (String ids : List.of("", " -keep-ids")) {
      String chain = "TimeDomainFeatures -features MAV -log -window 100ms" + ids;
      for (ResultProducer producer :
          List.of(
              Producers.grouped("-group none", RandomLabels.filter(chain), new IBk()),
              Producers.grid("-group none", RandomLabels.steps(chain), new IBk()))) {
        warnings.clear();
        assertFalse(RandomLabels.isChance(accuracy(producer)));
        assertEquals(1, warnings.size());
        assertContains(warnings, "not leak-free");
      }
    }
  }

  private double accuracy(ResultProducer producer) throws Exception {
    return Producers.accuracy(noting(() -> Producers.results(producer, trials, 1)));
  }

  private Instances preprocess(String chain) throws Exception {
    Filter filter = RandomLabels.filter(chain);
    filter.setInputFormat(trials);
    return noting(() -> Filter.useFilter(trials, filter));
  }

  private double crossValidate(Classifier classifier, Instances table) throws Exception {
    Evaluation evaluation = new Evaluation(table);
    return noting(
        () -> {
          evaluation.crossValidateModel(classifier, table, 5, new Random(1));
          return evaluation.pctCorrect();
        });
  }

  private <T> T noting(Warnings.Work<T, Exception> work) throws Exception {
    return Warnings.redirect(warnings::add, work);
  }
}
