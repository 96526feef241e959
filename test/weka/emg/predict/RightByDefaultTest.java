package weka.emg.predict;

import static emg.testing.Messages.assertContains;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import emg.Text;
import emg.signal.TrialSet;
import emg.testing.Signals;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import weka.core.converters.ConverterUtils.DataSink;
import weka.emg.TrialTable;
import weka.emg.pipeline.Pipeline;
import weka.emg.testing.InstalledWeka.Outcome;
import weka.emg.testing.RandomLabels;
import weka.filters.emg.SplitTrials;

/** What EmgTrain, EmgPredict and EmgEvaluate make of made-up noise, with no option to help them. */
public class RightByDefaultTest {
  private static final Map<String, double[]> GAINS =
      new TreeMap<>(
          Map.of(
              "fist",
              new double[] {80, 20, 40},
              "open",
              new double[] {20, 80, 40},
              "pinch",
              new double[] {30, 30, 90}));
  private static final double[] REST = {4, 4, 4};

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private final Random random = new Random(1);

  @Test
  public void aModelIsNotScoredOnItsOwnRecordingHoweverThatIsCut() throws Exception {
    String own = write("train.csv", session(1));
    train(own);
    for (String how : List.of("-score", "-score -cut", "-score -per-trial")) {
      assertRefused(predict(own, how), "was trained on", "no test");
    }
    assertEquals(0, predict(own, "").exitCode());
    assertContains(
        predict(write("test.csv", session(1)), "-score").out(), "Accuracy", "Balanced", "chance");
  }

  @Test
  public void aModelLearnsRestAndSoFollowsAWholeRecording() throws Exception {
    assertContains(
        train(write("train.csv", session(1))).out(),
        "rest",
        "leaving one repetition out",
        "chance 25.0%");
    String score = predict(write("test.csv", session(1)), "-score").out();
    Matcher accuracy = Pattern.compile("Accuracy +([\\d.]+)%").matcher(score);
    assertTrue(score, accuracy.find());
    // Rest is 400 of every 1,150 samples, so a model without it could have 65% at the most.
    assertTrue(score, Double.parseDouble(accuracy.group(1)) > 75);
  }

  @Test
  public void aRecordingInAnotherUnitIsRefusedAndTheRemedyWorks() throws Exception {
    train(write("train.csv", session(1)));
    String millivolts = write("millivolts.csv", session(1e-3));
    assertRefused(predict(millivolts, "-score"), "-unit");
    assertEquals(0, predict(millivolts, "-score -unit mV").exitCode());
  }

  @Test
  public void aModelHoldsNoNameOfAFileOrATrial() throws Exception {
    train(write("patient_0417.csv", session(1)));
    assertFalse(
        Files.readString(Path.of(path("m.model")), StandardCharsets.ISO_8859_1).contains("0417"));
  }

  @Test
  public void oneTrialOfEachMovementFromEachPersonIsHeldOutBySubjectOnly() throws Exception {
    for (String subject : List.of("a", "b", "c")) {
      for (String movement : GAINS.keySet()) {
        write(
            "people/" + subject + "/" + movement + ".csv", noise(750, GAINS.get(movement), 1, ""));
      }
    }
    List<String> figures =
        train(path("people"), "-pattern", "{subject}/{class}.csv")
            .out()
            .lines()
            .filter(line -> line.contains("eld-out"))
            .toList();
    assertEquals(figures.toString(), 1, figures.size());
    assertContains(figures.get(0), "one subject out");
  }

  @Test
  public void theContractionsOfSingleRecordingsAreFoundAndHeldOutInTurn() throws Exception {
    for (String movement : GAINS.keySet()) {
      StringBuilder rows = new StringBuilder(noise(750, REST, 1, ""));
      for (int r = 0; r < 3; r++) {
        rows.append(noise(750, GAINS.get(movement), 1, "")).append(noise(750, REST, 1, ""));
      }
      write("moves/" + movement + ".csv", rows.toString());
    }
    assertContains(
        train(path("moves"), "-pattern", "{class}.csv").out(),
        "contractions are found",
        "leaving one repetition out",
        "of 9 trials",
        "chance 33.3%");
  }

