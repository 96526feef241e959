package weka.emg.pipeline;

import static emg.testing.Messages.assertContains;
import static emg.testing.Messages.assertError;
import static emg.testing.Messages.warningsOf;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import emg.evaluation.Grouping;
import emg.evaluation.SplitRule;
import emg.signal.Trial;
import emg.signal.TrialSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.Test;
import weka.classifiers.AbstractClassifier;
import weka.classifiers.Classifier;
import weka.classifiers.Evaluation;
import weka.classifiers.bayes.NaiveBayes;
import weka.classifiers.emg.PseudoLinearLDA;
import weka.classifiers.emg.SignalModel;
import weka.classifiers.lazy.IBk;
import weka.classifiers.meta.Bagging;
import weka.classifiers.meta.FilteredClassifier;
import weka.core.Instances;
import weka.core.SerializedObject;
import weka.core.Utils;
import weka.emg.Ids;
import weka.emg.SchemeText;
import weka.emg.TrialTable;
import weka.emg.evaluation.CrossValidation;
import weka.emg.testing.Producers;
import weka.emg.testing.RandomLabels;
import weka.emg.testing.Subjects;
import weka.emg.testing.Tables;
import weka.experiment.ResultProducer;
import weka.filters.Filter;
import weka.filters.emg.Notch;
import weka.filters.emg.TimeDomainFeatures;
import weka.filters.emg.WaveletFeatures;

public class PipelineTest {
  private final Instances trials = Subjects.table(3);

  @Test
  public void binsAreFittedWithoutTheHeldOutSubjectAsFilteredClassifierFitsThem() throws Exception {
    TrialSet set = TrialTable.read(trials);
    Instances loud =
        TrialTable.of(
            set.with(
                set.trials().stream()
                    .map(
                        trial ->
                            trial.id().subject().equals("s3")
                                ? trial.with(
                                    trial
                                        .signal()
                                        .map(x -> Arrays.stream(x).map(v -> 3 * v).toArray()))
                                : trial)
                    .toList()));
    Instances training = new Instances(loud, 0, 24);
    FilteredClassifier oracle = new FilteredClassifier();
    oracle.setFilter(RandomLabels.filter("TimeDomainFeatures -features HIST"));
    oracle.setClassifier(new NaiveBayes());
    oracle.buildClassifier(training);
    Evaluation expected = new Evaluation(training);
    expected.evaluateModel(oracle, new Instances(loud, 24, 12));
    String chain = "TimeDomainFeatures -features HIST -keep-ids";
    String split = "-group subject -test-groups s3";
    for (ResultProducer producer :
        List.of(
            Producers.grid(split, RandomLabels.steps(chain), new NaiveBayes()),
            Producers.grouped(split, RandomLabels.filter(chain), new NaiveBayes()))) {
      assertArrayEquals(
          new double[] {expected.meanAbsoluteError()},
          Tables.column(Producers.results(producer, loud, 1), "Mean_absolute_error"),
          1e-6);
    }
  }

  @Test
  public void theSplitComesBeforeTheFirstStepThatLearns() throws Exception {
    assertEquals(3, shared("Notch | BandPass | TimeDomainFeatures -log", Grouping.TRIAL));
    assertEquals(1, shared("Notch | BandPass -high auto | TimeDomainFeatures", Grouping.TRIAL));
    assertEquals(
        2,
        shared(
            "TimeDomainFeatures | weka.filters.unsupervised.attribute.Remove -R 1 |"
                + " weka.filters.unsupervised.attribute.Normalize",
            Grouping.TRIAL));
  }

  @Test
  public void theRowsThatAreDealtOutAreMadeBeforeTheSplit() throws Exception {
    assertEquals(
        1,
        shared(
            "TimeDomainFeatures -features HIST -window 50ms | DiscriminantProjection",
            Grouping.NONE));
    assertContains(
        warnings("BandPass -high auto | SplitTrials -gap 0 | TimeDomainFeatures -keep-ids"),
        "BandPass learns from the test rows too");
  }

  @Test
  public void aForeignFilterIsWarnedOfUnlessItTakesEachRowAlone() throws Exception {
    String features = "TimeDomainFeatures -keep-ids | weka.filters.unsupervised.";
    assertEquals(List.of(), warnings(features + "attribute.Remove -R 5"));
    assertContains(
        warnings(features + "instance.RemovePercentage -P 10"),
        "RemovePercentage comes before the split",
        "not leak-free");
    assertContains(
        warnings(features + "attribute.PrincipalComponents"), "fitted on each training set");
  }

