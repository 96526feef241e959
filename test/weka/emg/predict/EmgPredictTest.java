package weka.emg.predict;

import static emg.testing.Messages.assertContains;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import emg.Warnings;
import emg.signal.Signal;
import emg.signal.simulate.ShippedRecordings;
import emg.testing.Signals;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import weka.classifiers.emg.Pipelines;
import weka.classifiers.emg.WindowedClassifier;
import weka.classifiers.rules.ZeroR;
import weka.core.Instances;
import weka.core.SerializationHelper;
import weka.core.converters.EmgLoader;
import weka.emg.testing.InstalledWeka.Outcome;
import weka.emg.testing.Tables;

public class EmgPredictTest {
  private static final String FEATURES =
      "TimeDomainFeatures -features MAV -window 200ms -step 100ms";
  private static final Signal CLOSE = Signals.noiseTrials(2, 500, 5).trials().get(1).signal();
  private static final String SAMPLES = ShippedRecordings.lines(CLOSE);
  private static final String OPEN =
      ShippedRecordings.lines(Signals.noiseTrials(2, 500, 5).trials().get(0).signal());

  @Rule public final TemporaryFolder folder = new TemporaryFolder();
  private String model;

  @Before
  public void saveModel() throws Exception {
    model = save(Pipelines.trained("Notch -causal", FEATURES));
  }

  @Test
  public void standardInputGivesALineForEachWindow() {
    Outcome outcome = predict(SAMPLES, "-model", model);
    assertEquals(outcome.toString(), 0, outcome.exitCode());
    assertEquals(
        List.of(
            "start,end,label,confidence",
            "0.0000,0.2000,close,1.0000",
            "0.1000,0.3000,close,1.0000",
            "0.2000,0.4000,close,1.0000",
            "0.3000,0.5000,close,1.0000"),
        outcome.out().lines().toList());
  }

  @Test
  public void recordingGetsTheSameDecisionsAsItsStream() throws Exception {
    String file = write("close.csv", "ch1,ch2\n" + SAMPLES);
    Outcome offline = predict("", "-model", model, "-data", file, "-rate", "1000", "-vote", "2");
    List<String> live = predict(SAMPLES, "-model", model, "-vote", "2").out().lines().toList();
    assertEquals(
        offline.toString(),
        live,
        offline.out().lines().map(line -> line.replaceAll("(,[^,]*){2}$", "")).toList());
  }

  @Test
  public void aStreamIsNotCutAtItsLabels() throws Exception {
    String file = write("cued.csv", cued("open", "close", "rest", "open"));
    Outcome whole =
        predict("", "-model", model, "-data", file, "-rate", "1000", "-stream", "-vote", "5");
    List<String> live =
        predict(Files.readString(Path.of(file)), "-model", model, "-vote", "5")
            .out()
            .lines()
            .toList();
    assertEquals(
        whole.toString(),
        live,
        whole.out().lines().map(line -> line.replaceAll("(,[^,]*){2}$", "")).toList());
    assertEquals(
        "a window has the label of its last sample",
        "actual" + "open".repeat(4) + "close".repeat(5) + "rest".repeat(5) + "open".repeat(5),
        String.join("", whole.out().lines().map(line -> line.replaceAll(".*,", "")).toList()));
    assertFalse(whole.err(), whole.err().contains("flatter"));
  }

  @Test
  public void aRecordingIsAStreamUnlessItIsCutWhichHidesTheVotesDelay() throws Exception {
    String file = write("cued.csv", cued("open", "close", "open", "close"));
    String[] words = {"-model", model, "-data", file, "-rate", "1000", "-vote", "5", "-score"};
    Outcome cut =
        predict("", Stream.concat(Stream.of(words), Stream.of("-cut")).toArray(String[]::new));
    assertContains(cut.out(), "4 trials, cut at the true label changes", "100.00%  (16 / 16 ");

    Outcome whole = predict("", words);
    Matcher right = Pattern.compile("Accuracy .*\\((\\d+) / 19 ").matcher(whole.out());
    assertTrue(whole.toString(), right.find());
    // At each of three changes the vote lags by two windows, and a third spans the change.
    assertEquals(19 - 3 * 2.5, Integer.parseInt(right.group(1)), 3 * 0.5);
    assertEquals("", whole.err());
  }

  @Test
  public void filesOfOneMovementAreNeitherJoinedNorWarnedOf() throws Exception {
    folder.newFolder("d");
    write("d/close.csv", "ch1,ch2\n" + SAMPLES);
    write("d/open.csv", "ch1,ch2\n" + OPEN);
    String data = write("d.emg", "path = d\nrate = 1000\npattern = {class}.csv");
    Outcome cut = predict("", "-model", model, "-data", data, "-vote", "3");
    assertEquals("", cut.err());
    assertEquals(cut, predict("", "-model", model, "-data", data, "-vote", "3", "-stream"));
  }

