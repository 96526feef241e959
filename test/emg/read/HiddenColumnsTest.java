package emg.read;

import static emg.testing.Messages.assertContains;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import emg.signal.TrialSet;
import java.io.IOException;
import java.util.List;
import org.junit.Test;

/** Columns that only their values give away, and channels that lie below each other. */
public class HiddenColumnsTest extends MadeUpCase {
  @Test
  public void shortCountersAreWarnedOf() throws IOException {
    for (int period = 2; period < 9; period++) {
      int each = period;
      read(table("a,b,c", i -> "~,~," + i % each), "");
      assertContains(warnings, "'c'");
    }
  }

  @Test
  public void noisyForceIsSlowButHumIsNot() throws IOException {
    read(
        table("a,b,c", i -> "~,~," + (30 * Math.sin(i / 100.0) + 1.5 * random.nextGaussian())), "");
    assertContains(warnings, "'c'", "far slower");
    read(
        table("a,b,c", i -> "~,~," + (500 * Math.sin(Math.PI * i / 10) + random.nextGaussian())),
        "");
    assertNoWarning();
  }

  @Test
  public void shuffledLabelsAreWarnedOf() throws IOException {
    read(table("", i -> "~,~,~," + random.nextInt(4)), "");
    assertContains(warnings, "-axes trial,sample -label 4");
  }

  @Test
  public void slowSensorCalledGripIsNoLabel() throws IOException {
    TrialSet set = read(table("emg,grip", i -> "~," + Math.round(300 * Math.sin(i / 5 / 9.0))), "");
    assertEquals(List.of(ROWS), lengths(set));
  }

  @Test
  public void oneWordThroughoutIsALabelOnlyWithAWarning() throws IOException {
    read(table("a,b,Remarks", i -> "~,~,checked"), "");
    assertContains(warnings, "'Remarks'", "-label none");
  }

  @Test
  public void labelledRowsDoNotHideThatTheyAreTrials() throws IOException {
    read(rows(60, i -> withNoise("~,".repeat(40)) + (i < 30 ? "fist" : "open")), "");
    assertContains(warnings, "its 40 channels", "-axes trial,sample");
  }

  @Test
  public void channelsBelowEachOtherAreUnfolded() throws IOException {
    List<String> muscles = List.of("biceps", "triceps", "deltoid");
    for (boolean takeTurns : List.of(true, false)) {
      String text =
          table(
              "time,muscle,emg (mV),gesture",
              row -> {
                int i = takeTurns ? row / 3 : row % 200;
                int c = takeTurns ? row % 3 : row / 200;
                return i / 500.0
                    + ","
                    + muscles.get(c)
                    + ","
                    + (i == 0 ? c : "~")
                    + (i < 50 ? ",fist" : ",open");
              });
      String axes = takeTurns ? "sample,channel=3" : "channel=3,sample";
      loadText(text);
      assertContains(warnings, "-axes " + axes);
      TrialSet set = loadText(text, "-axes", axes);
      assertNoWarning();
      assertEquals(muscles, set.channels());
      assertEquals(List.of(50, 150), lengths(set));
      assertEquals(500, rate(set), 0);
      assertEquals(2000, channel(set, 0, 2)[0], 0);
    }
  }

  @Test
  public void unitsSurviveOtherSpellings() throws IOException {
    for (String header : List.of("a （mV）,b （mV）", "a (m V),b (m V)", "a (mV),b (mV),t\n-,-,s")) {
      assertTrue(
          header,
          read(table(header, i -> header.endsWith("s") ? "~,~," + i / 1000.0 : "~,~"), "")
              .isUnitKnown());
    }
  }

  @Test
  public void remarkInARecordersExportIsNoLabel() throws IOException {
    String text =
        table(
            "X[s],Arm: EMG 1,X[s],Arm: ACC.X 1,Remarks",
            i -> i / 1000.0 + ",~," + i / 100.0 + ",~,checked");
    assertEquals(List.of(), loadText(text).movements());
  }
}
