package weka.emg.predict;

import static emg.testing.Messages.assertContains;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import emg.Warnings;
import emg.signal.Signal;
import emg.signal.Trial;
import emg.signal.live.Decision;
import emg.signal.simulate.ShippedRecordings;
import emg.signal.simulate.Simulation;
import emg.testing.Signals;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import weka.classifiers.emg.SelfCalibration;
import weka.classifiers.emg.SignalModel;
import weka.classifiers.emg.WindowedClassifier;
import weka.classifiers.emg.WindowedRegressor;
import weka.emg.testing.Angles;
import weka.emg.testing.InstalledWeka.Outcome;

public class EmgTrainTest {
  private static final String HEADER = "ch1,ch2,ch3,ch4,ch5,ch6";

  @Rule public final TemporaryFolder folder = new TemporaryFolder();
  private String labelled;
  private String model;

  @Before
  public void writeRecordings() throws IOException {
    labelled = write("monday.csv", HEADER + ",pose\n" + cued(trials(1, 3, 0), Trial::movement));
    model = new File(folder.getRoot(), "hand.model").getPath();
  }

  @Test
  public void calibrationRepairsATurnedBandAndSaysWhatItFound() throws Exception {
    Outcome plain = train();
    assertContains(
        plain.out(),
        "12 trials of 1 subject",
        "Held-out accuracy without calibration",
        "of 216 windows (leaving one repetition out at a time)");
    assertTrue(accuracyOnTurned() < 0.5);
    assertTrue(SelfCalibration.isCarriedBy(SignalModel.load(Path.of(model))));
    Outcome calibrated =
        train(
            "-no-cv", "-calibrate", write("new.csv", HEADER + "\n" + cued(trials(4, 2, 1), null)));
    assertContains(
        calibrated.out(),
        "turned by one electrode: ch1 is where ch2 was",
        "The leads of ch3 are swapped.",
        "Saved");
    assertEquals("", calibrated.err());
    assertTrue(accuracyOnTurned() > 0.9);
  }

  @Test
  public void noLabelOfTheCalibrationRecordingReachesTheModel() throws Exception {
    List<Trial> heard = trials(4, 2, 1);
    byte[] expected = calibratedOn(write("bare.csv", HEADER + "\n" + cued(heard, null)));
    Random random = new Random(1);
    List<Function<Trial, String>> labels =
        List.of(Trial::movement, any -> "rest", any -> "m" + random.nextInt(3));
    for (Function<Trial, String> label : labels) {
      assertArrayEquals(
          expected, calibratedOn(write("cued.csv", HEADER + ",pose\n" + cued(heard, label))));
    }
  }

  @Test
  public void namesOfTheCalibrationFilesDoNotReachTheModel() throws Exception {
    List<Trial> heard = trials(4, 2, 1);
    for (int t = 0; t < heard.size(); t++) {
      String samples = ShippedRecordings.lines(heard.get(t).signal());
      write("true/" + heard.get(t).movement() + "_" + t + ".csv", samples);
      write("false/" + (5 * t % 8) + ".csv", samples);
    }
    assertArrayEquals(
        calibratedOn(
            write("true.emg", "path = true\nrate = 500\npattern = {class}_{repetition}.csv\n")),
        calibratedOn(new File(folder.getRoot(), "false").getPath()));
  }

  @Test
  public void heldOutAccuracyOfRandomLabelsIsNearChance() throws Exception {
    // One movement under four names: only windows of a scored trial could tell them apart.
    List<Trial> same = new Simulation(1, 1, 24, 6, 500, 1000, 1).trials().trials();
    labelled =
        write(
            "random.csv",
            HEADER + ",pose\n" + cued(same, t -> "m" + Integer.parseInt(t.id().repetition()) % 4));
    Matcher accuracy = Pattern.compile("([\\d.]+)% of").matcher(train().out());
    assertTrue(accuracy.find());
    assertTrue(accuracy.group(), Double.parseDouble(accuracy.group(1)) < 55);
  }

