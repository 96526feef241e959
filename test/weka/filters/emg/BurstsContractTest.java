package weka.filters.emg;

import static emg.testing.Messages.assertContains;
import static emg.testing.Messages.assertError;
import static emg.testing.Messages.warningsOf;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import emg.signal.Signal;
import emg.signal.Trial;
import emg.signal.condition.CuedSignals;
import emg.testing.Signals;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import weka.emg.TrialTable;
import weka.emg.testing.Tables;
import weka.filters.Filter;

public class BurstsContractTest extends TrialFilterContract {
  public BurstsContractTest(String name) {
    super(name);
  }

  @Override
  public Filter getFilter() {
    return new Bursts();
  }

  /** One row becomes many, so it explains itself instead. */
  @Override
  public void testFilteredClassifier() {
    assertError(
        () -> getFilteredClassifier().buildClassifier(getFilteredClassifierData()), "Preprocess");
  }

  public void testLabelsRepeatAndRepetitionsCountWithinAClass() throws Exception {
    assertEquals(
        List.of("a 1", "b 1", "a 2", "b 2", "a 3", "b 3"), cut("-labels a,b", cued(4), cued(2)));
    assertEquals(
        List.of("rest 1", "a 1", "rest 2", "b 1", "rest 3"),
        cut("-labels a,b -keep-rest", cued(2)));
  }

  public void testBurstKeepsItsRecordingsClass() throws Exception {
    assertEquals(
        List.of("open 1", "open 2", "close 1", "close 2", "close 3"), cut("", cued(2), cued(3)));
  }

  public void testWithRestEverySampleIsKeptInOrder() throws Exception {
    Signal signal = cued(3);
    double[] joined =
        TrialTable.read(Tables.apply(new Bursts(), "-keep-rest", Tables.of(signal)))
            .trials()
            .stream()
            .flatMapToDouble(trial -> Arrays.stream(trial.signal().channel(0)))
            .toArray();
    assertArrayEquals(signal.channel(0), joined, 0);
  }

  public void testCountIsAlwaysReportedAndAMisfitIsRefused() throws Exception {
    assertContains(warningsOf(() -> cut("", cued(4))), "found 4 bursts in trial 't1'");
    assertContains(
        warningsOf(() -> cut("", cued(3), cued(4))), "7 bursts in 2 recordings, 3 to 4 in each");
    assertError(
        () -> cut("-labels a,b,c", cued(3), cued(4)), "trial 't2' has 4 bursts", "rounds of 3");
    assertError(() -> cut("-labels a,b -repetitions 3", cued(4)), "4 bursts for 6 cues");
    assertError(() -> cut("-cues 3", cued(4)), "4 bursts for 3 cues");
    assertEquals(
        List.of("a 1", "a 2", "b 1", "b 2"),
        cut("-labels a*2,b*2 -repetitions 1 -hold 1s", cued(4)));
  }

  public void testTwitchGetsNoLabelAndShiftsNone() throws Exception {
    Signal signal = CuedSignals.of(CuedSignals.cues(1), "1:3 0.7:40", CuedSignals.cues(11));
    List<Trial> trials =
        TrialTable.read(Tables.apply(new Bursts(), "-labels fist,open,pinch", Tables.of(signal)))
            .trials();
    assertEquals(12, trials.size());
    for (int t = 0; t < trials.size(); t++) {
      assertEquals(List.of("fist", "open", "pinch").get(t % 3), trials.get(t).movement());
      assertEquals(750, trials.get(t).signal().length(), 50);
    }
    assertEquals(13, cut("-uncued", signal).size());
    for (Trial trial :
        TrialTable.read(Tables.apply(new Bursts(), "-labels a,b,c -keep-rest", Tables.of(signal)))
            .trials()) {
      assertEquals(
          trial.movement().equals("rest"),
          Arrays.stream(trial.signal().channel(0)).allMatch(x -> Math.abs(x) < 6 * 3));
    }
  }

  public void testRecordingOfRestStaysWholeAndGetsNoCue() throws Exception {
    assertContains(warningsOf(() -> cut("-labels a", cued(0))), "kept whole");
    assertEquals(List.of("null 1"), cut("-labels a", cued(0)));
    assertEquals(List.of("open 1"), cut("", cued(0)));
  }

  public void testBadOptionsAreNamed() {
    assertError(() -> Tables.with(new Bursts(), "-labels a,,b"), "empty name");
    assertError(() -> Tables.with(new Bursts(), "-gap long"), "-gap 'long'");
    assertError(() -> Tables.with(new Bursts(), "-cues 0"), "-cues '0'");
    assertError(() -> Tables.with(new Bursts(), "-labels a,b -cues 4 -repetitions 3"), "6 cues");
    assertError(() -> Tables.with(new Bursts(), "-uncued -hold 1s"), "-uncued");
  }

  /** Seconds of rest and of contraction in turn. */
  private static Signal cued(int contractions) {
    double[] x = Signals.noise(new Random(contractions), (2 * contractions + 1) * 500, 1);
    Arrays.setAll(x, i -> x[i] * (i / 500 % 2 == 1 ? 20 : 1));
    return new Signal(500, x);
  }

  private static List<String> cut(String options, Signal... recordings) throws Exception {
    return TrialTable.read(Tables.apply(new Bursts(), options, Tables.of(recordings)))
        .trials()
        .stream()
        .map(trial -> trial.movement() + " " + trial.id().repetition())
        .toList();
  }
}