  @Test
  public void whatSpoilsAScoreIsNamed() throws Exception {
    write("cued.csv", cued("open", "rest", "close"));
    String data = write("cued.emg", "path = cued.csv\nrate = 1000");
    assertContains(
        predict("", "-model", model, "-data", data, "-stream", "-score").err(),
        "not trained on rest",
        "-keep-rest");
    assertContains(
        predict("", "-model", model, "-data", data, "-stream", "-movements", "open,close").err(),
        "choosing movements leaves gaps");
    String bare = write("bare.csv", "ch1,ch2\n" + SAMPLES);
    assertFails(predict("", "-model", model, "-data", bare, "-rate", "1000", "-score"), "-label");
    assertFails(predict(SAMPLES, "-model", model, "-score"), "-data");
    assertFails(predict("", "-model", model, "-data", data, "-stream", "-per-trial"), "-per-trial");
    String table = write("t.arff", Tables.noise(2, 400, 3).toString());
    assertFails(predict("", "-model", model, "-data", table, "-stream"), "recordings themselves");
  }

  @Test
  public void channelsAreTakenByNameOrOnRequestByPosition() throws Exception {
    String expected = labels("ch1,ch2\n" + SAMPLES, "1000").out();
    assertContains(expected, ",close,");
    String mixed = SAMPLES.replaceAll("(?m)^(.*),(.*)$", "$2,$1,$1");
    assertEquals(expected, labels("ch2,ch7,ch1\n" + mixed, "1000").out());
    assertFails(labels("a,b\n" + SAMPLES, "1000"), "[ch1, ch2]", "[a, b]", "-by-position");
    assertEquals(expected, labels("a,b\n" + SAMPLES, "1000", "-by-position").out());
    assertFails(labels("b,c,a\n" + mixed, "1000", "-by-position"), "-channels");
    assertEquals(
        expected, labels("b,c,a\n" + mixed, "1000", "-by-position", "-channels", "a,b").out());
  }

  @Test
  public void resamplingKeepsTheTimesOfDecisionsAndLabels() throws Exception {
    String cued = cued("open", "close");
    String doubled = cued.replaceAll("(?m)^(-?\\d.*\\n)", "$1$1");
    assertFails(labels(doubled, "2000"), "1000 Hz", "2000 Hz", "-resample");
    assertEquals(
        labels(cued, "1000", "-stream").out().replaceAll(",[a-z]+,[\\d.]+,", ","),
        labels(doubled, "2000", "-stream", "-resample").out().replaceAll(",[a-z]+,[\\d.]+,", ","));
    assertContains(labels(cued, "500", "-resample").err(), "lacks the higher frequencies");
  }

  private Outcome labels(String csv, String rate, String... more) throws Exception {
    Path file = Files.writeString(folder.getRoot().toPath().resolve("take.csv"), csv);
    return predict(
        "",
        Stream.concat(
                Stream.of("-model", model, "-data", file.toString(), "-rate", rate),
                Stream.of(more))
            .toArray(String[]::new));
  }

  @Test
  public void quotedHeadersAreReadAndLabelsStayText() throws Exception {
    Path file = Path.of("test/cases/fixtures/predict-header.csv");
    EmgLoader loader = Tables.with(new EmgLoader(), "-rate 1000");
    loader.setFile(file.toFile());
    Instances table = loader.getDataSet();
    table.setClassIndex(table.numAttributes() - 1);
    WindowedClassifier classifier =
        Tables.with(
            new WindowedClassifier(),
            "-F \"weka.filters.emg.TimeDomainFeatures -features MAV -window 10ms\"");
    classifier.buildClassifier(table);
    String saved = save(classifier);
    Outcome piped = predict(Files.readString(file), "-model", saved);
    assertEquals(piped.toString(), 0, piped.exitCode());
    Outcome named = predict("", "-model", saved, "-data", file.toString(), "-rate", "1000");
    assertContains(named.out(), ",'=2+3\n", ",'+open\n");
    for (Outcome outcome : List.of(piped, named)) {
      assertContains(outcome.out(), ",'=2+3,");
      assertFalse(outcome.out(), Pattern.compile(",\"?[=+]").matcher(outcome.out()).find());
    }
  }

