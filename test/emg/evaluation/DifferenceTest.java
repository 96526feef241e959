package emg.evaluation;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.Test;

/** Expected values are those of SciPy 1.10 and scikit-learn. */
public class DifferenceTest {
  private static final double[] FIRST = {91.5, 88, 79.25, 95, 84.5, 90, 73, 86.5, 93};
  private static final double[] SECOND = {89.5, 88, 74.25, 96, 80.5, 88, 75, 80.5, 85};

  @Test
  public void matchesSciPysPairedTest() {
    Difference test = Difference.of(FIRST, SECOND, 0);
    assertArrayEquals(
        new double[] {
          0.08847566550155594,
          5.244857667831777,
          2.3851391759997753,
          8,
          0.7950463919999251,
          0.044189803028617386
        },
        new double[] {
          test.mean() - test.margin(),
          test.mean() + test.margin(),
          test.t(),
          test.freedom(),
          test.effect(),
          test.p()
        },
        1e-7);
  }

  @Test
  public void overlapWidensTheIntervalAndLeavesTheEffect() {
    Difference test = Difference.of(FIRST, SECOND, 0.125);
    assertArrayEquals(
        new double[] {
          1.6361919762077235, 0.14043687009063127, 3.7583269258792007, 0.7950463919999251
        },
        new double[] {test.t(), test.p(), test.margin(), test.effect()},
        1e-7);
  }

  @Test
  public void signedRanksMatchWithTiesZerosAndManyPairs() {
    assertEquals("by permutation_test", 0.0625, Difference.of(FIRST, SECOND, 0).wilcoxon(), 1e-12);
    assertEquals(
        0.007917965558590367,
        SignedRanks.p(IntStream.range(0, 40).mapToDouble(i -> Math.sin(i) + 0.3).toArray()),
        1e-12);
    assertEquals(
        0.0010361052018250173,
        SignedRanks.p(IntStream.range(0, 150).mapToDouble(i -> i * 37 % 23 - 9).toArray()),
        1e-12);
    assertEquals(1, SignedRanks.p(new double[5]), 0);
  }

  @Test
  public void theIntervalExcludesZeroExactlyWhenTheTestIsSignificant() {
    Random random = new Random(1);
    for (int n = 2; n < 200; n++) {
      double[] gains = random.doubles(2 + n % 9, -1, 2).toArray();
      Difference test = Difference.of(gains, new double[gains.length], n % 3 / 4.0);
      assertEquals(test.p() < 0.05, Math.abs(test.mean()) > test.margin());
    }
  }

  @Test
  public void withoutSpreadThereIsOnlyAMean() {
    for (double[] gains : List.of(new double[] {2}, new double[] {2, 2, 2})) {
      Difference test = Difference.of(gains, new double[gains.length], 0);
      assertEquals(2, test.mean(), 0);
      assertTrue(
          Stream.of(test.margin(), test.t(), test.effect(), test.p()).allMatch(x -> x.isNaN()));
    }
  }

  @Test
  public void holmStepsDownNeverFallsAndPassesOverWhatIsNoTest() {
    assertArrayEquals(
        new double[] {0.12, 0.05, Double.NaN, 0.12, 1, 1},
        Difference.holm(new double[] {0.035, 0.01, Double.NaN, 0.03, 0.6, 0.7}),
        1e-12);
  }

  @Test
  public void aClassThatIsOnlyPredictedCountsForMacroF1Alone() {
    ConfusionMatrix matrix =
        new ConfusionMatrix(
            List.of("a", "b", "c", "d", "absent"),
            new double[][] {
              {4, 1, 0, 1, 0}, {1, 2, 0, 0, 0}, {1, 0, 0, 0, 0}, new double[5], new double[5]
            });
    assertEquals(0.4444444444444444, ClassScores.balancedAccuracy(matrix), 1e-12);
    assertEquals(0.3333333333333333, ClassScores.macroF1(matrix), 1e-12);
  }

  @Test
  public void choosingOnTheOthersRemovesTheLuckOfTheBest() {
    assertEquals(
        (60 + 70 + 70) / 3.0,
        ClassScores.chosenOnOthers(new double[][] {{99, 70, 70}, {60, 75, 75}}),
        1e-12);
    double[][] chance = new double[200][];
    Random random = new Random(1);
    double best = 0;
    double chosen = 0;
    for (int study = 0; study < 100; study++) {
      Arrays.setAll(chance, k -> random.doubles(8, 40, 60).toArray());
      best += Arrays.stream(chance).mapToDouble(StatUtils::mean).max().orElseThrow() / 100;
      chosen += ClassScores.chosenOnOthers(chance) / 100;
    }
    assertTrue(best > 54);
    assertEquals(50, chosen, 1.5);
  }
}