  @Test
  public void aHeldOutTrialThatIsTooShortForAFittedWindowIsPassedOver() throws Exception {
    TrialSet set = TrialTable.read(Subjects.table(1));
    List<Trial> some = new ArrayList<>(set.trials());
    some.set(0, some.get(0).slice(0, 20));
    Filter filter = RandomLabels.filter("TimeDomainFeatures -features HIST -window 50ms -keep-ids");
    assertEquals(
        11,
        Producers.results(
                Producers.grouped("-folds 0", filter, new IBk()), TrialTable.of(set.with(some)), 1)
            .size());
  }

  @Test
  public void itsTextNamesOnlyTheOptionsThatWereChanged() throws Exception {
    assertEquals("PseudoLinearLDA", Pipeline.of().classifying(new PseudoLinearLDA()).toString());
    assertEquals(
        "Notch, WaveletFeatures -wavelet db4 -window 1s",
        Pipeline.of(new Notch(), Tables.with(new WaveletFeatures(), "-wavelet db4 -window 1s"))
            .toString());
    assertContains(
        SchemeText.brief(Tables.with(new Bagging(), "-I 3 -W weka.classifiers.lazy.IBk -- -K 5")),
        "Bagging -I 3 -W IBk -- -K 5");
  }

  @Test
  public void usingItChangesNeitherItsFiltersNorItsLearner() throws Exception {
    Pipeline pipeline =
        Pipeline.of(
                RandomLabels.steps(
                    "BandPass -high auto | Windowing -window 50ms | TimeDomainFeatures"))
            .classifying(new PseudoLinearLDA());
    SerializedObject before =
        new SerializedObject(new Object[] {pipeline.filter(), pipeline.learner()});
    pipeline.train(trials);
    CrossValidation.of(pipeline, trials, SplitRule.folds(Grouping.TRIAL, 2, false))
        .run(CrossValidation.Listener.NONE);
    assertEquals(
        before, new SerializedObject(new Object[] {pipeline.filter(), pipeline.learner()}));
  }

  @Test
  public void windowsHaveIdsOnlyWhenTheirTableLeavesThePipeline() throws Exception {
    Pipeline pipeline = Pipeline.of(RandomLabels.steps("TimeDomainFeatures -window 50ms"));
    assertEquals(null, pipeline.apply(trials).attribute(Ids.TRIAL));
    assertEquals(3, pipeline.export(trials).attribute(Ids.TRIAL).index());
  }

  @Test
  public void innerFoldsAreRefusedOnWindowsWhereverTheyAreAndTakenOnTrials() throws Exception {
    Pipeline windows = Pipeline.of(RandomLabels.steps("TimeDomainFeatures -window 50ms"));
    SplitRule rule = SplitRule.folds(Grouping.TRIAL, 2, false);
    for (String scheme :
        List.of(
            "meta.CVParameterSelection -P \"K 1 9 3\" -W weka.classifiers.lazy.IBk",
            "lazy.IBk -X -K 9",
            "meta.Bagging -W weka.classifiers.meta.Stacking",
            "meta.Vote -B weka.classifiers.meta.MultiScheme",
            "meta.AttributeSelectedClassifier -E weka.attributeSelection.WrapperSubsetEval")) {
      String[] words = Utils.splitOptions("weka.classifiers." + scheme);
      Classifier learner =
          AbstractClassifier.forName(words[0], Arrays.copyOfRange(words, 1, words.length));
      assertError(
          () -> CrossValidation.of(windows.classifying(learner), trials, rule).splits(1),
          "shuffled rows of its own");
      assertError(
          () -> SignalModel.train(windows.classifying(learner), trials),
          "shuffled rows of its own");
      assertEquals(
          2,
          CrossValidation.of(
                  Pipeline.of(new TimeDomainFeatures()).classifying(learner), trials, rule)
              .splits(1)
              .list()
              .size());
    }
  }

  private static int shared(String chain, Grouping grouping) throws Exception {
    return Pipeline.of(RandomLabels.steps(chain))
        .beforeSplit(SplitRule.folds(grouping, 2, false))
        .steps()
        .size();
  }

  private List<String> warnings(String chain) throws Exception {
    return warningsOf(
        () ->
            Producers.results(
                Producers.grouped("-folds 2", RandomLabels.filter(chain), new IBk()), trials, 1));
  }
}
