package emg.signal.live;

import static emg.testing.Messages.assertError;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNull;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.Test;

public class SmoothingTest {
  private static final List<String> MOVEMENTS = List.of("a", "b");

  /** The decisions for windows that give movement a these probabilities. */
  private static List<Decision> smooth(Smoothing smoothing, double... probabilities) {
    UnaryOperator<Decision> smoother = smoothing.start(MOVEMENTS);
    return Arrays.stream(probabilities)
        .mapToObj(p -> smoother.apply(Decision.raw(0, 1, MOVEMENTS, new double[] {p, 1 - p})))
        .toList();
  }

  private static String labels(List<Decision> decisions) {
    return decisions.stream().map(Decision::label).toList().toString();
  }

  @Test
  public void majorityOutvotesAFlickerAndFollowsAChange() {
    List<Decision> decisions = smooth(new Smoothing(3, 0), 0.9, 0.8, 0.1, 0.9, 0.2, 0.3);
    assertEquals("[a, a, a, a, b, b]", labels(decisions));
    assertEquals("b", decisions.get(2).rawLabel());
    assertEquals((0.9 + 0.8 + 0.1) / 3, decisions.get(2).confidence(), 1e-12);
  }

  @Test
  public void tieGoesToTheMovementSeenLast() {
    assertEquals("[a, b, b, a, a]", labels(smooth(new Smoothing(4, 0), 1, 0, 0, 1, 1)));
  }

  @Test
  public void lowConfidenceLosesItsLabel() {
    assertEquals("[a, null, b]", labels(smooth(new Smoothing(1, 0.75), 0.75, 0.6, 0.1)));
  }

  @Test
  public void windowWithoutProbabilitiesHasNoLabel() {
    assertNull(
        Smoothing.NONE
            .start(MOVEMENTS)
            .apply(Decision.raw(0, 1, MOVEMENTS, new double[2]))
            .label());
  }

  @Test
  public void badSettingsAreRefused() {
    assertError(() -> new Smoothing(0, 0), "-vote 0");
    assertError(() -> new Smoothing(1, 80), "-reject 80", "0 to 1");
  }

  @Test
  public void smoothingFollowsItsFormula() {
    for (double step : new double[] {0.1, 0.05}) {
      UnaryOperator<Decision> smoother = new Smoothing(1, 0, true).start(MOVEMENTS, step);
      double stay = Math.exp(-step / 2.5);
      double a = 0.5;
      for (double p : new double[] {0.9, 0.8, 0.2, 0.9, 0.01, 0.0, 0.3}) {
        double prior = stay * a + (1 - stay) / 2;
        a = 1 / (1 + (1 - prior) / prior * Math.pow((1.001 - p) / (p + 0.001), step / 0.1));
        Decision decision = smoother.apply(Decision.raw(0, 1, MOVEMENTS, new double[] {p, 1 - p}));
        assertEquals(a > 0.5 ? "a" : "b", decision.label());
        assertEquals(Math.max(a, 1 - a), decision.confidence(), 1e-12);
      }
    }
    assertError(() -> new Smoothing(3, 0, true), "-smooth and -vote");
  }
}
