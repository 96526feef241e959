package weka.emg.predict;

import static emg.testing.Messages.assertContains;
import static emg.testing.Messages.assertError;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertTrue;

import emg.signal.DataSet;
import emg.signal.Signal;
import emg.signal.Trial;
import emg.signal.TrialId;
import emg.signal.TrialSet;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.Test;
import weka.classifiers.emg.SelfCalibration;
import weka.classifiers.emg.WindowedClassifier;
import weka.core.SerializationHelper;
import weka.emg.TrialTable;
import weka.emg.testing.Bands;

public class CheckedCalibrationTest {
  private static final TrialSet TRAINING = Bands.labelled(1);

  @Test
  public void betterModelIsMeasuredByHalves() throws Exception {
    CheckedCalibration checked = check("all", turned(t -> Bands.MOVEMENTS.get(t % 4)));
    assertFalse(checked.isWorse());
    assertContains(checked.accuracy(), "of 224 windows", "calibrating on the other");
    ByteArrayOutputStream saved = new ByteArrayOutputStream();
    SerializationHelper.write(saved, checked.result().model());
    assertFalse(saved.toString(StandardCharsets.ISO_8859_1).contains("wearer 17"));
  }

  /** The model in use was calibrated with the ring, and the new one is told that there is none. */
  @Test
  public void modelThatLosesToTheOneInUseIsWorse() throws Exception {
    Streams streams = turned(t -> Bands.MOVEMENTS.get(t % 4));
    WindowedClassifier inUse = check("all", streams).result().model();
    CheckedCalibration checked =
        CheckedCalibration.of(new SelfCalibration(inUse, "none"), () -> inUse, streams, true);
    assertTrue(checked.accuracy(), checked.isWorse());
  }

  @Test
  public void onlyTheModelsMovementsAreScored() throws Exception {
    assertContains(
        check("all", turned(t -> t % 4 == 0 ? "pause" : Bands.MOVEMENTS.get(t % 4))).accuracy(),
        "of 168 windows");
    assertContains(check("all", turned(t -> "pause")).accuracy(), "no accuracy");
    assertContains(check("all", turned(t -> null)).accuracy(), "no labels");
  }

  @Test
  public void figureWithoutHalvesIsCalledFlattered() throws Exception {
    assertContains(
        check("all", turned(t -> t < 4 ? Bands.MOVEMENTS.get(t) : null)).accuracy(),
        "of 112 windows",
        "That is flattered");
  }

  @Test
  public void trainingRecordingIsNoTest() throws Exception {
    assertContains(check("all", Streams.ofTrials(TRAINING)).accuracy(), "no accuracy");
  }

  @Test
  public void severalSubjectsAreRefused() {
    assertError(
        () -> CheckedCalibration.requireOneWearer(Streams.ofTrials(Bands.labelled(2)), "Keep one."),
        "2 subjects",
        "Keep one.");
  }

  @Test
  public void channelsAreFoundInAnyLetterCaseButNeverGuessed() {
    Signal signal = Bands.signal(1, 1, 100, 0);
    List<Trial> trials = List.of(new Trial(new TrialId(null, null, null, "t"), null, signal));
    Streams streams =
        Streams.ofTrials(
            new TrialSet(
                "s", DataSet.OTHER, List.of("B", "A", "x", "X", "Ef", "eF"), List.of(), trials));
    Streams taken = streams.withChannels(List.of("a", "b", "X"));
    assertEquals(List.of("a", "b", "X"), taken.channels());
    int[] places = {1, 0, 3};
    for (int c = 0; c < places.length; c++) {
      assertSame(signal.channel(places[c]), taken.recordings().get(0).trial().signal().channel(c));
    }
    assertError(() -> streams.withChannels(List.of("ef")), "-by-position");
    assertError(() -> streams.withChannels(List.of("a", "A")), "-by-position");
  }

  private static CheckedCalibration check(String rings, Streams streams) throws Exception {
    SelfCalibration calibration =
        new SelfCalibration(
            SelfCalibration.pipeline("250ms", "100ms"), TrialTable.of(TRAINING), rings);
    return CheckedCalibration.of(calibration, calibration::start, streams, false);
  }

  /** Each movement twice on a turned band, with 28 windows a trial. */
  private static Streams turned(IntFunction<String> label) {
    List<Trial> trials =
        IntStream.range(0, 8)
            .mapToObj(
                t ->
                    new Trial(
                        new TrialId("wearer 17", null, null, "t" + t),
                        label.apply(t),
                        Bands.worn(20 + t, 600, t % 4)))
            .toList();
    return new Streams(
        trials.stream().map(Recording::of).toList(), Bands.NAMES, List.of(), false, false);
  }
}
