package weka.experiment;

import static emg.testing.Messages.assertContains;
import static emg.testing.Messages.assertError;
import static emg.testing.Messages.warningsOf;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.beans.PropertyDescriptor;
import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import javax.swing.DefaultListModel;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.inference.TTest;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import weka.classifiers.Classifier;
import weka.classifiers.bayes.NaiveBayes;
import weka.classifiers.emg.WindowedClassifier;
import weka.classifiers.lazy.IBk;
import weka.classifiers.rules.ZeroR;
import weka.core.CheckGOE;
import weka.core.CheckOptionHandler;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.OptionHandler;
import weka.core.converters.ConverterUtils.DataSink;
import weka.emg.testing.ExperimentResults;
import weka.emg.testing.Producers;
import weka.emg.testing.Subjects;
import weka.emg.testing.Tables;
import weka.filters.AllFilter;
import weka.filters.emg.TimeDomainFeatures;

public class GroupedResultProducerTest {
  private static final String FEATURES =
      " -F \"weka.filters.emg.TimeDomainFeatures -features MAV -window 50ms -step 25ms -keep-ids\"";

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  /** Fails if it is shown an id, or tested on a value of the first feature that it trained on. */
  public static final class Spy extends ZeroR {
    private static final long serialVersionUID = 1L;
    private final HashSet<Double> seen = new HashSet<>();

    @Override
    public void buildClassifier(Instances data) throws Exception {
      assertEquals(
          List.of("marker", "class"),
          IntStream.range(0, data.numAttributes())
              .mapToObj(j -> data.attribute(j).name())
              .toList());
      data.forEach(row -> seen.add(row.value(0)));
      super.buildClassifier(data);
    }

    @Override
    public double[] distributionForInstance(Instance row) throws Exception {
      assertFalse("a group is on both sides", seen.contains(row.value(0)));
      return super.distributionForInstance(row);
    }
  }

  @Test
  public void theLearnerSeesNoIdsAndIsNeverTestedOnAGroupItTrainedOn() throws Exception {
    for (String group : List.of("trial", "repetition", "subject")) {
      Instances results = run(marked(group), "-folds 3 -group " + group, 1, new Spy());
      assertEquals(3, results.numInstances());
    }
    assertThrows(AssertionError.class, () -> run(marked("trial"), "-group none", 1, new Spy()));
  }

  @Test
  public void subjectsArePairedByBothTestersAsCommonsMathPairsThem() throws Exception {
    Instances results =
        run(
            Subjects.table(5),
            "-group repetition -folds 0 -per-subject" + FEATURES,
            1,
            new IBk(),
            new NaiveBayes());
    assertEquals(
        List.of("s1", "s2", "s3", "s4", "s5"),
        results.stream().map(row -> row.stringValue(2)).distinct().toList());
    double[] accuracy = Tables.column(results, "Percent_correct");
    double expected =
        new TTest()
            .pairedTTest(Arrays.copyOfRange(accuracy, 0, 5), Arrays.copyOfRange(accuracy, 5, 10));
    assertEquals(expected, ExperimentResults.pValue(new PairedTTester(), results), 1e-9);
    assertEquals(expected, ExperimentResults.pValue(new PairedCorrectedTTester(), results), 1e-9);
  }

  @Test
  public void pooledFoldsGetTheCorrectionForSharedTrainingRows() throws Exception {
    Instances results =
        run(Subjects.table(3), "-group trial -folds 4" + FEATURES, 2, new IBk(), new NaiveBayes());
    double[] accuracy = Tables.column(results, "Percent_correct");
    double[] gains =
        IntStream.range(0, 8).mapToDouble(i -> accuracy[i] - accuracy[i + 8]).toArray();
    double t = StatUtils.mean(gains) / Math.sqrt((1 / 8.0 + 1 / 3.0) * StatUtils.variance(gains));
    assertEquals(
        2 * new TDistribution(7).cumulativeProbability(-Math.abs(t)),
        ExperimentResults.pValue(new PairedCorrectedTTester(), results),
        1e-9);
  }

  @Test
  public void aDivisionThatNeverChangesIsRunOnce() throws Exception {
    List<String> warnings =
        warningsOf(
            () -> {
              assertEquals(
                  2 * Subjects.REPETITIONS,
                  run(
                          Subjects.table(2),
                          "-group repetition -folds 0" + FEATURES,
                          10,
                          new IBk(),
                          new ZeroR())
                      .numInstances());
              return null;
            });
    assertContains(warnings, "run once");
  }

