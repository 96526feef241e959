package weka.emg.study;

import static emg.testing.Messages.assertContains;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import emg.testing.Apart;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import weka.core.Instances;
import weka.core.converters.EmgLoader;
import weka.emg.Installation;
import weka.emg.grid.Cell;
import weka.emg.grid.Protocol;
import weka.emg.study.design.Design;
import weka.emg.study.design.Study;
import weka.emg.testing.ExperimentResults;
import weka.emg.testing.InstalledWeka;
import weka.emg.testing.InstalledWeka.Outcome;
import weka.emg.testing.Tables;

/**
 * Every template and experiment runs from the installed zip, the large experiments on fewer
 * subjects.
 */
@RunWith(Parameterized.class)
public class ShippedExamplesTest implements Apart {
  /** The simulated recordings have six movements. */
  private static final double TWICE_CHANCE = 2 * 100 / 6.0;

  private static final int MANY_CELLS = 50;

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private final Study study;
  private final Design design;

  public ShippedExamplesTest(String name) throws IOException {
    study = Studies.named(name);
    design = study.design(ShippedExamples.simulated(), 1, 1);
  }

  @Parameterized.Parameters(name = "{0}")
  public static List<String> names() {
    return Studies.ALL.stream().map(Study::name).toList();
  }

  static double flowAccuracy(Path file) throws IOException {
    Matcher line =
        Pattern.compile("Correctly Classified Instances +\\S+ +(\\S+)")
            .matcher(Files.readString(file));
    assertTrue(file.toString(), line.find());
    return Double.parseDouble(line.group(1));
  }

  @Test
  public void theShippedFilesAreWhatTheStudyDeclares() throws Exception {
    ShippedExamples.write(study, folder.getRoot().toPath());
    for (String file :
        List.of("flows/" + study.name() + ".kf", "experiments/" + study.name() + ".xml")) {
      assertEquals(
          "Run ./antw examples",
          Files.readAllLines(folder.getRoot().toPath().resolve(file)),
          Files.readAllLines(Path.of("data", file)));
    }
    assertContains(
        Files.readString(Path.of("PluginManager.props")), "weka/emg/flows/" + study.name() + ".kf");
  }

  @Test
  public void theTemplateEvaluatesEachProtocol() throws Exception {
    InstalledWeka weka = InstalledWeka.get();
    Path flow = weka.packageFolder().resolve("data/flows/" + study.name() + ".kf");
    Outcome outcome =
        weka.java(
            "-Djava.io.tmpdir=" + folder.getRoot(),
            "weka.knowledgeflow.FlowRunner",
            flow.toString());
    assertFalse(outcome.toString(), outcome.toString().contains("[ERROR]"));
    for (Cell cell : design.headline(design.grid())) {
      assertTrue(
          cell.toString(),
          flowAccuracy(
                  folder
                      .getRoot()
                      .toPath()
                      .resolve("emg-" + study.name() + "-" + cell.protocol().getName() + ".txt"))
              > TWICE_CHANCE);
    }
  }

  @Test
  public void theExperimentFillsEveryCell() throws Exception {
    InstalledWeka weka = InstalledWeka.get();
    Path shipped = weka.packageFolder().resolve("data/experiments/" + study.name() + ".xml");
    Path experiment =
        design.grid().cells().size() < MANY_CELLS ? shipped : onFewerSubjects(shipped);
    Outcome outcome =
        InstalledWeka.finish(
            weka.process("weka.experiment.Experiment", "-l", experiment.toString(), "-r")
                .directory(folder.getRoot()));
    Instances results =
        ExperimentResults.read(folder.getRoot().toPath().resolve("emg-" + study.name() + ".arff"));
    assertEquals(
        outcome.toString(),
        design.grid().cells().size(),
        results.stream().map(row -> row.stringValue(0) + row.stringValue(4)).distinct().count());
    assertTrue(StatUtils.mean(Tables.column(results, "Percent_correct")) > TWICE_CHANCE);
  }

  /** Only the data set's path is changed, as the manual tells users to. */
  private Path onFewerSubjects(Path experiment) throws IOException {
    EmgLoader loader = new EmgLoader();
    loader.setFile(Installation.simulatedRecordings().toFile());
    loader.setSubjects(
        design.grid().protocols().stream().allMatch(Protocol::getPerSubject) ? "*1" : "*1,*2");
    File manifest = new File(folder.getRoot(), "fewer.emg");
    loader.writeManifest(manifest);
    String xml = Files.readString(experiment);
    assertContains(xml, Installation.SIMULATED_ANYWHERE);
    return Files.writeString(
        folder.getRoot().toPath().resolve("fewer.xml"),
        xml.replace(Installation.SIMULATED_ANYWHERE, manifest.getPath()));
  }
}
