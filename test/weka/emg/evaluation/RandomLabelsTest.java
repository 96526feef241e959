package weka.emg.evaluation;

import static emg.testing.Messages.assertContains;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import emg.Warnings;
import emg.evaluation.Grouping;
import emg.evaluation.SplitRule;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import weka.classifiers.Classifier;
import weka.classifiers.Evaluation;
import weka.classifiers.emg.WindowedClassifier;
import weka.classifiers.lazy.IBk;
import weka.classifiers.meta.FilteredClassifier;
import weka.core.Instances;
import weka.core.converters.ConverterUtils.DataSink;
import weka.core.converters.EmgLoader;
import weka.emg.study.StudyOptions;
import weka.emg.study.StudyRun;
import weka.emg.study.papers.AnalysisWindows;
import weka.emg.testing.Flows;
import weka.emg.testing.Producers;
import weka.emg.testing.RandomLabels;
import weka.emg.testing.Tables;
import weka.experiment.ResultProducer;
import weka.filters.Filter;
import weka.knowledgeflow.StepManager;
import weka.knowledgeflow.steps.GroupedFoldMaker;

/** Labels that mean nothing score near chance by every route, or the route warns. */
public class RandomLabelsTest {
  private static final String SPLIT = "-group repetition -folds 3";

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private final Instances trials = RandomLabels.trials();
  private final List<String> warnings = new CopyOnWriteArrayList<>();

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
  }

  @Test
  public void windowsFromPreprocessLeakInTheClassifyTabAndAreWarnedOf() throws Exception {
    for (String windows : List.of("-window 100ms", "-window 100ms -step 20ms")) {
      warnings.clear();
      Instances features = preprocess("TimeDomainFeatures -features MAV -log " + windows);
      assertFalse(RandomLabels.isChance(crossValidate(new IBk(), features)));
      assertContains(warnings, "flatters the accuracy");
    }
  }

  @Test
  public void windowedClassifierWarnsOfATableThatIsCutAlready() throws Exception {
    Instances windows = preprocess("Windowing -window 100ms -step 50ms");
    assertContains(warnings, "undo this filter", "uncut trials");
    warnings.clear();
    WindowedClassifier classifier =
        Tables.with(
            new WindowedClassifier(),
            "-F \"weka.filters.emg.TimeDomainFeatures -features MAV -log\" -W"
                + " weka.classifiers.lazy.IBk");
    assertFalse(RandomLabels.isChance(crossValidate(classifier, windows)));
    assertContains(warnings, "already cut into windows", "Undo Windowing");
  }

  @Test
  public void eachOfOurStepsThatLearnsWarnsInPreprocess() throws Exception {
    for (String chain :
        List.of(
            "TimeDomainFeatures -features HIST",
            "BandPass -high auto",
            "ReferenceNormalize",
            "FeatureUnion -F \"weka.filters.emg.TimeDomainFeatures -features HIST -log\"",
            "TimeDomainFeatures -keep-ids | SubjectStandardize",
            "WaveletFeatures | DiscriminantProjection")) {
      warnings.clear();
      preprocess(chain);
      assertContains(warnings, "has learned from all 120 rows");
    }
    assertFalse(
        RandomLabels.isChance(
            crossValidate(new IBk(), preprocess("WaveletFeatures -log | DiscriminantProjection"))));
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