  @Test
  public void laterRunsDoNotAddSubjectsToATest() throws Exception {
    Instances results = run(Subjects.table(2), "-folds 2 -per-subject" + FEATURES, 3, new IBk());
    assertEquals(3, results.attribute("Key_Dataset").numValues());
  }

  @Test
  public void aTrialTableGoesToAClassifierThatTakesOne() throws Exception {
    WindowedClassifier classifier =
        Tables.with(
            new WindowedClassifier(), "-F \"weka.filters.emg.TimeDomainFeatures -window 50ms\"");
    Instances results = run(Subjects.table(2), "-group subject -folds 0", 1, classifier);
    assertArrayEquals(
        new double[] {12, 12}, Tables.column(results, "Number_of_testing_instances"), 0);
  }

  @Test
  public void theFilterIsPartOfTheSchemesKey() throws Exception {
    Instances results = run(Subjects.table(1), "-folds 2" + FEATURES, 1, new ZeroR());
    assertContains(
        results.firstInstance().stringValue(results.attribute("Key_Scheme_options")),
        "TimeDomainFeatures -features MAV");
  }

  @Test
  public void wholeTrialsNeedNoIdsToBeHeldOutButRepetitionsDo() throws Exception {
    Instances features = Tables.apply(new TimeDomainFeatures(), "", Subjects.table(2));
    assertEquals(
        4,
        Producers.results(Producers.grouped("-folds 4", new AllFilter(), new IBk()), features, 1)
            .size());
    assertError(() -> run(features, "-group repetition", 1, new IBk()), "-keep-ids");
  }

  @Test
  public void bothProducersPassWekasOptionAndDialogChecks() {
    for (OptionHandler producer :
        List.<OptionHandler>of(new GroupedResultProducer(), new GridResultProducer())) {
      CheckOptionHandler options = new CheckOptionHandler();
      options.setOptionHandler(producer);
      options.setUserOptions(producer.getOptions());
      options.setSilent(true);
      options.doTests();
      assertTrue(options.getSuccess());
      CheckGOE dialog = new CheckGOE();
      dialog.setObject(producer);
      dialog.setSilent(true);
      dialog.doTests();
      assertTrue(dialog.getSuccess());
    }
  }

  /** A table whose only feature numbers the row's group. */
  private static Instances marked(String group) throws Exception {
    Instances table =
        Tables.apply(
            new TimeDomainFeatures(), "-features MAV -window 50ms -keep-ids", Subjects.table(3));
    table.deleteAttributeAt(5);
    table.renameAttribute(4, "marker");
    table.forEach(row -> row.setValue(4, row.value(table.attribute(group))));
    return table;
  }

  /** Runs an experiment that has been saved as XML and read back. */
  private Instances run(Instances data, String options, int runs, Classifier... classifiers)
      throws Exception {
    Path directory = folder.newFolder().toPath();
    DataSink.write(directory.resolve("data.bsi").toString(), data);
    DefaultListModel<File> datasets = new DefaultListModel<>();
    datasets.addElement(directory.resolve("data.bsi").toFile());
    InstancesResultListener listener = new InstancesResultListener();
    listener.setOutputFile(directory.resolve("results.arff").toFile());
    Experiment saved = new Experiment();
    saved.setDatasets(datasets);
    saved.setRunUpper(runs);
    saved.setResultListener(listener);
    saved.setResultProducer(Tables.with(new GroupedResultProducer(), options));
    saved.setUsePropertyIterator(true);
    saved.setPropertyArray(classifiers);
    saved.setPropertyPath(
        new PropertyNode[] {
          new PropertyNode(
              new ClassifierSplitEvaluator(),
              new PropertyDescriptor("splitEvaluator", GroupedResultProducer.class),
              GroupedResultProducer.class),
          new PropertyNode(
              new ZeroR(),
              new PropertyDescriptor("classifier", ClassifierSplitEvaluator.class),
              ClassifierSplitEvaluator.class)
        });
    Experiment.write(directory.resolve("experiment.xml").toString(), saved);
    Experiment experiment = Experiment.read(directory.resolve("experiment.xml").toString());
    experiment.initialize();
    while (experiment.hasMoreIterations()) {
      experiment.nextIteration();
    }
    experiment.postProcess();
    return ExperimentResults.read(directory.resolve("results.arff"));
  }
}
