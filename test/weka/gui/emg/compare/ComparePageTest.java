package weka.gui.emg.compare;

import static emg.testing.Messages.assertContains;
import static org.junit.Assert.assertEquals;
import static org.junit.Assume.assumeFalse;
import static weka.gui.emg.compare.StudyTicks.CLASSIFIER;
import static weka.gui.emg.compare.StudyTicks.FEATURES;
import static weka.gui.emg.compare.StudyTicks.PROTOCOL;
import static weka.gui.emg.compare.StudyTicks.WINDOWS;

import emg.signal.TrialSet;
import java.awt.GraphicsEnvironment;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import weka.core.converters.EmgLoader;
import weka.emg.Installation;
import weka.emg.TrialTable;
import weka.emg.study.StudyOptions;
import weka.emg.study.StudyRun;
import weka.emg.study.file.StudyFile;
import weka.emg.study.file.StudyText;
import weka.emg.testing.Angles;
import weka.emg.testing.Tables;
import weka.gui.emg.Walks;

public class ComparePageTest {
  private static final Path FILE = Path.of("my.study");

  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  @Test
  public void thePageTheExperimenterAndTheCommandGiveTheSameFigures() throws Exception {
    assumeFalse("needs a display", GraphicsEnvironment.isHeadless());
    Path folder = temporary.getRoot().toPath();
    Files.writeString(folder.resolve("trials.arff"), Tables.noise(18, 500, 1).toString());
    Map<String, String> seen = Walks.run("compare", "weka-oldest", folder);
    assertEquals("3", seen.get("clicks"));
    assertContains(
        seen.get("first"),
        "Simulated",
        "MAV 250ms with LDA against hudgins 250ms with LDA",
        "t(2) = ");
    assertContains(seen.get("mistake"), "mine.study, line ", "Nonsense");
    assertEquals("a loader, a note and six rows of five", "32", seen.get("steps"));
    assertContains(seen.get("of-table"), "against hudgins 250ms");

    Path ran = folder.resolve("emg-results/compare-simulated/run-2");
    assertEquals(
        "the Experimenter leaves the comparison's results alone",
        List.of("experimenter-results.arff", "results.arff"),
        Arrays.stream(ran.toFile().list())
            .filter(name -> name.endsWith(".arff"))
            .sorted()
            .toList());

    Path out = folder.resolve("command");
    StudyOptions options = new StudyOptions();
    options.setOut(out.toString());
    new StudyRun(StudyFile.read(folder.resolve("mine.study")).study(), options, new EmgLoader())
        .run(any -> {});
    List<String> lines = Files.readAllLines(out.resolve("summary.csv"));
    assertEquals(7, lines.size());
    assertEquals(lines, Files.readAllLines(ran.resolve("summary.csv")));
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split(",");
      assertContains(seen.get("ranking"), cells[1] + " with LDA," + cells[3] + ",");
      assertContains(seen.get("experimenter"), cells[1] + " with LDA", cells[3]);
    }
  }

  @Test
  public void everyOfferIsAValidLine() throws Exception {
    for (TrialSet set : List.of(simulated(), TrialTable.read(Angles.table(Angles.reference())))) {
      StudyTicks draft = StudyTicks.first().on("x", "", set);
      int cells = 1;
      for (String key : List.of(FEATURES, WINDOWS, CLASSIFIER, PROTOCOL)) {
        for (StudyTicks.Tick tick : draft.ticks(key)) {
          draft = tick.isOn() ? draft : draft.tick(key, tick.name(), true);
        }
        cells *= draft.ticks(key).size();
      }
      assertEquals(cells, draft.cells(FILE).size());
      assertEquals(!set.targets().isEmpty(), draft.text().toString().contains("KernelRidge"));
      assertEquals(set.targets().isEmpty(), draft.text().toString().contains("PseudoLinearLDA"));
    }
  }

  @Test
  public void ticksChangeOnlyTheirOwnLinesAndLoseNoneOfTheUsers() throws Exception {
    String text =
        """
        # My note
        data = x
        features mine = Envelope -window 20ms | TimeDomainFeatures -features WL -window 300ms
        classifier  tree=J48
        classifiers for mine = tree
        """;
    StudyTicks draft = StudyTicks.first().on("x", "", simulated()).with(StudyText.of(text));
    assertEquals("both usual protocols", 2, draft.cells(FILE).size());
    assertEquals("the last tick stays", draft, draft.tick(FEATURES, "mine", false));
    StudyTicks without = draft.tick(FEATURES, "MAV", true).tick(FEATURES, "mine", false);
    assertEquals("MAV 300ms with tree", without.cells(FILE).get(0).name());
    assertContains(without.text(), "# features mine = Envelope");
    assertEquals(
        text, without.tick(FEATURES, "mine", true).tick(FEATURES, "MAV", false).text().toString());
    assertEquals(
        text.replace("300ms", "{150ms 300ms}"),
        draft.tick(WINDOWS, "150ms", true).text().toString());
    assertEquals(
        List.of("protocol by-subject = -group subject -folds 0"),
        draft.tick(PROTOCOL, "by-repetition", false).text().lines().stream()
            .filter(line -> line.startsWith("protocol"))
            .toList());
  }

  @Test
  public void savingElsewhereStillFindsTheRecordings() {
    Path root = temporary.getRoot().toPath();
    StudyText text = StudyText.of("data = \"..\\takes\"");
    assertEquals(
        "takes", text.moved(root.resolve("a/my.study"), root.resolve("my.study")).value("data"));
    assertEquals(
        root.resolve("takes"),
        Path.of(
            text.moved(root.resolve("a/my.study"), root.resolve("b/c/my.study")).value("data")));
  }

  private static TrialSet simulated() throws IOException {
    EmgLoader loader = new EmgLoader();
    loader.setFile(Installation.simulatedRecordings().toFile());
    return loader.trials();
  }
}
