package weka.emg.study;

import static emg.testing.Messages.assertContains;
import static emg.testing.Messages.assertError;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertTrue;

import emg.signal.DataSet;
import emg.testing.RealRecordings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import weka.core.Utils;
import weka.core.converters.EmgLoader;
import weka.emg.Installation;
import weka.emg.Options;
import weka.emg.grid.Cell;
import weka.emg.study.design.DataFacts;
import weka.emg.study.design.Design;

public class EmgStudyTest {
  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void theGridsHaveThePapersSizes() throws Exception {
    DataFacts facts = ShippedExamples.simulated();
    assertEquals(
        List.of(120, 12, 312, 120, 96),
        Studies.ALL.stream()
            .limit(5)
            .map(study -> study.design(facts, 1, 1).grid().cells().size())
            .toList());
  }

  @Test
  public void publishedFiguresAndExercisesApplyOnlyToAPapersOwnData() throws Exception {
    assertDeclared("spectrogram-windows", DataSet.NINAPRO_DB4, "s1", "B*,C*", 91.29);
    assertDeclared("spectrogram-windows", DataSet.NINAPRO_DB5, "s1", "", Double.NaN);
    assertDeclared("analysis-windows", DataSet.NINAPRO_DB2, "/data/DB2_s1", "B*", 97.67);
    assertDeclared("analysis-windows", DataSet.NINAPRO_DB2, "/data/db3/s1", "B*", 82.63);
    assertDeclared("analysis-windows", DataSet.NINAPRO_DB2, "/data/DB7", "B*", Double.NaN);
  }

  /** The expected figures are the papers', or the means of their subjects' figures. */
  private static void assertDeclared(
      String study, DataSet dataSet, String path, String movements, double published)
      throws IOException {
    DataFacts any = ShippedExamples.simulated();
    DataFacts facts =
        new DataFacts(
            path,
            "data",
            dataSet,
            false,
            any.subjects(),
            any.channels(),
            List.of("B1", "C1"),
            any.repetitions(),
            any.example());
    Design design = Studies.named(study).design(facts, 1, 1);
    List<Cell> headline = design.headline(design.grid());
    assertEquals(movements, design.movements());
    assertEquals(published, design.published().of(headline.get(0)), 0);
    assertTrue(Double.isNaN(design.published().of(headline.get(1))));
  }

  @Test
  public void simulatedResultsAreMarkedAndNeverSetBesidePublishedOnes() throws Exception {
    Path out = run("enhanced-features", "-features MAV,EMAV -classifiers lda");
    List<String> summary = Files.readAllLines(out.resolve("summary.csv"));
    assertEquals("protocol,features,classifier,accuracy,sd,published,counted,mark", summary.get(0));
    assertTrue(
        summary.get(1),
        summary.get(1).matches("paper,MAV,LDA,\\d+\\.\\d\\d,\\d+\\.\\d\\d,,trials,"));
    String report = Files.readString(out.resolve("report.html"));
    assertContains(
        report,
        "Simulated recordings",
        "Table II",
        "p = ",
        "Confusion matrix",
        "data:image/svg+xml");
    assertFalse(report.contains("<th>published") || report.contains("http"));
  }

  @Test
  public void everyStudyWritesItsOwnSections() throws Exception {
    assertReport(
        "spectrogram-windows",
        "-subjects *1,*2",
        "Accuracy by subject",
        "Time to extract",
        "Spectrograms of one trial",
        "by-repetition");
    assertReport(
        "wavelet-families",
        "-subjects *1,*2 -features \"dwt sym4 2 MAV,dwt sym4 2 WL,cwt mexh 8 WL\"",
        "Table 3",
        "Table 4",
        "scalogram",
        "near copies");
    assertReport(
        "dwt-networks",
        "-features \"cd3,cd3 noise\" -classifiers pattern,LDA",
        "validation rows",
        "Specificity",
        "training curve",
        "by-subject",
        "names no window");
    assertReport(
        "analysis-windows",
        "-subjects *1 -features C1,C2,ZC -classifiers KNN",
        "testing on repetitions 2 and 5",
        "Table 3",
        "are assumed");
  }