  @Test
  public void partsOfOneRecordingAreNeverCalledHeldOut() throws Exception {
    TrialSet holds = Signals.noiseTrials(3, 4000, 1);
    DataSink.write(path("parts.arff"), Pipeline.of(new SplitTrials()).export(TrialTable.of(holds)));
    String printed =
        run(new EmgTrain()::execute, "-data", path("parts.arff"), "-out", path("m.model")).out();
    assertContains(printed, "ccuracy within one recording");
    assertFalse(printed, printed.matches("(?si).*held.out.*"));
  }

  @Test
  public void anyClassifierIsEvaluatedOnATableOfWindowsByOneCommand() throws Exception {
    DataSink.write(
        path("windows.arff"),
        Pipeline.of(
                RandomLabels.steps(
                    "TimeDomainFeatures -features MAV -log -window 100ms -step 20ms"))
            .export(RandomLabels.trials()));
    String printed =
        run(
                new EmgEvaluate()::execute,
                "-data",
                path("windows.arff"),
                "-W",
                "weka.classifiers.lazy.IBk")
            .out();
    Matcher correct =
        Pattern.compile("Correctly Classified Instances\\s+\\S+\\s+(\\S+)").matcher(printed);
    assertTrue(printed, correct.find());
    RandomLabels.assertChance("EmgEvaluate", Double.parseDouble(correct.group(1)));
    assertRefused(
        run(new EmgEvaluate()::execute, "-data", path("absent.arff")), "absent.arff", "no file");
  }

  private static void assertRefused(Outcome outcome, String... parts) {
    assertEquals(outcome.toString(), 1, outcome.exitCode());
    assertEquals("", outcome.out());
    assertContains(outcome.err(), parts);
  }

  /** Four repetitions of each movement, with rest before each. */
  private String session(double scale) {
    StringBuilder rows = new StringBuilder("a,b,c,label\n");
    for (int r = 0; r < 4; r++) {
      GAINS.forEach(
          (name, gains) ->
              rows.append(noise(400, REST, scale, ",rest"))
                  .append(noise(750, gains, scale, "," + name)));
    }
    return rows.toString();
  }

  private String noise(int samples, double[] gains, double scale, String end) {
    return IntStream.range(0, samples)
        .mapToObj(
            i ->
                Arrays.stream(gains)
                    .mapToObj(gain -> Text.format("%.6f", scale * gain * random.nextGaussian()))
                    .collect(Collectors.joining(",", "", end + "\n")))
        .collect(Collectors.joining());
  }

  private String path(String name) {
    return new File(folder.getRoot(), name).getPath();
  }

  private String write(String name, String text) throws IOException {
    Files.createDirectories(Path.of(path(name)).getParent());
    return Files.writeString(Path.of(path(name)), text).toString();
  }

  private Outcome train(String data, String... more) {
    Outcome outcome =
        run(
            new EmgTrain()::execute,
            Stream.concat(
                    Stream.of("-data", data, "-rate", "500", "-out", path("m.model")),
                    Stream.of(more))
                .toArray(String[]::new));
    assertEquals(outcome.toString(), 0, outcome.exitCode());
    return outcome;
  }

  private Outcome predict(String data, String options) {
    return EmgPredictTest.predict(
        "",
        Stream.concat(
                Stream.of("-model", path("m.model"), "-data", data, "-rate", "500"),
                Stream.of(options.split(" ")).filter(word -> !word.isEmpty()))
            .toArray(String[]::new));
  }

  @FunctionalInterface
  private interface Execution {
    int of(String[] words, PrintStream out, PrintStream err);
  }

  private static Outcome run(Execution command, String... words) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        command.of(
            words,
            new PrintStream(out, true, StandardCharsets.UTF_8),
            new PrintStream(err, true, StandardCharsets.UTF_8));
    return new Outcome(
        status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }
}
