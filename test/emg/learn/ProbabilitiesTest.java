package emg.learn;

import static org.junit.Assert.assertArrayEquals;

import org.junit.Test;

public class ProbabilitiesTest {
  @Test
  public void softmaxSurvivesLargeScores() {
    double[] scores = {1000, 1000 + Math.log(3), -1e300};
    assertArrayEquals(new double[] {0.25, 0.75, 0}, Probabilities.softmax(scores), 1e-12);
  }

  @Test
  public void nearestDistributionShiftsAndCutsOff() {
    double[] valid = {0.2, 0.5, 0.3};
    assertArrayEquals(valid, Probabilities.nearestDistribution(valid), 1e-15);
    double[] negative = {-1, -9, -1.2};
    assertArrayEquals(
        new double[] {0.6, 0, 0.4}, Probabilities.nearestDistribution(negative), 1e-15);
  }
}
