package weka.experiment;

import static emg.testing.Messages.assertContains;
import static emg.testing.Messages.warningsOf;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.Test;
import weka.classifiers.Classifier;
import weka.classifiers.bayes.NaiveBayes;
import weka.classifiers.emg.PseudoLinearLDA;
import weka.classifiers.lazy.IBk;
import weka.classifiers.rules.ZeroR;
import weka.core.Instances;
import weka.emg.evaluation.ColumnHeadings;
import weka.emg.grid.FeatureSet;
import weka.emg.grid.Grid;
import weka.emg.grid.Learner;
import weka.emg.grid.Protocol;
import weka.emg.testing.ExperimentResults;
import weka.emg.testing.Producers;
import weka.emg.testing.RandomLabels;
import weka.emg.testing.Subjects;
import weka.emg.testing.Tables;
import weka.filters.AllFilter;

/** What Weka's t-testers get to pair: each piece of evidence once, under headings that differ. */
public class PairsTest {
  private static final String FIXED = "-group repetition -folds 0";
  private static final String FEATURES =
      "TimeDomainFeatures -features MAV -window 50ms -step 25ms -keep-ids";

  @Test
  public void oneSubjectIsTestedByFoldWithTheCorrection() throws Exception {
    Instances data = Subjects.table(1);
    GroupedResultProducer grouped =
        Producers.grouped(FIXED + " -per-subject", RandomLabels.filter(FEATURES), new IBk());
    Instances ofGrid =
        Producers.results(
            Producers.grid(
                FIXED + " -per-subject", RandomLabels.steps(FEATURES), new IBk(), new NaiveBayes()),
            data,
            1);
    for (Instances results : List.of(compare(grouped, data, new IBk(), new NaiveBayes()), ofGrid)) {
      double[] accuracy = Tables.column(results, "Percent_correct");
      assertEquals(8, accuracy.length);
      double[] gains =
          IntStream.range(0, 4).mapToDouble(i -> accuracy[i] - accuracy[i + 4]).toArray();
      double t = StatUtils.mean(gains) / Math.sqrt((1 / 4.0 + 1 / 3.0) * StatUtils.variance(gains));
      assertEquals(
          2 * new TDistribution(3).cumulativeProbability(-Math.abs(t)),
          ExperimentResults.pValue(new PairedCorrectedTTester(), results),
          1e-6);
    }
  }

  @Test
  public void aSingleSplitShowsNoSignificanceInTheAnalyseTab() throws Exception {
    String split = "-group repetition -test-groups 2 -per-subject";
    Instances data = Subjects.table(1);
    for (Instances results :
        List.of(
            compare(
                Producers.grouped(split, RandomLabels.filter(FEATURES), new IBk()),
                data,
                new IBk(),
                new ZeroR()),
            Producers.results(
                Producers.grid(split, RandomLabels.steps(FEATURES), new IBk(), new ZeroR()),
                data,
                1))) {
      assertNotEquals(
          Tables.column(results, "Percent_correct")[0],
          Tables.column(results, "Percent_correct")[1],
          1);
      String table = analysis(results);
      assertContains(table, "1 pair, no test");
      assertFalse(table, Pattern.compile("\\d [v*]").matcher(table).find());
    }
  }

  @Test
  public void equalDifferencesAreWarnedOf() throws Exception {
    GroupedResultProducer producer =
        Producers.grouped(
            FIXED, RandomLabels.filter("TimeDomainFeatures -features MAV -keep-ids"), new IBk());
    assertContains(
        warningsOf(() -> compare(producer, Tables.noise(12, 500, 1), new IBk(), new ZeroR())),
        "the same amount in every pair",
        "ignore its v or *");
  }

