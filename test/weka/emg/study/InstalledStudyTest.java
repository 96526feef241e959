package weka.emg.study;

import static emg.testing.Messages.assertContains;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import emg.Text;
import emg.testing.Apart;
import emg.testing.RealRecordings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import weka.core.Instances;
import weka.emg.testing.ExperimentResults;
import weka.emg.testing.InstalledWeka;
import weka.emg.testing.InstalledWeka.Outcome;

/** Studies as a user runs them, from the installed zip. */
public class InstalledStudyTest implements Apart {
  private static final String BEST = "EMAV+EWL+MAV+WL";

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void theFirstStudyIsNearItsPaperOnTheRealRecordings() throws Exception {
    String data = RealRecordings.path("uci-basic-hand").toString();
    List<String[]> summary =
        summary(study(InstalledWeka.get(), "enhanced-features", "-data", data));
    assertEquals(120, summary.size());
    double distance =
        summary.stream()
            .mapToDouble(row -> Math.abs(Double.parseDouble(row[3]) - Double.parseDouble(row[5])))
            .average()
            .orElseThrow();
    assertTrue("mean distance " + distance, distance <= 2);
    assertTrue(accuracy(summary, "paper", BEST, "LDA") >= 96);
  }

  @Test
  public void theNetworkStudyReachesNinetyOnTheRealRecordings() throws Exception {
    String data = RealRecordings.path("uci-gestures.zip").toString();
    Path out =
        study(
            InstalledWeka.get(),
            "dwt-networks",
            "-data",
            data,
            "-protocol",
            "paper",
            "-features",
            "cd3",
            "-classifiers",
            "pattern");
    assertTrue(accuracy(summary(out), "paper", "cd3", "pattern") >= 90);
  }

  @Test
  public void theRecommendedPipelineBeatsTheBaselineOnRealRepetitions() throws Exception {
    String data = RealRecordings.path("ninapro/DB5").toString();
    List<String[]> summary =
        summary(
            study(InstalledWeka.get(), "recommended", "-data", data, "-protocol", "by-repetition"));
    assertTrue(
        accuracy(summary, "by-repetition", "recommended", "LDA+SVM")
            >= accuracy(summary, "by-repetition", "baseline", "LDA") + 8);
  }

  @Test
  public void theFlowAndTheExperimentRepeatTheStudyOnTheNewestWeka() throws Exception {
    assertRepeated(InstalledWeka.get());
  }

  @Test
  public void theFlowAndTheExperimentRepeatTheStudyOnTheOldestWeka() throws Exception {
    assertRepeated(InstalledWeka.get(true, false));
  }

  @Test
  public void bothWekasGiveTheSameSummaryOnTheOtherJava() throws Exception {
    Set<String> summaries = new HashSet<>();
    for (InstalledWeka weka :
        List.of(
            InstalledWeka.get(false, true), InstalledWeka.get(true, true), InstalledWeka.get())) {
      summaries.add(
          Files.readString(
              study(weka, "enhanced-features", "-features", BEST).resolve("summary.csv")));
    }
    assertEquals(1, summaries.size());
  }

  @Test
  public void aFailedCellIsReportedAndFailsTheCommand() throws Exception {
    Path data = folder.newFile("short.csv").toPath();
    Files.writeString(
        data, "emg,label\n" + ("10,a\n-20,a\n".repeat(20) + "30,b\n-40,b\n".repeat(20)).repeat(4));
    Path out = folder.newFolder().toPath();
    Outcome outcome =
        InstalledWeka.get()
            .run(
                ".EmgStudy",
                "analysis-windows",
                "-data",
                data.toString(),
                "-rate",
                "1000",
                "-features",
                "C2",
                "-out",
                out.toString());
    assertEquals(1, outcome.exitCode());
    assertContains(outcome.err(), "8 cells failed", "shorter than the window");
    assertFalse(outcome.err().contains("\tat "));
    assertContains(Files.readString(out.resolve("summary.csv")), "paper,C2,KNN,,,");
    assertContains(Files.readString(out.resolve("report.html")), "Failed, and left out");
  }

  private void assertRepeated(InstalledWeka weka) throws Exception {
    Path out =
        study(weka, "enhanced-features", "-features", "MAV," + BEST, "-classifiers", "LDA,KNN");
    double accuracy = accuracy(summary(out), "paper", BEST, "LDA");
    weka.java("weka.knowledgeflow.FlowRunner", out.resolve("flow.kf").toString());
    assertEquals(accuracy, ShippedExamplesTest.flowAccuracy(out.resolve("flow-paper.txt")), 0.005);

    Path arff = out.resolve("results.arff");
    List<String> expected = ExperimentResults.accuracies(ExperimentResults.read(arff));
    Files.delete(arff);
    weka.java("weka.experiment.Experiment", "-l", out.resolve("experiment.xml").toString(), "-r");
    Instances results = ExperimentResults.read(arff);
    assertEquals(expected, ExperimentResults.accuracies(results));
    String column = String.valueOf(results.attribute("Percent_correct").index() + 1);
    Outcome test =
        weka.java(
            "weka.experiment.PairedCorrectedTTester",
            "-t",
            arff.toString(),
            "-D",
            "1",
            "-R",
            "2",
            "-F",
            "3",
            "-G",
            "4-6",
            "-c",
            column,
            "-b",
            "1");
    assertContains(test.out(), Text.format("%.2f", accuracy), BEST + " with LDA");
  }

  private Path study(InstalledWeka weka, String name, String... options) throws Exception {
    Path out = folder.newFolder().toPath().resolve("résultats 1");
    Outcome outcome =
        weka.run(
            Stream.concat(
                    Stream.of(".EmgStudy", name, "-out", out.toString()), Arrays.stream(options))
                .toArray(String[]::new));
    assertEquals(outcome.toString(), 0, outcome.exitCode());
    assertContains(outcome.out(), "done (100%)");
    assertFalse(outcome.toString(), outcome.toString().contains("could not be drawn"));
    for (String file :
        List.of("summary.csv", "results.arff", "experiment.xml", "flow.kf", "report.html")) {
      assertTrue(file, Files.size(out.resolve(file)) > 0);
    }
    return out;
  }

  private static List<String[]> summary(Path out) throws IOException {
    return Files.readAllLines(out.resolve("summary.csv")).stream()
        .skip(1)
        .map(line -> line.split(",", -1))
        .toList();
  }

  private static double accuracy(List<String[]> summary, String... cell) {
    return summary.stream()
        .filter(row -> Arrays.equals(cell, Arrays.copyOf(row, 3)))
        .mapToDouble(row -> Double.parseDouble(row[3]))
        .findFirst()
        .orElseThrow();
  }
}
