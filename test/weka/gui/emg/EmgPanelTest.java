package weka.gui.emg;

import static emg.testing.Messages.assertContains;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeFalse;

import emg.Text;
import emg.signal.Trial;
import emg.signal.TrialId;
import java.awt.GraphicsEnvironment;
import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.BeforeClass;
import org.junit.Test;
import weka.classifiers.emg.PseudoLinearLDA;
import weka.classifiers.emg.WindowedClassifier;
import weka.core.Instances;
import weka.core.converters.ConverterUtils.DataSource;
import weka.core.converters.EmgLoader;
import weka.emg.Installation;
import weka.emg.study.Studies;
import weka.emg.testing.InstalledWeka;
import weka.emg.testing.Tables;
import weka.gui.emg.walk.Walk;

/**
 * Judges a {@link Walk} through the tab in a real Explorer and Workbench, with the installed zip.
 */
public class EmgPanelTest {
  private static Path folder;
  private static Map<String, String> seen;
  private static Map<String, String> workbench;
  private static List<Trial> trials;

  @BeforeClass
  public static void walkThroughBothWindows() throws Exception {
    assumeFalse("needs a display", GraphicsEnvironment.isHeadless());
    EmgLoader loader = new EmgLoader();
    loader.setSource(Installation.simulatedRecordings().toFile());
    trials = loader.trials().trials();
    folder = Files.createTempDirectory("tab");
    Files.writeString(
        folder.resolve("no-rate.csv"),
        IntStream.range(0, 500)
            .mapToObj(i -> Math.sin(i * i) + ",0.5\n")
            .collect(Collectors.joining("", "biceps,triceps\n", "")));
    Files.writeString(
        folder.resolve("flowers.arff"),
        "@relation flowers\n@attribute petal numeric\n@attribute kind {a,b}\n@data\n1,a\n2,b\n");
    Files.writeString(folder.resolve("trials.arff"), Tables.noise(6, 100, 1).toString());
    Files.writeString(
        folder.resolve("ids.arff"),
        "@relation ids\n"
            + "@attribute subject string\n"
            + "@attribute x numeric\n"
            + "@attribute kind {a,b}\n"
            + "@data\n"
            + "p,0,a\n"
            + "p,1,a\n"
            + "p,8,b\n"
            + "p,9,b\n"
            + "q,0,a\n"
            + "q,1,a\n"
            + "q,8,b\n"
            + "q,9,b\n");
    writeOddRecordings();
    ApplyFiles.write(folder, trials);
    seen = Walks.run("explorer", "weka", folder);
    workbench = Walks.run("workbench", "weka-oldest", folder);
  }

  @Test
  public void listsEveryTrialBySubjectRepetitionAndMovement() {
    assertContains(seen.get("summary"), trials.size() + " simulated trials", "1000 Hz");
    String[] rows = seen.get("trials").split(";");
    assertEquals(trials.size(), rows.length);
    for (int t = 0; t < rows.length; t++) {
      Trial trial = trials.get(t);
      assertContains(
          rows[t],
          String.join(",", trial.id().subject(), trial.id().repetition(), trial.movement()));
    }
  }

  @Test
  public void savesADifferentPictureOfEachView() throws Exception {
    Set<Integer> pictures = new HashSet<>();
    for (String view :
        List.of("Channels", "Spectrum", "Spectrogram", "DWT bands", "Scalogram", "Filter")) {
      BufferedImage image = ImageIO.read(folder.resolve(view + ".png").toFile());
      int[] pixels =
          image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
      long coloured =
          Arrays.stream(pixels).filter(rgb -> (rgb & 0xFF) != (rgb >> 16 & 0xFF)).count();
      assertTrue(view + " shows no data", coloured > pixels.length / 200);
      assertTrue(view + " repeats another view", pictures.add(Arrays.hashCode(pixels)));
    }
  }

  @Test
  public void wheelZoomsInAndTheButtonBackOut() {
    double seconds = trials.get(0).signal().length() / trials.get(0).signal().rate();
    assertEquals(seconds, Double.parseDouble(seen.get("whole")), 1e-9);
    assertEquals(seconds * 0.8, Double.parseDouble(seen.get("zoomed")), 1e-9);
    assertEquals(seconds, Double.parseDouble(seen.get("restored")), 1e-9);
  }

  @Test
  public void extractedFeaturesReachPreprocess() throws Exception {
    assertContains(seen.get("sent"), trials.size() + " rows");
    assertMeanAbsoluteValues(table("features.arff"));
  }

  @Test
  public void perspectiveInTheOldestWorkbenchSendsTheSameFeatures() throws Exception {
    assertMeanAbsoluteValues(table("workbench.arff"));
  }