  @Test
  public void pipelinesOfOneClassifierHaveHeadingsOfTheirOwn() throws Exception {
    Instances data = Subjects.table(2);
    List<FeatureSet> sets = new ArrayList<>();
    GroupedResultProducer grouped =
        Producers.grouped(FIXED, new AllFilter(), new PseudoLinearLDA());
    Instances results =
        Producers.results(
            grouped,
            () -> {
              for (String feature : List.of("MAV", "WL", "ZC")) {
                String chain = "TimeDomainFeatures -keep-ids -features " + feature;
                sets.add(FeatureSet.of("only " + feature, RandomLabels.steps(chain)));
                grouped.setFilter(RandomLabels.filter(chain));
                grouped.setInstances(data);
                grouped.doRun(1);
              }
            });
    assertContains(analysis(results), "(1) emg.Pseu", "(2) WL:", "(3) ZC:");
    Grid grid = new Grid(List.of(Tables.with(new Protocol(), FIXED)), sets, List.of(new Learner()));
    assertContains(
        analysis(Producers.results(GridResultProducer.of(grid), data, 1)),
        "(1) MAV:",
        "(2) WL:",
        "(3) ZC:");
  }

  @Test
  public void headingsStayDistinctInALargeGrid() {
    List<List<String>> parts =
        IntStream.range(0, 120).mapToObj(i -> List.of("dwt sym" + i / 4, "svm " + i % 4)).toList();
    List<String> names =
        ColumnHeadings.of(Collections.nCopies(120, "weka.classifiers.emg.OneVsAllSvm"), parts);
    assertEquals(120, names.stream().map(name -> name.substring(0, 3)).distinct().count());
  }

  @Test
  public void copiesOfAProducerReportAFixedDivisionOnce() throws Exception {
    int grouped = 0;
    int grid = 0;
    for (int run = 1; run <= 3; run++) {
      grouped +=
          Producers.results(
                  Producers.grouped(FIXED, RandomLabels.filter(FEATURES), new IBk()),
                  Subjects.table(2),
                  run)
              .size();
      grid +=
          Producers.results(
                  Producers.grid(FIXED, RandomLabels.steps(FEATURES), new IBk()),
                  Subjects.table(2),
                  run)
              .size();
    }
    assertEquals(Subjects.REPETITIONS, grouped);
    assertEquals(Subjects.REPETITIONS, grid);
  }

  @Test
  public void runsThatStartLaterStillReportAFixedDivisionOnce() throws Exception {
    assertEquals(
        Subjects.REPETITIONS,
        Producers.results(
                Producers.grouped(FIXED, RandomLabels.filter(FEATURES), new IBk()),
                Subjects.table(2),
                3,
                4,
                5)
            .size());
  }

  @Test
  public void averagingGetsOneResultFromAFixedDivisionAndOneARunFromARandomOne() throws Exception {
    Instances fixed = averaged(FIXED);
    assertEquals(
        1, Arrays.stream(Tables.column(fixed, "Percent_correct")).filter(Double::isFinite).count());
    assertContains(fixed.firstInstance().stringValue(0), "1 pair, no test");
    assertEquals(
        3,
        Arrays.stream(Tables.column(averaged("-folds 4"), "Percent_correct"))
            .filter(Double::isFinite)
            .count());
  }

  private static Instances averaged(String split) throws Exception {
    AveragingResultProducer averaging = new AveragingResultProducer();
    averaging.setResultProducer(Producers.grouped(split, RandomLabels.filter(FEATURES), new IBk()));
    averaging.setExpectedResultsPerAverage(4);
    return Producers.results(averaging, Subjects.table(2), 1, 2, 3);
  }

  private static Instances compare(
      GroupedResultProducer producer, Instances data, Classifier... classifiers) throws Exception {
    return Producers.results(
        producer,
        () -> {
          for (Classifier classifier : classifiers) {
            ((ClassifierSplitEvaluator) producer.getSplitEvaluator()).setClassifier(classifier);
            producer.setInstances(data);
            producer.doRun(1);
          }
        });
  }

  /** The table of the Analyse tab, without the key below it. */
  private static String analysis(Instances results) throws Exception {
    PairedCorrectedTTester tester = new PairedCorrectedTTester();
    ExperimentResults.setUp(tester, results);
    return tester.multiResultsetFull(0, results.attribute("Percent_correct").index())
        .split("Key:")[0];
  }
}
