package weka.emg.study;

import static emg.testing.Messages.assertContains;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static weka.emg.study.StudyFolder.DATA;
import static weka.emg.study.StudyFolder.LDA;
import static weka.emg.study.StudyFolder.MAV;

import emg.Text;
import emg.testing.RealRecordings;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.Rule;
import org.junit.Test;
import weka.core.Instances;
import weka.emg.testing.ExperimentResults;
import weka.experiment.Experiment;
import weka.experiment.InstancesResultListener;
import weka.experiment.PairedCorrectedTTester;
import weka.gui.GenericObjectEditor;
import weka.knowledgeflow.Flow;
import weka.knowledgeflow.FlowRunner;
import weka.knowledgeflow.steps.TextViewer;

public class StudyReportTest {
  private static final String TWO = MAV.replace("100ms", "{100ms 200ms}");

  @Rule public final StudyFolder folder = new StudyFolder();

  /**
   * test/reference/study.py starts from the same files, and shares nothing else with the package.
   */
  @Test
  public void aSweepOnDb5HasTheFiguresOfScikitLearnSciPyAndTheExperimenter() throws Exception {
    folder.run(
        "data = "
            + RealRecordings.path("ninapro/DB5")
            + "\n"
            + LDA
            + """
            features hudgins = TimeDomainFeatures -features HTD -window {150ms 250ms 400ms} -step 100ms
            protocol by-repetition = -group repetition -folds 0 -per-subject
            against = hudgins 250ms with LDA
            """);
    List<String> lines = Files.readAllLines(Path.of("test/reference/study.tsv"));
    for (String line : lines.subList(2, lines.size())) {
      String[] cells = line.split("[\t ]");
      double[] expected = Stream.of(cells).skip(2).mapToDouble(Double::parseDouble).toArray();
      String row = "hudgins " + cells[1] + " with LDA";
      if (cells[0].equals("ranking")) {
        assertArrayEquals(row, expected, folder.numbers("ranking-by-repetition", row, 6), 1e-5);
      } else {
        double[] ours = folder.numbers("tests-by-repetition", row, 9);
        assertArrayEquals(row, Arrays.copyOf(expected, 7), Arrays.copyOf(ours, 7), 1e-5);
        assertEquals(expected[7], ours[8], 0);
      }
    }
    assertEquals(
        experimentersP("by-repetition"),
        folder.numbers("tests-by-repetition", "hudgins 150ms with LDA", 7)[6],
        1e-6);
  }

  @Test
  public void theExperimenterAgreesOnSubjectsAndOnPooledFoldsOfOneStudy() throws Exception {
    folder.record("ann_day1", "ben_day1", "cat_day1");
    folder.run(DATA + TWO + LDA);
    for (String protocol : List.of("by-repetition", "by-subject")) {
      double p = folder.numbers("tests-" + protocol, "mav 200ms with LDA", 7)[6];
      assertTrue(p > 0 && p < 1);
      assertEquals(protocol, experimentersP(protocol), p, 1e-5);
    }
    assertContains(
        folder.read("report.html"), "takes out that luck", "t(2) = ", "The effect of window");
    assertContains(
        folder.saved("methods.txt"),
        "3 subjects",
        "24 trials",
        "window 100ms or 200ms",
        "Holm (1979)",
        "Nadeau",
        "Weka 3.8.7",
        "emg 2.");
  }

  @Test
  public void theWholeFlowGivesEveryCellOfOneSubject() throws Exception {
    folder.record("ann_day1");
    folder.run(
        "title = \"a\" \\ <b>\n"
            + DATA
            + TWO.replace("\n", " | weka.filters.unsupervised.attribute.Standardize\n")
            + LDA
            + "classifier NB = weka.classifiers.bayes.NaiveBayes");
    assertEquals(
        experimentersP("by-repetition"),
        folder.numbers("tests-by-repetition", "mav 100ms with NB", 7)[6],
        1e-5);
    FlowRunner runner = new FlowRunner();
    Flow flow =
        Flow.loadFlow(folder.path("out/flow-all.kf").toFile(), new FlowRunner.SimpleLogger());
    runner.setFlow(flow);
    runner.setLogger(new FlowRunner.SimpleLogger());
    runner.run();
    runner.waitUntilFinished();
    for (String line : folder.read("summary.csv").lines().skip(1).toList()) {
      String[] cells = line.split(",");
      TextViewer viewer =
          (TextViewer)
              flow.findStep(Text.format("Results %s with %s (%s)", cells[1], cells[2], cells[0]))
                  .getManagedStep();
      Path shown = folder.write("shown.txt", String.join("", viewer.getResults().values()));
      assertEquals(Double.parseDouble(cells[3]), ShippedExamplesTest.flowAccuracy(shown), 0.0051);
    }
  }

  @Test
  public void aCaveatGoesWithEveryTableAndFigure() throws Exception {
    folder.record("ann_day1", "ben_day1");
    StudyRun.Ending ending =
        folder.run(
            DATA
                + TWO
                + LDA
                + """
                features own = TimeDomainFeatures -features MAV -window 400ms | SubjectStandardize
                protocol shuffled = -group none -test-percent 30
                protocol by-subject = -group subject -folds 0
                """);
    assertContains(ending.lead().get(0), "Not leak-free");
    List<String> saved = List.of(folder.path("out/report-files").toFile().list());
    assertTrue(saved.stream().filter(name -> name.contains("shuffled")).count() >= 10);
    for (String name : saved) {
      assertEquals(
          name,
          name.matches(".*(shuffled|methods).*"),
          folder.saved(name).contains("Not leak-free"));
    }
    assertContains(folder.saved("ranking-by-subject.svg"), "own with LDA †", "unlabelled signal");
    assertTrue(
        "stands apart",
        folder
            .saved("ranking-by-subject.csv")
            .lines()
            .toList()
            .get(3)
            .startsWith("own with LDA †"));
  }

  @Test
  public void usersTextStaysTextInEveryKindOfFile() throws Exception {
    folder.record("ann_day1");
    folder.run(DATA + MAV.replace("mav", "@<b>_50%&\\x") + LDA);
    assertContains(folder.saved("ranking-by-repetition.csv"), "'@<b>_50%&\\x with LDA");
    assertContains(
        folder.saved("ranking-by-repetition.tex"),
        "@\\textless{}b\\textgreater{}\\_50\\%\\&\\textbackslash{}x with LDA &");
    byte[] svg = folder.saved("ranking-by-repetition.svg").getBytes(StandardCharsets.UTF_8);
    assertContains(
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(svg))
            .getDocumentElement()
            .getTextContent(),
        "@<b>_50%&\\x with LDA");
    assertFalse(folder.read("report.html").contains("<b>"));
  }

  @Test
  public void theExperimentersCopyOfTheDestinationStaysInTheResultsFolder() throws Exception {
    folder.record("ann_day1");
    folder.run(DATA + MAV + LDA);
    Experiment experiment = Experiment.read(folder.path("out/experiment.xml").toString());
    Object copy = GenericObjectEditor.makeCopy(experiment.getResultListener());
    assertEquals(
        folder.path("out/results.arff").toFile(), ((InstancesResultListener) copy).getOutputFile());
  }

  /** Of the Analyse tab's default test, for the first two pipelines. */
  private double experimentersP(String protocol) throws Exception {
    Instances results = ExperimentResults.read(folder.path("out/results.arff"));
    results.removeIf(row -> !row.stringValue(0).startsWith(protocol));
    return ExperimentResults.pValue(new PairedCorrectedTTester(), results);
  }
}
