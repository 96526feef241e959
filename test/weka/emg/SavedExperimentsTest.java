package weka.emg;

import static weka.emg.SavedExample.laterReleases;
import static weka.emg.SavedRuns.scheme;

import java.beans.PropertyDescriptor;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.swing.DefaultListModel;
import org.junit.Test;
import weka.classifiers.Classifier;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Utils;
import weka.emg.testing.ExperimentResults;
import weka.experiment.Experiment;
import weka.experiment.GroupedResultProducer;
import weka.experiment.InstancesResultListener;
import weka.experiment.PropertyNode;
import weka.experiment.ResultProducer;

/** Saved experiments keep every setting, and give the results that their release got. */
public class SavedExperimentsTest {
  private static final List<String> COLUMNS =
      List.of(
          "Key_Dataset",
          "Key_Run",
          "Key_Fold",
          "Key_Scheme",
          "Key_Scheme_options",
          "Number_of_training_instances",
          "Number_of_testing_instances",
          "Percent_correct",
          "Root_mean_squared_error",
          "Correlation_coefficient",
          "R_squared");

  private static final Setup CLASSES =
      new Setup(
          "manifest.emg",
          ".GroupedResultProducer -group repetition -folds 3 -per-subject -seed 7 -F"
              + " \"weka.filters.MultiFilter -F \\\"weka.filters.emg.SplitTrials -parts 2 -gap"
              + " 100ms\\\" -F \\\"weka.filters.emg.TimeDomainFeatures -features HTD -window 200ms"
              + " -keep-ids\\\"\" -W .ClassifierSplitEvaluator -- -W .PseudoLinearLDA",
          List.of(".PseudoLinearLDA -shrinkage 0.1", ".KernelRidge"));

  private static final Setup TARGETS =
      new Setup(
          "angles.emg",
          ".GroupedResultProducer -group repetition -train-groups 1,2 -test-groups 3 -W"
              + " .RegressionSplitEvaluator -- -W .WindowedRegressor -- -history 3",
          List.of(".WindowedRegressor -history none", ".WindowedRegressor -W .LinearRegression"));

  private static final Setup GRID =
      new Setup(
          "manifest.emg",
          ".GridResultProducer -protocol \"weka.emg.grid.Protocol -name people -group subject"
              + " -folds 0\" -features \"weka.emg.grid.FeatureSet -name mav -F"
              + " \\\"weka.filters.emg.TimeDomainFeatures -features MAV -keep-ids\\\"\"",
          List.of());

  /** An experiment. Weka's XML cannot hold its list of learners, so only an .exp file has that. */
  private record Setup(String data, String producer, List<String> learners) {}

  static List<SavedExample> examples() {
    return List.of(
        example("grouped.xml", CLASSES, false),
        example("grouped.exp", CLASSES, false),
        example("grouped-after-run.exp", CLASSES, true),
        example("grouped-regression.xml", TARGETS, false),
        example("grouped-regression.exp", TARGETS, false),
        example("grouped-regression-after-run.exp", TARGETS, true),
        example("grid-after-run.exp", GRID, true));
  }

  @Test
  public void savedExperimentsRunAsTheirReleaseDid() throws Exception {
    for (SavedExample example : examples()) {
      example.assertSavedGivesRecord(laterReleases());
    }
  }

  @Test
  public void newExperimentsRunAsEveryReleaseDid() throws Exception {
    for (SavedExample example : examples()) {
      example.assertNewGivesRecord(laterReleases());
    }
  }

  private static SavedExample example(String name, Setup setup, boolean hasRun) {
    return new SavedExample(
        name,
        1e-4,
        (file, release) -> {
          Experiment experiment = experiment(setup, release);
          if (name.endsWith(".exp") && !setup.learners().isEmpty()) {
            listLearners(experiment, setup.learners());
          }
          if (hasRun) {
            run(experiment);
          }
          listener(experiment).setOutputFile(new File("results.arff"));
          Experiment.write(file.toString(), experiment);
        },
        SavedExperimentsTest::use);
  }

  private static Experiment experiment(Setup setup, Path release) throws Exception {
    Experiment experiment = new Experiment();
    experiment.setResultProducer(scheme(ResultProducer.class, setup.producer()));
    experiment.setResultListener(new InstancesResultListener());
    experiment.setRunUpper(1);
    experiment.setNotes("On " + setup.data());
    experiment.setPropertyPath(new PropertyNode[0]);
    DefaultListModel<File> datasets = new DefaultListModel<>();
    datasets.addElement(release.resolve(setup.data()).toFile());
    experiment.setDatasets(datasets);
    return experiment;
  }

  /** Does what the Experimenter's generator properties do. */
  private static void listLearners(Experiment experiment, List<String> commands) throws Exception {
    Classifier[] learners = new Classifier[commands.size()];
    for (int i = 0; i < learners.length; i++) {
      learners[i] = scheme(Classifier.class, commands.get(i));
    }
    Object evaluator = ((GroupedResultProducer) experiment.getResultProducer()).getSplitEvaluator();
    experiment.setPropertyPath(
        new PropertyNode[] {
          node(evaluator, "splitEvaluator", GroupedResultProducer.class),
          node(learners[0], "classifier", evaluator.getClass())
        });
    experiment.setPropertyArray(learners);
    experiment.setUsePropertyIterator(true);
  }

  private static PropertyNode node(Object value, String name, Class<?> owner) throws Exception {
    return new PropertyNode(value, new PropertyDescriptor(name, owner), owner);
  }

  private static List<String> use(Path file) throws Exception {
    Experiment experiment = Experiment.read(file.toString());
    List<String> lines = new ArrayList<>();
    lines.add("producer " + Utils.toCommandLine(experiment.getResultProducer()));
    lines.add("listener " + Utils.toCommandLine(experiment.getResultListener()));
    lines.add("data " + experiment.getDatasets().toString().replace(File.separatorChar, '/'));
    lines.add("runs " + experiment.getRunLower() + " to " + experiment.getRunUpper());
    lines.add("notes " + experiment.getNotes());
    if (experiment.getUsePropertyIterator()) {
      for (Object learner : (Object[]) experiment.getPropertyArray()) {
        lines.add("learner " + Utils.toCommandLine(learner));
      }
    }
    Instances results = run(experiment);
    List<String> columns = COLUMNS.stream().filter(c -> results.attribute(c) != null).toList();
    lines.add(String.join(",", columns));
    for (Instance row : results) {
      lines.add(
          String.join(",", columns.stream().map(c -> row.toString(results.attribute(c))).toList()));
    }
    return lines;
  }

  /** Takes the steps one by one, since Weka's own loop carries on after an exception. */
  private static Instances run(Experiment experiment) throws Exception {
    Path results = Files.createTempFile("results", ".arff");
    listener(experiment).setOutputFile(results.toFile());
    experiment.initialize();
    while (experiment.hasMoreIterations()) {
      experiment.nextIteration();
    }
    experiment.postProcess();
    return ExperimentResults.read(results);
  }

  private static InstancesResultListener listener(Experiment experiment) {
    return (InstancesResultListener) experiment.getResultListener();
  }
}
