package weka.emg;

import static org.junit.Assert.assertEquals;
import static weka.emg.SavedExample.laterReleases;
import static weka.emg.SavedRuns.scheme;

import java.io.File;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.Test;
import weka.core.Instances;
import weka.core.SerializationHelper;
import weka.core.Utils;
import weka.filters.Filter;
import weka.filters.emg.SplitTrials;
import weka.knowledgeflow.Flow;
import weka.knowledgeflow.FlowRunner;
import weka.knowledgeflow.StepManager;
import weka.knowledgeflow.StepManagerImpl;
import weka.knowledgeflow.steps.DataGenerator;
import weka.knowledgeflow.steps.GroupedFoldMaker;
import weka.knowledgeflow.steps.Loader;
import weka.knowledgeflow.steps.ResultSaver;
import weka.knowledgeflow.steps.Step;
import weka.knowledgeflow.steps.TextViewer;
import weka.knowledgeflow.steps.WekaAlgorithmWrapper;

/** Saved flows and steps keep every setting, and flows give the tables that their release got. */
public class SavedFlowsTest {
  private static final String FEATURES = ".TimeDomainFeatures -features MAV,WL -keep-ids";

  static List<SavedExample> examples() {
    return List.of(
        new SavedExample(
            "simulator-split.kf",
            1e-5,
            (file, release) -> {
              DataGenerator source = new DataGenerator();
              source.setDataGenerator(
                  scheme(weka.datagenerators.DataGenerator.class, SavedObjectsTest.SIMULATOR));
              save(
                  file, source, filter(SavedObjectsTest.SPLIT), filter(FEATURES), new TextViewer());
            },
            SavedFlowsTest::run),
        new SavedExample(
            "bursts.kf",
            1e-5,
            (file, release) -> {
              Loader source = new Loader();
              source.setLoader(SavedObjectsTest.contractions());
              save(
                  file,
                  source,
                  filter(SavedObjectsTest.BURSTS),
                  filter(FEATURES),
                  new TextViewer());
            },
            SavedFlowsTest::run),
        new SavedExample(
            "steps.ser", 0, (file, release) -> saveSteps(file), SavedFlowsTest::readSteps));
  }

  @Test
  public void savedFlowsRunAsTheirReleaseDid() throws Exception {
    for (SavedExample example : examples()) {
      example.assertSavedGivesRecord(laterReleases());
    }
  }

  @Test
  public void newFlowsRunAsEveryReleaseDid() throws Exception {
    for (SavedExample example : examples()) {
      example.assertNewGivesRecord(laterReleases());
    }
  }

  private static Step filter(String command) throws Exception {
    var step = new weka.knowledgeflow.steps.Filter();
    step.setFilter(scheme(Filter.class, command));
    return step;
  }

  private static void save(Path file, Step... chain) throws Exception {
    Flow flow = new Flow();
    StepManagerImpl last = null;
    for (Step step : chain) {
      step.setName("step " + flow.size());
      StepManagerImpl next = new StepManagerImpl(step);
      flow.addStep(next);
      if (last != null) {
        flow.connectSteps(last, next, StepManager.CON_DATASET, true);
      }
      last = next;
    }
    flow.saveFlow(file.toFile());
  }

  /** The options of each step, then the rows that reach the last. */
  private static List<String> run(Path file) throws Exception {
    Flow flow = Flow.loadFlow(file.toFile(), null);
    List<String> lines = new ArrayList<>();
    for (int s = 0; s < flow.size() - 1; s++) {
      var step = (WekaAlgorithmWrapper) flow.findStep("step " + s).getManagedStep();
      lines.add(Utils.toCommandLine(step.getWrappedAlgorithm()));
    }
    FlowRunner runner = new FlowRunner();
    runner.setFlow(flow);
    runner.run();
    runner.waitUntilFinished();
    TextViewer viewer = (TextViewer) flow.findStep("step " + (flow.size() - 1)).getManagedStep();
    assertEquals("tables from " + file, 1, viewer.getResults().size());
    String table = viewer.getResults().values().iterator().next();
    asInRelease(table, file)
        .lines()
        .filter(line -> !line.isBlank() && !line.startsWith("@relation"))
        .forEach(lines::add);
    return lines;
  }

  /**
   * Releases up to 1.1.0 had no id part_of, and did not bring WL to the trials' median length.
   * Their record of the same bursts gives the lengths by which that is undone.
   */
  private static String asInRelease(String text, Path file) throws Exception {
    Instances table = new Instances(new StringReader(text));
    if (table.attribute(SplitTrials.PART_OF) != null) {
      table.deleteAttributeAt(table.attribute(SplitTrials.PART_OF).index());
    }
    if (file.endsWith("bursts.kf")) {
      int[] steps =
          Files.readAllLines(SavedExample.SAVED.resolve("1.1.0/bursts.ser.txt")).stream()
              .skip(1)
              .mapToInt(
                  line -> Integer.parseInt(line.replaceFirst(".* signal (\\d+) .*", "$1")) - 1)
              .toArray();
      int median = Arrays.stream(steps).sorted().toArray()[steps.length / 2];
      for (int r = 0; r < table.size(); r++) {
        for (int a = 0; a < table.numAttributes(); a++) {
          if (table.attribute(a).name().endsWith("_WL")) {
            table.get(r).setValue(a, table.get(r).value(a) * steps[r] / median);
          }
        }
      }
    }
    return table.toString();
  }

  private static void saveSteps(Path file) throws Exception {
    GroupedFoldMaker folds = new GroupedFoldMaker();
    folds.setFolds(4);
    folds.setSeed(7);
    folds.setPerSubject(true);
    folds.setOptional(true);
    folds.setFilter(scheme(Filter.class, FEATURES));
    ResultSaver saver = new ResultSaver();
    saver.setFile(new File("results.txt"));
    SerializationHelper.writeAll(file.toString(), new Object[] {folds, saver});
  }

  private static List<String> readSteps(Path file) throws Exception {
    Object[] steps = SerializationHelper.readAll(file.toString());
    GroupedFoldMaker folds = (GroupedFoldMaker) steps[0];
    return List.of(
        "group " + folds.getGroup().name() + " by [" + folds.getGroupBy() + "]",
        "train [" + folds.getTrainGroups() + "] test [" + folds.getTestGroups() + "]",
        "folds " + folds.getFolds() + " percent " + folds.getTestPercent(),
        "seed " + folds.getSeed() + " repeats " + folds.getRepeats(),
        "per subject " + folds.getPerSubject() + " optional " + folds.getOptional(),
        "filter " + Utils.toCommandLine(folds.getFilter()),
        "file " + ((ResultSaver) steps[1]).getFile());
  }
}