  @Test
  public void refusalLeavesTheFileAsItWasAndForceOverridesIt() throws Exception {
    train("-no-cv");
    byte[] plain = Files.readAllBytes(Path.of(model));
    String brief =
        write("brief.csv", ShippedRecordings.lines(trials(4, 1, 1).get(0).signal().slice(0, 500)));
    Outcome refused = train("-no-cv", "-calibrate", brief);
    assertEquals(1, refused.exitCode());
    assertContains(refused.err(), "too short", "-force", "Nothing was saved");
    assertArrayEquals(plain, Files.readAllBytes(Path.of(model)));
    assertContains(
        train("-no-cv", "-calibrate", brief, "-force").out(),
        "Calibrated on",
        "Doubt: The recording is too short");
    assertContains(WindowedClassifier.load(Path.of(model)), "Calibrated on");
  }

  @Test
  public void channelsAreTakenByNameInAnyCaseAndByPositionOnlyIfAsked() throws Exception {
    List<Trial> heard = trials(4, 2, 1);
    byte[] expected = calibratedOn(write("new.csv", HEADER + "\n" + cued(heard, null)));
    List<Trial> reversed = heard.stream().map(t -> t.with(reversed(t.signal()))).toList();
    assertArrayEquals(
        expected,
        calibratedOn(write("reversed.csv", "CH6,CH5,CH4,CH3,CH2,CH1\n" + cued(reversed, null))));
    String renamed = write("renamed.csv", "a,b,c,d,e,f\n" + cued(heard, null));
    assertContains(train("-calibrate", renamed).err(), "has [a, b, c, d, e, f]", "-by-position");
    Files.delete(Path.of(model));
    assertArrayEquals(expected, calibratedOn(renamed, "-by-position"));
  }

  @Test
  public void severalSubjectsAreRefusedUntilOneIsChosen() throws Exception {
    byte[] expected = calibratedOn(write("both/ann.csv", cued(trials(4, 2, 1), null)));
    write("both/bob.csv", cued(trials(6, 2, 0), null));
    String both = write("both.emg", "path = both\nrate = 500\npattern = {subject}.csv\n");
    Files.delete(Path.of(model));
    assertContains(train("-calibrate", both).err(), "2 subjects", "ann, bob with -wearer");
    assertContains(train("-calibrate", both, "-wearer", "eve").err(), "no subject 'eve'");
    assertFalse(Files.exists(Path.of(model)));
    assertArrayEquals(expected, calibratedOn(both, "-wearer", "ann"));
  }

  @Test
  public void modelThatWasMeasuredWorseIsNotSavedEvenIfForced() throws Exception {
    train("-no-cv");
    byte[] plain = Files.readAllBytes(Path.of(model));
    WindowedClassifier old = WindowedClassifier.load(Path.of(model));
    // These labels side with the uncalibrated model, which any repair then contradicts.
    Function<Trial, String> asDecided =
        t -> Decision.mean(old.decisions(t, old.channels()), old.movements()).label();
    Outcome refused =
        train(
            "-no-cv",
            "-force",
            "-calibrate",
            write("new.csv", HEADER + ",pose\n" + cued(trials(4, 2, 1), asDecided)));
    assertEquals(1, refused.exitCode());
    assertContains(refused, "Accuracy before", "measured worse", "Leave out -calibrate");
    assertArrayEquals(plain, Files.readAllBytes(Path.of(model)));
  }

  @Test
  public void filterBecomesPartOfTheModel() throws Exception {
    assertContains(
        train("-no-cv", "-filter", "BandPass -low 20 -high none").err(), "cannot run live");
    assertEquals("", train("-no-cv", "-filter", "BandPass -low 20 -high none -causal").err());
  }

  @Test
  public void targetsTrainARegression() throws Exception {
    String angles = write("angles.csv", Angles.csv(Angles.of("s", 1, 4000, true)));
    String[] words = {"-data", angles, "-rate", "200", "-targets", "wrist,elbow", "-out", model};
    assertContains(run(words), "wrist", "Saved");
    assertTrue(SignalModel.load(Path.of(model)) instanceof WindowedRegressor);
    assertContains(
        run(Stream.concat(Stream.of(words), Stream.of("-calibrate", angles)).toArray(String[]::new))
            .err(),
        "-calibrate is for classes");
  }