  @Test
  public void usersTextStaysTextInTheReport() throws Exception {
    Path data = folder.newFolder("a&b").toPath();
    Random random = new Random(1);
    StringBuilder text = new StringBuilder("emg,label\n");
    for (int i = 0; i < 800; i++) {
      text.append(50 * random.nextGaussian()).append(i / 100 % 2 == 0 ? ",<script>\n" : ",open\n");
    }
    Files.writeString(data.resolve("one.csv"), text);
    String report =
        Files.readString(
            run("enhanced-features", "-features MAV -classifiers LDA -rate 1000 -data " + data)
                .resolve("report.html"));
    assertContains(report, "&lt;script&gt;", "a&amp;b");
    assertFalse(report.contains("<script>") || report.contains("Simulated"));
  }

  @Test
  public void aSavedTrialTableGivesWhatItsRecordingsGive() throws Exception {
    EmgLoader loader = new EmgLoader();
    loader.setFile(Installation.simulatedRecordings().toFile());
    Path arff =
        Files.writeString(
            folder.getRoot().toPath().resolve("trials.arff"), loader.getDataSet().toString());
    String part = "-features MAV -classifiers LDA -subjects *1,*3";
    Path saved = run("enhanced-features", part + " -data " + arff);
    assertEquals(
        Files.readString(run("enhanced-features", part).resolve("summary.csv")),
        Files.readString(saved.resolve("summary.csv")));
    assertContains(Files.readString(saved.resolve("report.html")), "Simulated recordings");
    assertError(
        () -> run("enhanced-features", "-rate 5 -data " + arff),
        "-rate does not apply to a saved table");
    Files.writeString(arff, "@relation r\n@attribute x numeric\n@data\n1\n");
    assertError(
        () -> run("enhanced-features", "-data " + arff), "trials.arff", "holds no EMG trials");
  }

  @Test
  public void aManifestsChoiceOfMovementsOverridesTheStudys() throws Exception {
    Path manifest = folder.newFile("two.emg").toPath();
    Files.writeString(
        manifest,
        "path = "
            + RealRecordings.path("uci-gestures.zip")
            + "\nsubjects = *1\nmovements = fist,rest\n");
    Path out =
        run("dwt-networks", "-protocol paper -features cd3 -classifiers LDA -data " + manifest);
    String report = Files.readString(out.resolve("report.html"));
    assertContains(report, "<th>fist</th>");
    assertFalse(report.contains("<th>wrist_flexion</th>"));
  }

  @Test
  public void resultsAreNotWrittenAmongTheRecordings() throws Exception {
    Path data = folder.getRoot().toPath();
    Files.writeString(data.resolve("one.csv"), "emg,label\n10,a\n-20,a\n30,b\n-40,b\n");
    assertError(() -> run("enhanced-features", "-rate 1000 -data " + data), "among the recordings");
  }

  @Test
  public void mistakesNameTheValidValues() {
    assertError(() -> run("enhanced", ""), "enhanced-features, spectrogram-windows");
    assertError(() -> run("enhanced-features", "-classifiers J48"), "KNN, LDA, SVM, NB");
    assertError(() -> run("enhanced-features", "-feature MAV"), "-features", "-rate");
    assertError(
        () -> run("analysis-windows", "-features ZC -classifiers DT"), "no chosen feature set");
  }

  private void assertReport(String study, String options, String... parts) throws Exception {
    String report = Files.readString(run(study, options).resolve("report.html"));
    assertContains(report, parts);
    assertFalse(report.contains("class=\"problem\"") || report.contains(">NaN"));
  }

  private Path run(String study, String words) throws Exception {
    Path out = folder.newFolder().toPath();
    StudyOptions options = new StudyOptions();
    EmgLoader loader = new EmgLoader();
    Options.setAll(Utils.splitOptions(words + " -out " + out), options, loader);
    assertNull(new StudyRun(Studies.named(study), options, loader).run(progress -> {}).failure());
    return out;
  }
}