  @Test
  public void aFullDiskFailsTheCommand() {
    PrintStream full =
        new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8);
    full.close();
    InputStream in = new ByteArrayInputStream(SAMPLES.getBytes(StandardCharsets.UTF_8));
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    assertEquals(
        1,
        new EmgPredict()
            .execute(
                new String[] {"-model", model},
                in,
                full,
                new PrintStream(err, true, StandardCharsets.UTF_8)));
    assertContains(err.toString(StandardCharsets.UTF_8), "the output is not whole");
  }

  /** Half a second of each movement in turn. Rest has the samples of an open hand. */
  private static String cued(String... movements) {
    StringBuilder text = new StringBuilder("ch1,ch2,label\n");
    for (int m = 0; m < movements.length; m++) {
      String movement = movements[m];
      // The first value tells a repetition from a copy, which the loader would leave out.
      String samples =
          (movement.equals("close") ? SAMPLES : OPEN).replaceFirst("^[^,]*", Integer.toString(m));
      text.append(samples.replace("\n", "," + movement + "\n"));
    }
    return text.toString();
  }

  @Test
  public void unitScalesTheStream() {
    String millivolts = SAMPLES.replaceAll("(\\d+)", "$1e-3");
    assertEquals(
        predict(SAMPLES, "-model", model), predict(millivolts, "-model", model, "-unit", "mV"));
  }

  @Test
  public void zeroPhaseModelLabelsATableButNotAStream() throws Exception {
    String zeroPhase = save(Pipelines.trained("Notch", FEATURES));
    Instances table = Tables.noise(2, 400, 3);
    table.instance(1).setValue(table.attribute("trial"), "left, \"again\"");
    Outcome outcome =
        predict("", "-model", zeroPhase, "-data", write("t.arff", table.toString()), "-per-trial");
    assertContains(
        outcome,
        "confidence,trial,actual\n",
        "0.0000,0.4000,open,1.0000,t1,open\n",
        ",\"left, \"\"again\"\"\",close\n");
    assertFails(predict(SAMPLES, "-model", zeroPhase), "zero-phase", "-causal");
  }

  @Test
  public void badLineEndsTheRunAfterTheDecisionsBeforeIt() {
    Outcome outcome = predict(SAMPLES + "1,oops\n", "-model", model);
    assertFails(outcome, "standard input, line 501", "'oops'");
    assertEquals(5, outcome.out().lines().count());
  }

  @Test
  public void everyFailureIsExplainedWithANonZeroStatus() throws Exception {
    assertFails(predict(""), "-model is missing");
    assertFails(predict("", "-model", "absent.model"), "absent.model", "no such file");
    assertFails(predict("", "-model", write("text.model", "hello")), "not a whole Weka model");
    assertFails(predict("", "-model", save(new ZeroR())), "ZeroR", "WindowedClassifier");
    assertFails(predict("1,2\n", "-model", model), "after 1 sample", "200");
    assertFails(predict(SAMPLES, "-model", model, "-rate", "500"), "1000 Hz", "500 Hz");
    assertFails(predict(SAMPLES, "-model", model, "-keep-rest"), "-keep-rest does not apply");
    assertFails(predict(SAMPLES, "-model", model, "-per-trial"), "-data");
    assertFails(predict(SAMPLES, "-model", model, "-votes", "3"), "'-votes' is not an option");
    assertFails(predict(SAMPLES, "-model", model, "-rate"), "-rate");
    assertFails(predict("", "-model", model, "-data", "absent.csv"), "absent.csv");
    assertFails(
        predict("", "-model", model, "-data", write("s.arff", Tables.noise(1, 9, 1).toString())),
        "no trial is as long");
  }

  @Test
  public void helpListsItsOwnOptionsAndTheLoaders() {
    assertContains(predict("", "-h").out(), "-reject <confidence>", "-pattern");
  }

  private static void assertFails(Outcome outcome, String... parts) {
    assertEquals(outcome.toString(), 1, outcome.exitCode());
    assertContains(outcome.err(), parts);
  }

  static Outcome predict(String input, String... words) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    PrintStream errors = new PrintStream(err, false, StandardCharsets.UTF_8);
    int status =
        Warnings.redirect(
            errors::println,
            () ->
                new EmgPredict()
                    .execute(
                        words,
                        new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)),
                        new PrintStream(out, false, StandardCharsets.UTF_8),
                        errors));
    return new Outcome(
        status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  private String save(Object classifier) throws Exception {
    String file = folder.newFile().getPath();
    SerializationHelper.write(file, classifier);
    return file;
  }

  private String write(String name, String text) throws Exception {
    return Files.writeString(folder.newFile(name).toPath(), text).toString();
  }

  @Test
  public void smoothingIsTheSameOnARecordingAndOnItsStream() throws Exception {
    String file = write("both.csv", "ch1,ch2\n" + OPEN + SAMPLES);
    List<String> live = predict(OPEN + SAMPLES, "-model", model, "-smooth").out().lines().toList();
    Outcome offline = predict("", "-model", model, "-data", file, "-rate", "1000", "-smooth");
    assertEquals(
        live, offline.out().lines().map(line -> line.replaceAll("(,[^,]*){2}$", "")).toList());
    // The first window is certain, which counts as 1.001 against 0.001 for each of two others.
    assertEquals("0.0000,0.2000,open,0.9980", live.get(1));
    assertContains(predict("", "-model", model, "-smooth", "-vote", "3").err(), "Keep one");
  }
}
