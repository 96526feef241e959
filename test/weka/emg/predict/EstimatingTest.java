package weka.emg.predict;

import static emg.testing.Messages.assertContains;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static weka.emg.predict.EmgPredictTest.predict;

import emg.signal.Trial;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import weka.emg.testing.Angles;
import weka.emg.testing.InstalledWeka.Outcome;

/** Regressions from the command line. */
public class EstimatingTest {
  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private final Trial later = Angles.of("a", 9, 2000, true);
  private Path model;
  private String file;
  private List<String> heldOut;

  @Before
  public void train() throws Exception {
    Path root = folder.getRoot().toPath();
    model = root.resolve("angles.model.gz");
    file = Files.writeString(root.resolve("later.csv"), Angles.csv(later)).toString();
    Path data = Files.writeString(root.resolve("a.csv"), Angles.csv(Angles.of("a", 1, 8000, true)));
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    PrintStream out = new PrintStream(printed, true, StandardCharsets.UTF_8);
    String[] words = {
      "-data", data.toString(), "-rate", "200", "-targets", "wrist,elbow", "-out", model.toString()
    };
    new EmgTrain().execute(words, out, out);
    heldOut = printed.toString(StandardCharsets.UTF_8).lines().skip(1).toList();
  }

  @Test
  public void oneLongRecordingIsJudgedOnItsParts() {
    assertContains(heldOut.get(0), "Within one recording");
    assertTrue(heldOut.toString(), heldOut.get(4).matches("Mean +0\\.9.*"));
  }

  @Test
  public void recordingAndStreamGiveTheSameColumnsAndValues() {
    Outcome offline =
        predict(
            "", "-model", model.toString(), "-data", file, "-rate", "200", "-channels", "ch1,ch2");
    List<String> lines = offline.out().lines().toList();
    assertEquals(offline.toString(), "start,end,wrist,elbow", lines.get(0));
    assertEquals(1 + (2000 - 50) / 20 + 1, lines.size());
    assertTrue(lines.get(2), lines.get(2).startsWith("0.1000,0.3500,"));
    assertEquals(offline.out(), predict(Angles.csv(later), "-model", model.toString()).out());
  }

  @Test
  public void scoreMatchesTargetsByNameAndIsThatOfThePrintedValues() {
    String[] words = {
      "-model",
      model.toString(),
      "-data",
      file,
      "-rate",
      "200",
      "-targets",
      "elbow",
      "-channels",
      "ch1,ch2",
      "-score"
    };
    double squares = 0;
    List<String> lines =
        predict("", Arrays.copyOf(words, words.length - 1)).out().lines().skip(1).toList();
    for (int w = 0; w < lines.size(); w++) {
      squares +=
          Math.pow(
              Double.parseDouble(lines.get(w).split(",")[3])
                  - later.targets().channel(1)[20 * w + 49],
              2);
    }
    String[] elbow =
        predict("", words)
            .out()
            .lines()
            .filter(line -> line.startsWith("elbow"))
            .findFirst()
            .orElseThrow()
            .split(" +");
    assertEquals(Math.sqrt(squares / lines.size()), Double.parseDouble(elbow[2]), 1e-3);
  }

  @Test
  public void optionsForLabelsAreRefused() {
    assertContains(predict("", "-model", model.toString(), "-vote", "3"), "is a regression");
    assertContains(
        predict("", "-model", model.toString(), "-data", file, "-rate", "200", "-score"),
        "-targets");
  }
}