  @Test
  public void everyStudyHasATemplateThatOpens() {
    List<String> templates =
        workbench.keySet().stream().filter(key -> key.startsWith("template EMG: ")).toList();
    assertEquals(Studies.ALL.size(), templates.size());
    templates.forEach(title -> assertEquals(title, "opens", workbench.get(title)));
  }

  @Test
  public void accuracyByRepetitionIsThatOfAPlainLoop() throws Exception {
    assertContains(
        seen.get("by-repetition"),
        accuracy(
            (tested, other) ->
                other.subject().equals(tested.subject())
                    && !other.repetition().equals(tested.repetition())));
  }

  @Test
  public void accuracyBySubjectIsThatOfAPlainLoop() throws Exception {
    assertContains(
        seen.get("by-subject"),
        accuracy((tested, other) -> !other.subject().equals(tested.subject())));
    assertEquals(
        trials.stream().map(trial -> trial.id().subject()).distinct().toList(),
        Stream.of(seen.get("folds").split(";")).map(row -> row.split(",")[0]).toList());
  }

  @Test
  public void evaluatesATableWithIdsFromPreprocess() {
    assertEquals("100.0% of 8 rows correct", seen.get("of-table"));
  }

  @Test
  public void followsTrialsInPreprocessAndIgnoresOtherData() {
    assertEquals(seen.get("summary"), seen.get("after-flowers"));
    assertContains(seen.get("followed"), "6 trials", "3 movements", "2 channels");
  }

  @Test
  public void asksForAMissingRateAndFlagsAFlatChannel() {
    assertContains(seen.get("asked"), "1 trial", "250 Hz");
    assertEquals("triceps is flat", seen.get("flaws"));
  }

  @Test
  public void importDialogShowsRolesAboveTheFirstRowsAndCountsTheTrials() {
    assertContains(seen.get("columns"), "channel,channel,", ";11,-7,1;");
    assertEquals("1,1,1.00,1;2,1,1.00,1", seen.get("by-class"));
  }

  @Test
  public void changedRolesAreSavedAsAManifestThatOpensWithoutTheDialog() throws Exception {
    assertEquals(seen.get("asked"), seen.get("after-cancel"));
    assertEquals("odd.emg: 2 trials, 2 movements, 1 channel, 100 Hz", seen.get("manifest"));
    assertContains(Files.readString(folder.resolve("odd.emg")), "path = odd.csv", "label = phase");
  }

  @Test
  public void folderGetsAPatternFromItsNamesAndAStrayFileIsExcluded() {
    assertEquals("{subject}/{class}_{repetition}.csv", seen.get("pattern"));
    assertContains(seen.get("files"), "ben/open_2.csv,ben,open,2;");
    assertContains(seen.get("stray"), "-exclude 'ben/sums_1.csv'");
    assertEquals(
        "takes: 8 trials, 2 subjects, 2 movements, 2 channels, 100 Hz", seen.get("folder"));
    assertEquals("ben/sums_1.csv", seen.get("reopened"));
  }

  @Test
  public void showsTrialsThatPreprocessHadBeforeTheFirstLook() {
    assertContains(seen.get("first-look"), "From Preprocess: 6 trials");
    assertEquals(seen.get("first-look"), workbench.get("first-look"));
  }

  @Test
  public void editInPreprocessOpensATrialTable() {
    assertEquals("100 samples (signal 1)", seen.get("edit-cell"));
    assertContains(seen.get("edited"), "5 trials", "2 channels");
  }

  @Test
  public void historyNamesTheRecordingsAndSettingsOfEachRow() {
    String[] rows = seen.get("history").split("%\\.;");
    assertContains(rows[0], "simulated.emg", "TimeDomainFeatures", "one repetition out");
    assertContains(rows[1], "simulated.emg", "PseudoLinearLDA", "one subject out");
  }

  @Test
  public void absentMovementsAreScrolledPastOrLeftOut() {
    assertEquals("=== Summary ===", seen.get("classify"));
    assertEquals("3", seen.get("classes"));
  }

  @Test
  public void savedModelIsTheEvaluatedPipelineWhateverTheFieldsSayLater() {
    assertContains(
        WindowedClassifier.load(folder.resolve("hand.model")).toString(),
        "FeatureUnion",
        "windows of 250ms");
    assertContains(seen.get("pooled"), "has learned them all");
  }

  @Test
  public void eachMismatchHasARemedyThatWorks() {
    assertContains(seen.get("other-names"), "ch1, ch2, ch3, ch4", "a, b, c, d");
    assertContains(seen.get("other-rate"), "1000 Hz", "2000 Hz");
    assertContains(seen.get("resampled"), "no labels");
    assertContains(seen.get("other-unit"), "-unit", "Import options…");
    assertEquals(seen.get("plain-score"), seen.get("converted"));
    assertContains(seen.get("no-model"), "not a whole Weka model");
  }

