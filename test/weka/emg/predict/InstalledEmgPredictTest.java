package weka.emg.predict;

import static emg.testing.Messages.assertContains;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import emg.signal.simulate.ShippedRecordings;
import emg.signal.simulate.Simulation;
import emg.testing.Apart;
import java.io.BufferedReader;
import java.io.File;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.BeforeClass;
import org.junit.ClassRule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import weka.classifiers.emg.WindowedClassifier;
import weka.emg.testing.InstalledWeka;
import weka.emg.testing.InstalledWeka.Outcome;

/** Trains, saves and applies a model with the installed package, as doc/live.md says. */
public class InstalledEmgPredictTest implements Apart {
  @ClassRule public static final TemporaryFolder FOLDER = new TemporaryFolder();

  private static InstalledWeka weka;
  private static String recordings;
  private static Path model;

  @BeforeClass
  public static void train() throws Exception {
    weka = InstalledWeka.get();
    recordings = weka.packageFolder().resolve("data/simulated.emg").toString();
    model = FOLDER.getRoot().toPath().resolve("hand.model");
    Outcome outcome =
        weka.run(".WindowedClassifier", "-t", recordings, "-d", model.toString(), "-no-cv");
    assertContains(outcome, "432 windows of 108 simulated trials");
    assertTrue("the signals alone would take megabytes", Files.size(model) < 50_000);
  }

  @Test
  public void recordingIsLabelled() throws Exception {
    Outcome outcome =
        weka.run(".EmgPredict", "-model", model.toString(), "-data", recordings, "-per-trial");
    List<String[]> rows = outcome.out().lines().skip(1).map(line -> line.split(",")).toList();
    assertEquals(outcome.toString(), 108, rows.size());
    assertTrue(rows.stream().filter(row -> row[2].equals(row[5])).count() > 108 * 0.7);
  }

  @Test(timeout = 480_000)
  public void decisionArrivesWhileInputIsOpenAndABadLineFailsTheProcess() throws Exception {
    Process process = weka.process("weka.Run", ".EmgPredict", "-model", model.toString()).start();
    try (Writer in = process.outputWriter(StandardCharsets.UTF_8);
        BufferedReader out = process.inputReader(StandardCharsets.UTF_8)) {
      in.write(ShippedRecordings.lines(new Simulation(1, 1, 1, 4, 1000, 250, 1).trial(0).signal()));
      in.flush();
      assertEquals("start,end,label,confidence", out.readLine());
      assertContains(out.readLine(), "0.0000,0.2500,");
      in.write("1,2\n");
      in.flush();
      assertEquals(1, process.waitFor());
      assertContains(
          new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8), "line 251");
    } finally {
      process.destroyForcibly();
    }
  }

  @Test
  public void programInTheManualRuns() throws Exception {
    Matcher code =
        Pattern.compile("(?s)```java\n(.*?)```")
            .matcher(Files.readString(Path.of("doc", "live.md")));
    assertTrue(code.find());
    Path source = Files.writeString(model.resolveSibling("Hand.java"), code.group(1));
    ProcessBuilder process = weka.process(source.toString(), model.toString());
    int classPath = process.command().indexOf("-cp") + 1;
    Path emg = weka.packageFolder();
    process
        .command()
        .set(
            classPath,
            String.join(
                File.pathSeparator,
                process.command().get(classPath),
                emg.resolve("emg.jar").toString(),
                emg.resolve("lib") + File.separator + "*"));
    Outcome outcome = InstalledWeka.finish(process);
    assertEquals(outcome.toString(), 0, outcome.exitCode());
    assertContains(outcome.out(), "1.0 s: close");
  }

  @Test
  public void emgTrainCalibratesAModelForANewWearer() throws Exception {
    Path heard =
        Files.writeString(
            model.resolveSibling("new.emg"),
            "path = "
                + weka.packageFolder().resolve("data/simulated.zip")
                + "\nrate = 1000\npattern = simulated-3/*.csv\n");
    String own = model.resolveSibling("own.model").toString();
    assertContains(
        weka.run(
            ".EmgTrain",
            "-data",
            recordings,
            "-subjects",
            "simulated-1,simulated-2",
            "-no-cv",
            "-calibrate",
            heard.toString(),
            "-ring",
            "all",
            "-out",
            own),
        "Simulated: training on 72 trials",
        "The band is not turned",
        "Saved");
    assertContains(WindowedClassifier.load(Path.of(own)), "Calibrated on");
  }
}
