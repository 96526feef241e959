package weka.emg.study;

import static emg.testing.Messages.assertContains;
import static emg.testing.Messages.assertError;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotNull;
import static org.junit.Assert.assertTrue;
import static weka.emg.study.StudyFolder.DATA;
import static weka.emg.study.StudyFolder.LDA;
import static weka.emg.study.StudyFolder.MAV;

import emg.Text;
import emg.testing.Reference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;
import weka.core.SerializationHelper;
import weka.emg.study.design.DataFacts;
import weka.emg.study.design.Design;
import weka.emg.study.design.Study;
import weka.emg.study.file.StudyFile;
import weka.emg.testing.Angles;
import weka.emg.testing.ExperimentResults;
import weka.experiment.GridResultProducer;

public class StudyFileTest {
  @Rule public final StudyFolder folder = new StudyFolder();

  @Test
  public void sweepsJoinTheNamesAndPrepareComesFirst() throws Exception {
    folder.record("ann_day1", "ann_day2");
    String text =
        "\uFEFF# My question\r\n"
            + DATA
            + """
            prepare = BandPass -low {5 10} -high 90 | Notch -frequency 50
            features td = TimeDomainFeatures -features {MAV,WL} {-log ""} -window 100ms
            classifier kNN = IBk -K {1 3}
            protocol next/day = -group session -train-groups day1 -test-groups day2 -per-subject
            classifiers for td 10 MAV+WL none = kNN 3
            against = td 10 MAV+WL log with kNN 3
            """;
    assertContains(folder.run(text).lead().get(0), "td 10 MAV+WL log with kNN 3 (next/day)");
    assertEquals(7, folder.cells().size());
    assertEquals("next/day,td 5 MAV+WL log,kNN 1", folder.cells().get(0));
    assertContains(
        folder.read("report.html"),
        "BandPass -low 10 -high 90 | Notch",
        "The effect of low",
        "The effect of K",
        "one pair, no test");

    String summary = folder.read("summary.csv");
    String copy = folder.read("as-run.study");
    folder.run(StudyFile.read(folder.path("out/as-run.study")).study());
    assertEquals(summary, folder.read("summary.csv"));
    assertEquals(copy, folder.read("as-run.study"));
  }

  @Test
  public void withoutAProtocolWhateverEverySubjectHasIsHeldOut() throws Exception {
    folder.record("ann_day1");
    assertProtocols("by-repetition");
    folder.record("ann_day2", "ben_day1");
    assertProtocols("by-repetition", "by-subject");
    assertContains(folder.read("report.html"), "not every subject has two");
    folder.record("ben_day2");
    assertProtocols("by-repetition", "by-session", "by-subject");
  }

  @Test
  public void theCommandsDataAndLoaderOptionsOverrideTheFiles() throws Exception {
    folder.record("ann_day1", "ben_day1");
    folder.run(
        DATA.replace("takes", "elsewhere") + MAV + LDA,
        "-data",
        folder.path("takes").toString(),
        "-rate",
        "400",
        "-subjects",
        "ben");
    assertContains(
        folder.saved("methods.txt"),
        "1 subject, with 2 channels at 400 Hz: 8 trials of 2 movements");
  }

  @Test
  public void everyMistakeNamesItsLineAndNothingIsWritten() throws Exception {
    folder.record("ann_day1", "ann_day2");
    String[][] mistakes = {
      {"clasifier x = J48", "Use one of: title, data"},
      {"just words", "key = value"},
      {"features = TimeDomainFeatures", "needs a name"},
      {"classifiers tree = J48", "'classifier NAME = ...'"},
      {"data = other", "more than once"},
      {"features MAV = CovarianceFeatures", "taken in line 3"},
      {"features x = TimeDomainFeature", "no filter called"},
      {"features x = Discretize", "Write the whole name"},
      {"features x = PseudoLinearLDA", "is no filter"},
      {"features x = TimeDomainFeatures -windw 1s", "'-windw' is not an option"},
      {"features x = TimeDomainFeatures -window {1s, 2s}", "by spaces"},
      {"features x = TimeDomainFeatures -window {1s 2s", "no partner"},
      {"features x = Notch | | TimeDomainFeatures", "name is missing"},
      {"classifier x = weka.classifiers.trees.J48 -nonsense", "-nonsense"},
      {"classifier x = IBk -A \"open", "not closed"},
      {"protocol x = -group day", "Use one of"},
      {"against = mav with SVM", "mav with LDA"},
      {"classifiers for mav = SVM", "Use one of: LDA"},
      {"prepare = BandPass -high 450", "200 Hz"},
      {"features x = TimeDomainFeatures -window {100ms 9s}", "window"},
      {"features x = Notch", "End the line with a feature filter"},
      {"classifier x = LinearRegression", "-targets"},
      {"protocol x = -group session -test-groups day3", "day3"},
      {"protocol x = -group-by position", "position"},
      {"protocol x = -group subject", "only one subject"}
    };
    for (String[] mistake : mistakes) {
      assertError(
          () -> folder.run(DATA + MAV + LDA + mistake[0]), "my.study, line 5: ", mistake[1]);
    }
    assertError(() -> folder.run("a\n" + MAV + "b"), "line 1", "line 3");
    assertError(() -> folder.run(DATA + MAV), "no classifier line");
    assertError(() -> folder.run(MAV + LDA), "no data line");
    assertError(() -> folder.run("data = absent\n" + MAV + LDA), "line 1", "does not exist");
    assertFalse(Files.exists(folder.path("out")));
  }

