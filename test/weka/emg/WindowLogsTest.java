package weka.emg;

import static emg.testing.Messages.assertContains;
import static org.junit.Assume.assumeFalse;

import java.awt.GraphicsEnvironment;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.swing.DefaultListModel;
import org.junit.Test;
import weka.classifiers.rules.ZeroR;
import weka.core.converters.ArffLoader;
import weka.emg.testing.InstalledWeka;
import weka.emg.testing.Producers;
import weka.emg.testing.Tables;
import weka.experiment.Experiment;
import weka.experiment.InstancesResultListener;
import weka.filters.emg.TimeDomainFeatures;
import weka.knowledgeflow.Flow;
import weka.knowledgeflow.StepManager;
import weka.knowledgeflow.StepManagerImpl;
import weka.knowledgeflow.steps.Filter;
import weka.knowledgeflow.steps.Loader;

public class WindowLogsTest {
  @Test
  public void warningsReachTheExplorerKnowledgeFlowAndTheExperimenter() throws Exception {
    assumeFalse("needs a display", GraphicsEnvironment.isHeadless());
    Path folder = Files.createTempDirectory("warned");
    File trials =
        Files.writeString(folder.resolve("trials.arff"), Tables.noise(6, 600, 1).toString())
            .toFile();
    writeFlow(trials, folder.resolve("warns.kf"));
    writeExperiment(trials, folder);
    Path program = Path.of("test/weka/emg/WarnedWindows.java").toAbsolutePath();
    assertContains(
        InstalledWeka.get().java(program.toString(), folder.toString()),
        "explorer status warns",
        "explorer log warns",
        "flow log warns",
        "experimenter log warns");
  }

  private static void writeFlow(File trials, Path file) throws Exception {
    ArffLoader arff = new ArffLoader();
    arff.setFile(trials);
    Loader loader = new Loader();
    loader.setLoader(arff);
    Filter windows = new Filter();
    windows.setFilter(Tables.with(new TimeDomainFeatures(), "-window 100ms -drop-ids"));
    StepManagerImpl from = new StepManagerImpl(loader);
    StepManagerImpl to = new StepManagerImpl(windows);
    Flow flow = new Flow();
    flow.addAll(List.of(from, to));
    flow.connectSteps(from, to, StepManager.CON_DATASET, true);
    flow.saveFlow(file.toFile());
  }

  private static void writeExperiment(File trials, Path folder) throws Exception {
    Experiment experiment = new Experiment();
    experiment.setResultProducer(
        Producers.grouped(
            "-group none -folds 2",
            Tables.with(new TimeDomainFeatures(), "-window 100ms -keep-ids"),
            new ZeroR()));
    InstancesResultListener results = new InstancesResultListener();
    results.setOutputFile(folder.resolve("results.arff").toFile());
    experiment.setResultListener(results);
    experiment.setRunUpper(1);
    DefaultListModel<File> datasets = new DefaultListModel<>();
    datasets.addElement(trials);
    experiment.setDatasets(datasets);
    Experiment.write(folder.resolve("warns.exp").toString(), experiment);
  }
}