  @Test
  public void applyPageExportsAndScoresAsTheCommandDoes() throws Exception {
    String[] words = {
      ".EmgPredict",
      "-model",
      folder.resolve("hand.model").toString(),
      "-data",
      folder.resolve("cued.emg").toString(),
      "-stream",
      "-vote",
      "3",
      "-reject",
      "0.7"
    };
    String csv = InstalledWeka.get().run(words).out();
    assertEquals(csv, Files.readString(folder.resolve("decisions.csv")));
    List<String[]> kept =
        csv.lines().skip(1).map(line -> line.split(",")).filter(row -> !row[2].isEmpty()).toList();
    long right = kept.stream().filter(row -> row[2].equals(row[5])).count();
    assertContains(seen.get("score"), Text.format("accuracy %.2f%%", 100.0 * right / kept.size()));
  }

  @Test
  public void errorIsAPlainDialog() {
    assertContains(seen.get("error"), "absent.csv");
    assertFalse(seen.get("error"), seen.get("error").contains("Exception"));
  }

  @Test
  public void studyWritesItsReportAndShowsItsSummary() throws Exception {
    assertContains(seen.get("study"), "simulated", "% correct");
    assertContains(Files.readString(folder.resolve("study/report.html")), "data:image/svg+xml");
    List<String> lines = Files.readAllLines(folder.resolve("study/summary.csv"));
    String protocol = lines.get(1).split(",")[0];
    List<String[]> cells =
        lines.stream()
            .map(line -> line.split(","))
            .filter(cell -> cell[0].equals(protocol))
            .toList();
    assertEquals(cells.size(), seen.get("study-table").split(";").length);
    for (String[] cell : cells) {
      assertContains(seen.get("study-table"), cell[1] + " with " + cell[2] + "," + cell[3]);
    }
  }

  /**
   * A file whose labels have an unusual heading, and a folder with a table that is no recording.
   */
  private static void writeOddRecordings() throws Exception {
    Random random = new Random(1);
    List<String> rows = new ArrayList<>(List.of("11,-7"));
    while (rows.size() < 200) {
      rows.add(random.nextInt(-99, 99) + "," + random.nextInt(-99, 99));
    }
    List<String> labelled =
        IntStream.range(0, rows.size()).mapToObj(i -> rows.get(i) + "," + (1 + i / 100)).toList();
    Files.writeString(
        folder.resolve("odd.csv"), "left,<html><b>right,phase\n" + String.join("\n", labelled));
    for (String subject : List.of("anna", "ben")) {
      Path own = Files.createDirectories(folder.resolve("takes").resolve(subject));
      for (String name : List.of("fist_1", "fist_2", "open_1", "open_2")) {
        Collections.shuffle(rows, random);
        Files.write(own.resolve(name + ".csv"), rows);
      }
    }
    Files.writeString(folder.resolve("takes/ben/sums_1.csv"), "4,-1,7\n-2,8,3\n5,-3,-6\n1,2,9\n");
  }

  private static void assertMeanAbsoluteValues(Instances table) {
    assertEquals(trials.size(), table.size());
    for (int t = 0; t < trials.size(); t++) {
      double expected =
          Arrays.stream(trials.get(t).signal().channel(0)).map(Math::abs).average().orElseThrow();
      assertEquals(expected, table.get(t).value(table.attribute("ch1_MAV")), 1e-6);
      assertEquals(trials.get(t).movement(), table.get(t).stringValue(table.classIndex()));
    }
  }

  /** Classifies each trial by a model of the trials that may train it. */
  private static String accuracy(BiPredicate<TrialId, TrialId> mayTrain) throws Exception {
    Instances table = table("features.arff");
    int correct = 0;
    for (int t = 0; t < trials.size(); t++) {
      TrialId tested = trials.get(t).id();
      Instances training = new Instances(table, 0);
      IntStream.range(0, trials.size())
          .filter(other -> mayTrain.test(tested, trials.get(other).id()))
          .forEach(other -> training.add(table.get(other)));
      PseudoLinearLDA model = new PseudoLinearLDA();
      model.buildClassifier(training);
      correct += model.classifyInstance(table.get(t)) == table.get(t).classValue() ? 1 : 0;
    }
    return Text.format(
        "%.1f%% of %d simulated trials", 100.0 * correct / trials.size(), trials.size());
  }

  private static Instances table(String name) throws Exception {
    Instances table = DataSource.read(folder.resolve(name).toString());
    table.setClassIndex(table.numAttributes() - 1);
    return table;
  }
}