  @Test
  public void everyBuiltInStudyIsWrittenOutAsItself() throws Exception {
    DataFacts facts = ShippedExamples.simulated();
    for (Study study : Studies.ALL) {
      Path file = folder.path(study.name() + ".study");
      folder.run(study, "-write", file.toString(), "-seed", "3");
      Design built = study.design(facts, 3, 1);
      Design read = StudyFile.read(file).study().design(facts, 1, 1);
      assertEquals(study.name(), settings(built), settings(read));
      assertEquals(built.headline(built.grid()).toString(), read.headline(read.grid()).toString());
      assertEquals(built.assumptions(), read.assumptions());
    }
    assertError(
        () -> folder.run(Studies.ALL.get(0), "-write", folder.write("mine", "x").toString()),
        "left alone");
  }

  @Test
  public void burstsLabelARecordingThatHasNoLabels() throws Exception {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder("ch1,ch2\n");
    for (int i = 0; i < 17 * 300; i++) {
      int stretch = i / 300 % 4;
      text.append(
          Text.format(
              "%.2f,%.2f\n",
              random.nextGaussian() * (stretch == 1 ? 90 : 3),
              random.nextGaussian() * (stretch == 3 ? 90 : 3)));
    }
    folder.write("a.csv", text.toString());
    String study = "data = a.csv\nloader = -rate 200\n" + MAV + LDA;
    assertError(() -> folder.run(study), "no labels", "prepare = Bursts -labels fist,open");
    folder.run(study + "prepare = Bursts -labels fist,open");
    assertEquals(List.of("by-repetition,mav,LDA"), folder.cells());
    assertContains(folder.saved("methods.txt"), "8 trials of 2 movements");
  }

  @Test
  public void aRegressionHasScikitLearnsRSquared() throws Exception {
    folder.write("angles.bsi", "");
    SerializationHelper.write(
        folder.path("angles.bsi").toString(), Angles.table(Angles.reference()));
    String study =
        """
        data = angles.bsi
        features own = AllFilter
        classifier ridge = WindowedRegressor -F "TimeDomainFeatures -features MAV,WL -log -window 50ms -step 10ms"
        protocol second = -group repetition -test-groups 2
        """;
    assertContains(folder.run(study).lead(), "R-squared");
    double wrist = Reference.rows("regression.tsv").get(2).values()[0];
    double elbow = Reference.rows("regression.tsv").get(3).values()[0];
    assertArrayEquals(
        new double[] {elbow, wrist},
        folder.numbers("02-ranking-second", "own with ridge", 2),
        1e-4 * Math.abs(elbow));
    assertContains(
        folder.read("summary.csv"),
        "published,r2,r2_sd",
        Text.format("ridge,,,,%.4f,", (wrist + elbow) / 2));
    assertError(() -> folder.run(study + LDA), "line 5", "Choose a regressor");
  }

  @Test
  public void aRegressionPoolsSubjectsOrKeepsThemApart() throws Exception {
    for (int trial = 0; trial < 6; trial++) {
      String subject = trial < 3 ? "ann" : "ben";
      folder.write(
          "takes/" + subject + "_" + trial % 3 + ".csv",
          Angles.csv(Angles.of(subject, trial, 1500, true)));
    }
    folder.run(
        "data = takes\n"
            + "loader = -rate 200 -pattern {subject}_{repetition}.csv -targets wrist,elbow\n"
            + "features mav = TimeDomainFeatures -features MAV -log -window {50ms 200ms}\n"
            + "classifier line = LinearRegression");
    for (String protocol : List.of("by-repetition", "by-subject")) {
      assertTrue(folder.numbers("ranking-" + protocol, "mav 200ms with line", 1)[0] > 0.9);
      assertTrue(folder.numbers("tests-" + protocol, "mav 200ms with line", 1)[0] > 0);
    }
    assertNotNull(ExperimentResults.read(folder.path("out/results.arff")).attribute("R_squared"));
  }

  private void assertProtocols(String... names) throws Exception {
    folder.run(DATA + MAV + LDA);
    assertEquals(Stream.of(names).map(name -> name + ",mav,LDA").toList(), folder.cells());
  }

  private static List<String> settings(Design design) {
    return List.of(GridResultProducer.of(design.grid().part("", "", "")).getOptions());
  }
}