  @Test
  public void mistakesAreExplainedAndNothingIsWritten() throws Exception {
    assertContains(run("-out", model).err(), "-data is missing");
    assertContains(run("-data", labelled).err(), "-out is missing");
    assertContains(train("-ring", "all").err(), "-ring is for calibration");
    assertContains(train("-filter", "Bursts").err(), "Bursts is none");
    assertContains(train("-window", "5s").err(), "window");
    assertContains(train("-movements", "open").err(), "needs two movements");
    assertContains(train("-calibrate", "absent.csv").err(), "-calibrate absent.csv");
    assertContains(
        train(
                "-calibrate",
                write(
                    "two.csv",
                    ShippedRecordings.lines(
                        Signals.noiseTrials(2, 500, 5).trials().get(0).signal())))
            .err(),
        "has [ch1, ch2]",
        "manifest");
    assertContains(
        run("-data", write("bare.csv", cued(trials(1, 1, 0), null)), "-rate", "500", "-out", model)
            .err(),
        "no labels",
        "-label");
    assertFalse(Files.exists(Path.of(model)));
    long size = Files.size(Path.of(labelled));
    assertContains(run("-data", labelled, "-rate", "500", "-out", labelled).err(), "is no model");
    assertEquals(size, Files.size(Path.of(labelled)));
  }

  private byte[] calibratedOn(String recording, String... more) throws IOException {
    Outcome outcome =
        train(
            Stream.concat(Stream.of("-no-cv", "-calibrate", recording), Stream.of(more))
                .toArray(String[]::new));
    assertContains(outcome, "Calibrated on", "Saved");
    return Files.readAllBytes(Path.of(model));
  }

  private static Signal reversed(Signal signal) {
    double[][] channels = new double[signal.channelCount()][];
    Arrays.setAll(channels, c -> signal.channel(channels.length - 1 - c));
    return new Signal(signal.rate(), channels);
  }

  private double accuracyOnTurned() {
    WindowedClassifier saved = WindowedClassifier.load(Path.of(model));
    return trials(6, 3, 1).stream()
        .flatMapToDouble(
            trial ->
                saved.decisions(trial, saved.channels()).stream()
                    .mapToDouble(d -> trial.movement().equals(d.label()) ? 1 : 0))
        .average()
        .orElseThrow();
  }

  /**
   * Simulated trials of four movements in turn. A turned band also has the leads of ch3 swapped.
   */
  private static List<Trial> trials(int first, int repetitions, int turn) {
    return new Simulation(
            1, 4, repetitions, 6, 500, 1000, 1, turn, turn == 0 ? List.of() : List.of(3), first)
        .trials().trials().stream()
            .sorted(Comparator.comparing(trial -> trial.id().repetition()))
            .toList();
  }

  /** The samples in a row, with a last column of labels unless that function is null. */
  private static String cued(List<Trial> trials, Function<Trial, String> label) {
    return trials.stream()
        .map(
            trial ->
                ShippedRecordings.lines(trial.signal())
                    .replace("\n", label == null ? "\n" : "," + label.apply(trial) + "\n"))
        .collect(Collectors.joining());
  }

  private String write(String name, String text) throws IOException {
    Path file = folder.getRoot().toPath().resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text).toString();
  }

  private Outcome train(String... more) {
    return run(
        Stream.concat(
                Stream.of("-data", labelled, "-rate", "500", "-label", "pose", "-out", model),
                Stream.of(more))
            .toArray(String[]::new));
  }

  private static Outcome run(String... words) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    PrintStream errors = new PrintStream(err, true, StandardCharsets.UTF_8);
    int status =
        Warnings.redirect(
            errors::println,
            () ->
                new EmgTrain()
                    .execute(words, new PrintStream(out, true, StandardCharsets.UTF_8), errors));
    return new Outcome(
        status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }
}
