package emg.signal.live;

import emg.linear.Matrices;
import emg.linear.Sums;
import java.util.Arrays;

/**
 * Follows the class through time, as a Markov chain in which a movement is held for about 2.5 s.
 */
public final class HoldingChain {
  private static final double HOLD_SECONDS = 2.5;

  /** Added to each probability, so that no one window can rule a class out. */
  private static final double DOUBT = 0.001;

  private final double stay;
  private final double power;
  private double[] expected;

  /**
   * Starts with all classes equally likely.
   *
   * @param step seconds from one window to the next
   * @param power how many independent observations a window counts as
   */
  public HoldingChain(int classes, double step, double power) {
    stay = Math.exp(-step / HOLD_SECONDS);
    this.power = power;
    expected = new double[classes];
    Arrays.fill(expected, 1.0 / classes);
  }

  /** The probabilities for the next window, before it is seen. */
  public double[] expected() {
    return expected.clone();
  }

  /** Takes a window's own probabilities, and gives those that the windows so far lead to. */
  public double[] next(double[] probabilities) {
    double largest = Arrays.stream(probabilities).max().orElseThrow() + DOUBT;
    double[] belief = new double[expected.length];
    Arrays.setAll(belief, c -> expected[c] * Math.pow((probabilities[c] + DOUBT) / largest, power));
    Matrices.scale(belief, 1 / Sums.of(belief));
    expected = Arrays.stream(belief).map(p -> stay * p + (1 - stay) / belief.length).toArray();
    return belief;
  }
}
