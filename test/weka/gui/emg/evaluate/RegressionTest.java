package weka.gui.emg.evaluate;

import static emg.testing.Messages.assertContains;
import static org.junit.Assert.assertEquals;
import static org.junit.Assume.assumeFalse;

import java.awt.GraphicsEnvironment;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import weka.emg.testing.Angles;
import weka.emg.testing.InstalledWeka;
import weka.gui.emg.Walks;

public class RegressionTest {
  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  @Test
  public void oneLongRecordingGivesFiguresAModelAndWhatTheCommandGives() throws Exception {
    assumeFalse("needs a display", GraphicsEnvironment.isHeadless());
    Path folder = temporary.getRoot().toPath();
    for (String name : List.of("first", "second")) {
      Files.writeString(
          folder.resolve(name + ".csv"), Angles.csv(Angles.of(name, 1, 12_000, true)));
      Files.writeString(
          folder.resolve(name + ".emg"),
          "path = " + name + ".csv\nrate = 200\ntargets = wrist,elbow\n");
    }
    Map<String, String> seen = Walks.run("regression", "weka", folder);
    assertContains(seen.get("held-out"), "R² 0.9", "within one recording");
    assertContains(seen.get("targets"), "wrist,0.9", "elbow,0.9");
    assertContains(seen.get("applied"), "R² 0.9");
    assertEquals(
        InstalledWeka.get()
            .run(
                ".EmgPredict",
                "-model",
                folder + "/" + seen.get("model"),
                "-data",
                folder + "/second.emg")
            .out(),
        Files.readString(folder.resolve(seen.get("export"))));
  }
}
