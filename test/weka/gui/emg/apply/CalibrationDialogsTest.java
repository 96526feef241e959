package weka.gui.emg.apply;

import static emg.testing.Messages.assertContains;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeFalse;

import java.awt.GraphicsEnvironment;
import java.nio.file.Files;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import weka.classifiers.emg.SelfCalibration;
import weka.classifiers.emg.WindowedClassifier;
import weka.core.Instances;
import weka.datagenerators.classifiers.classification.EmgSimulator;
import weka.emg.testing.Tables;
import weka.gui.emg.Walks;

/** Calibrates by mouse in an installed Weka, on simulated recordings. */
public class CalibrationDialogsTest {
  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void turnedBandIsFoundScoredAndSaved() throws Exception {
    assumeFalse("needs a display", GraphicsEnvironment.isHeadless());
    WindowedClassifier model = SelfCalibration.pipeline("250ms", "100ms");
    Instances monday = simulate("monday", "-repetitions 3");
    model.buildClassifier(monday);
    model.save(folder.getRoot().toPath().resolve("monday.model"));
    SelfCalibration.equip(model, monday);
    model.save(folder.getRoot().toPath().resolve("ready.model"));
    simulate("tuesday", "-first-repetition 4 -repetitions 4 -turn 1 -swap 3");
    simulate("brief", "-first-repetition 9 -repetitions 1 -movements 1");
    simulate("other", "-repetitions 3 -S 2");

    Map<String, String> seen = Walks.run("calibration", "weka", folder.getRoot().toPath());
    assertContains(seen.get("worse"), "The open model stays in use", "before: ");
    assertContains(seen.get("found-after-saving"), "turned by one electrode");
    assertContains(
        seen.get("no-trials"),
        "18 trials of",
        "at 500 Hz",
        "hold other signals",
        "Open the recordings that it was trained on");
    assertContains(
        seen.get("found"),
        "Simulated",
        "turned by one electrode",
        "ch3 are swapped",
        "calibrating on the other");
    assertTrue(
        seen.get("found"),
        percent(seen.get("found"), "before: ") < 50 && percent(seen.get("found"), "After: ") > 85);
    assertTrue(
        seen.toString(),
        percent(seen.get("before"), "accuracy ") < 50
            && percent(seen.get("after"), "accuracy ") > 85);
    assertEquals("ready_calibrated.model", seen.get("model"));
    assertContains(seen.get("refused"), "too short");
    assertContains(seen.get("forced"), "Doubt: The recording is too short", "measured worse");
  }

  private Instances simulate(String name, String options) throws Exception {
    String all = options + " -subjects 1 -rate 500 -length 2s -channels 8";
    Instances table = Tables.with(new EmgSimulator(), all).generateExamples();
    Files.writeString(folder.getRoot().toPath().resolve(name + ".arff"), table.toString());
    return table;
  }

  private static double percent(String text, String after) {
    Matcher number = Pattern.compile(after + "([\\d.]+)%").matcher(text);
    assertTrue(text, number.find());
    return Double.parseDouble(number.group(1));
  }
}
