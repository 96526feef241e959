package weka.gui.emg;

import static emg.testing.Messages.assertContains;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeFalse;

import emg.Text;
import emg.signal.Signal;
import emg.signal.simulate.PracticeRecordings;
import emg.testing.RealRecordings;
import java.awt.GraphicsEnvironment;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import weka.classifiers.emg.WindowedClassifier;
import weka.core.converters.EmgLoader;
import weka.emg.predict.Recording;
import weka.emg.predict.Streams;

/**
 * Follows doc/tutorial.md in a real Explorer: from a CSV without labels or a rate to decisions on a
 * second one. The true labels, which Weka never sees, judge the result.
 */
public class TutorialTest {
  private static final int MOST_CLICKS = 18;
  private static final String REST = "rest";

  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  /** The label of each sample of the second recording. */
  private final List<String> truth = new ArrayList<>();

  @Before
  public void requireDisplay() {
    assumeFalse("needs a display", GraphicsEnvironment.isHeadless());
  }

  /** Each contraction takes 1.5 s, with half a second of rest on either side. */
  @Test
  public void worksOnTheShippedSimulatedRecordings() throws Exception {
    Path folder = temporary.newFolder("practice").toPath();
    List<String> script = new ArrayList<>(PracticeRecordings.NAMES);
    for (int r = 0; r < script.size(); r++) {
      Path copy = Files.copy(Path.of("data", script.get(r)), folder.resolve(script.get(r)));
      assertEquals(PracticeRecordings.text(r), Files.readString(copy));
    }
    script.addAll(List.of("500", "close, extend, flex"));
    IntStream.range(0, 12).forEach(k -> script.add((2.5 * k + 0.5) + "," + (2.5 * k + 2)));
    for (int k = 0; k < 6; k++) {
      truth.addAll(Collections.nCopies(250, REST));
      truth.addAll(Collections.nCopies(750, List.of("close", "extend", "flex").get(k % 3)));
      truth.addAll(Collections.nCopies(250, REST));
    }
    Map<String, String> seen = follow(folder, script, 500);
    assertContains(seen.get("summary"), "4 movements", "4 channels");
    assertContains(Files.readString(Path.of("doc", "tutorial.md")), seen.get("clicks") + " clicks");
  }

  /** The first four movements of one person: four repetitions to label, and two to decide on. */
  @Test
  public void worksOnNinaProWithoutItsLabels() throws Exception {
    EmgLoader loader = new EmgLoader();
    loader.setSource(RealRecordings.path("ninapro/DB5/S1_E1_A1.mat").toFile());
    Recording whole = Streams.whole(loader).orElseThrow().recordings().get(0);
    List<Integer> changes = List.copyOf(whole.labels().keySet());
    List<String> script =
        new ArrayList<>(List.of("first.csv", "second.csv", "200", "A1*4, A2*4, A3*4, A4*4"));
    List<String> first = new ArrayList<>();
    List<String> second = new ArrayList<>();
    for (int k = 0; k < 24; k++) {
      int start = changes.get(2 * k + 1);
      int end = changes.get(2 * k + 2);
      int from = (changes.get(2 * k) + start) / 2;
      boolean isFirst = k % 6 < 4;
      if (isFirst) {
        script.add(
            (first.size() + start - from) / 200.0 + "," + (first.size() + end - from) / 200.0);
      }
      for (int i = from; i < (end + changes.get(2 * k + 3)) / 2; i++) {
        (isFirst ? first : second).add(row(whole.trial().signal(), i));
        if (!isFirst) {
          truth.add(whole.labels().floorEntry(i).getValue());
        }
      }
    }
    Path folder = temporary.getRoot().toPath();
    Files.write(folder.resolve("first.csv"), first);
    Files.write(folder.resolve("second.csv"), second);
    assertContains(follow(folder, script, 200).get("summary"), "5 movements", "16 channels");
  }

  private Map<String, String> follow(Path folder, List<String> script, double rate)
      throws Exception {
    Files.write(folder.resolve("tutorial.txt"), script);
    String recording = Files.readString(folder.resolve(script.get(0)));
    Map<String, String> seen = Walks.run("tutorial", "weka", folder);
    assertEquals(recording, Files.readString(folder.resolve(script.get(0))));
    assertTrue(seen.get("clicks"), Integer.parseInt(seen.get("clicks")) <= MOST_CLICKS);
    assertContains(seen.get("history"), "Self-calibrating", "one repetition out");
    assertEquals(
        Set.copyOf(truth),
        Set.copyOf(WindowedClassifier.load(folder.resolve(seen.get("model"))).movements()));
    double balanced = balancedAccuracy(folder.resolve(seen.get("export")), rate);
    System.out.println(
        Text.format("Tutorial: %s; second recording, balanced %.3f", seen, balanced));
    double twiceChance = 2.0 / Set.copyOf(truth).size();
    assertTrue(
        seen.get("accuracy"),
        Double.parseDouble(seen.get("accuracy").split("%")[0]) > 100 * twiceChance);
    assertTrue("balanced accuracy " + balanced, balanced > twiceChance);
    return seen;
  }

  /** The mean over the true classes of the share of their windows that were decided rightly. */
  private double balancedAccuracy(Path export, double rate) throws Exception {
    List<String[]> rows =
        Files.readAllLines(export).stream().skip(1).map(line -> line.split(",")).toList();
    assertEquals("a decision every 100 ms", truth.size() / rate * 10, rows.size(), 3);
    Function<String[], String> actual =
        row -> truth.get((int) Math.round(Double.parseDouble(row[1]) * rate) - 1);
    return rows.stream()
        .collect(
            Collectors.groupingBy(
                actual, Collectors.averagingInt(row -> row[2].equals(actual.apply(row)) ? 1 : 0)))
        .values()
        .stream()
        .collect(Collectors.averagingDouble(share -> share));
  }

  private static String row(Signal signal, int sample) {
    return IntStream.range(0, signal.channelCount())
        .mapToObj(c -> Text.number(signal.channel(c)[sample]))
        .collect(Collectors.joining(","));
  }
}
