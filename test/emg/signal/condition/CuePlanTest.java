package emg.signal.condition;

import static emg.signal.condition.CuedSignals.cues;
import static emg.testing.Messages.assertContains;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import emg.signal.Length;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.Test;

public class CuePlanTest {
  private static final CuePlan THREES = new CuePlan(3, 0, null);

  @Test
  public void twitchInAPauseIsDropped() {
    String slow = "4:3 1.5:40 ".repeat(4);
    assertArrayEquals(
        IntStream.range(0, 9).mapToDouble(k -> 4.75 + 5.5 * k).toArray(),
        middles(fit(CuePlan.UNKNOWN, slow, "1.7:3 0.6:40 1.7:3 1.5:40", slow)),
        0.1);
  }

  @Test
  public void halvesOfOneContractionAreJoined() {
    String slow = "3:3 3:40 ".repeat(4);
    CuePlan.Fit fit = fit(CuePlan.UNKNOWN, slow, "3:3 1:40 1:3 1:40", slow);
    assertEquals(9, fit.bursts().size());
    assertEquals(3, fit.bursts().get(4).length() / 500.0, 0.15);
  }

  @Test
  public void contractionsThatRanTogetherAreParted() {
    assertOnBeat(CuePlan.UNKNOWN, 9, cues(4), "1.5:17 1.5:40", cues(4));
  }

  @Test
  public void weakContractionIsFoundWhereOneIsDue() {
    assertOnBeat(THREES, 9, cues(4), "1.5:3 1.5:7", cues(4));
  }

  @Test
  public void briefContractionOnTheBeatStays() {
    assertOnBeat(THREES, 9, cues(4), "1.95:3 0.6:40 1.95:3 1.5:40", cues(3));
  }

  @Test
  public void numberDropsAFalseStartThatTheRhythmAllows() {
    String[] stretches = {"1.95:3 0.6:40 0.45:3", cues(6)};
    assertEquals(7, fit(CuePlan.UNKNOWN, stretches).bursts().size());
    for (CuePlan plan : List.of(THREES, new CuePlan(1, 6, null))) {
      assertEquals(5.25, middles(fit(plan, stretches))[0], 0.1);
      assertEquals(Optional.empty(), fit(plan, stretches).doubt());
    }
  }

  @Test
  public void lengthDecidesWhereThereIsNoRhythm() {
    CuePlan plan = new CuePlan(1, 0, Length.parse("-hold", "3s"));
    assertArrayEquals(
        new double[] {2.5, 13.2}, middles(fit(plan, "1:3 3:40 3:3 0.7:40 4:3 1:40 1:3 1:40")), 0.1);
  }

  @Test
  public void missedCueIsDoubtedAndLocated() {
    assertContains(
        fit(THREES, cues(4), "3:3", cues(4)).doubt().orElseThrow(),
        "8 bursts",
        "unanswered at 14.");
  }

  @Test
  public void missedCueAndExtraBurstDoNotCancel() {
    String slow = "4:3 1.5:40 ".repeat(5);
    CuePlan.Fit fit =
        fit(
            new CuePlan(3, 18, null),
            slow,
            "5.5:3",
            slow,
            "1.25:3 1.5:40 1.25:3 1.5:40",
            slow,
            "4:3 1.5:40");
    assertEquals(18, fit.bursts().size());
    assertContains(fit.doubt().orElseThrow(), "break the rhythm", "unanswered", "extra");
  }

  @Test
  public void breakBetweenRoundsIsNoDoubt() {
    assertEquals(Optional.empty(), fit(THREES, cues(6), "3:3", cues(6)).doubt());
    assertEquals(Optional.empty(), fit(new CuePlan(3, 12, null), cues(6), "30:3", cues(6)).doubt());
    assertContains(fit(THREES, cues(6), "30:3", cues(6)).doubt().orElseThrow(), "break the rhythm");
  }

  @Test
  public void severalContractionsAreToldFromAHoldAndFromRest() {
    assertArrayEquals(
        new double[] {2.25, 5.25, 8.25},
        Contractions.several(CuedSignals.of(cues(3))).stream()
            .mapToDouble(burst -> burst.middle() / 500)
            .toArray(),
        0.1);
    for (String other : List.of("9:3", "2:3 6:40", "2:3 6:40 2:3 0.7:40")) {
      assertEquals(other, List.of(), Contractions.several(CuedSignals.of(other)));
    }
  }

  private static void assertOnBeat(CuePlan plan, int count, String... stretches) {
    CuePlan.Fit fit = fit(plan, stretches);
    assertArrayEquals(
        IntStream.range(0, count).mapToDouble(k -> 2.25 + 3 * k).toArray(), middles(fit), 0.3);
    assertEquals(Optional.empty(), fit.doubt());
  }

  private static double[] middles(CuePlan.Fit fit) {
    return fit.bursts().stream().mapToDouble(burst -> burst.middle() / CuedSignals.RATE).toArray();
  }

  private static CuePlan.Fit fit(CuePlan plan, String... stretches) {
    return plan.fit(BurstFinder.USUAL, CuedSignals.of(stretches));
  }
}
