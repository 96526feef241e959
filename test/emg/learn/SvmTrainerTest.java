package emg.learn;

import static emg.testing.Messages.warningsOf;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static weka.emg.testing.FeatureTables.blobs;
import static weka.emg.testing.FeatureTables.waves;

import emg.linear.Matrices;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.Test;

/** Expected decision values: scikit-learn's SVC, which is LIBSVM, at a tolerance of 1e-8. */
public class SvmTrainerTest {
  private final Examples train = Samples.examples(waves(240, 5));
  private final double[][] test =
      Arrays.copyOfRange(Samples.examples(waves(244, 5)).rows(), 240, 244);

  @Test
  public void decisionValuesMatchLibsvm() {
    double[][] expected = {
      {1.26934, -1.588, -0.86842}, {-1.07131, 1.16754, -1.05694},
      {-1.79353, -0.94444, 1.52404}, {0.88827, -1.48972, -1.32041}
    };
    assertDecisions(expected, 100);
  }

  @Test
  public void weightsScaleTheCostAsInLibsvm() {
    Arrays.setAll(train.weights(), i -> 1 + i % 4);
    double[][] expected = {
      {0.65796, -1.17579, -0.95171}, {-1.91443, -0.70898, 0.85006},
      {-1.00563, -0.83885, 0.53698}, {-0.14059, -1.32861, -0.86708}
    };
    assertDecisions(expected, 0.5);
  }

  @Test
  public void tinyCostMatchesLibsvm() {
    double[][] expected = {
      {-0.9947, -0.99983, -1.00016}, {-1.00265, -0.99832, -0.99331},
      {-0.99998, -0.99972, -0.99621}, {-0.99574, -1.0007, -0.99848}
    };
    assertDecisions(expected, 0.001);
  }

  /** Expected: NumPy's median of SciPy's pdist. */
  @Test
  public void automaticScaleIsTheMedianDistance() {
    assertEquals(3.1198937609836506, trainer(1).fit(train).kernelScale(), 1e-12);
  }

  @Test
  public void largestDecisionValueHasTheLargestProbability() {
    SupportVectorMachines machines = trainer(1).fit(train);
    assertArrayEquals(
        Arrays.stream(machines.decisionValues(train.rows()))
            .mapToInt(Probabilities::winner)
            .toArray(),
        Arrays.stream(machines.probabilities(train.rows()))
            .mapToInt(Probabilities::winner)
            .toArray());
  }

  @Test
  public void cacheSizeChangesNoResult() {
    double[][] expected = trainer(100).fit(train).decisionValues(test);
    for (long bytes : new long[] {0, 20_000}) {
      assertArrayEquals(expected, trainer(100).fit(train, bytes).decisionValues(test));
    }
  }

  @Test
  public void moreFreeVectorsThanAWorkingSetHoldsStillMeetTheOptimalityConditions() {
    Examples noise = Samples.examples(blobs(1500, 12, 2, 0.2, 1));
    float[][] points = Arrays.stream(noise.rows()).map(Matrices::rounded).toArray(float[][]::new);
    double[] bounds =
        Arrays.stream(noise.labels()).mapToDouble(label -> 2.4 * label - 1.2).toArray();
    SvmSolver.Solution solution;
    try (KernelCache kernel = new KernelCache(points, Long.MAX_VALUE)) {
      solution = SvmSolver.solve(kernel, bounds);
    }
    double[] b = solution.coefficients();
    assertEquals(0, Arrays.stream(b).sum(), 1e-9);
    for (int i = 0; i < b.length; i += 5) {
      double value = solution.bias();
      for (int k = 0; k < b.length; k++) {
        double[] gap = noise.rows()[i].clone();
        Matrices.addMultiple(gap, -1, noise.rows()[k], gap.length);
        value += b[k] * Math.exp(-Matrices.dot(gap, gap));
      }
      double margin = Math.signum(bounds[i]) * value;
      assertTrue(b[i] / bounds[i] >= 0 && b[i] / bounds[i] <= 1);
      assertTrue(b[i] == bounds[i] || margin > 0.998);
      assertTrue(b[i] == 0 || margin < 1.002);
    }
  }

  @Test
  public void inseparableRowsConvergeWithoutWarning() {
    Examples noise = Samples.examples(blobs(300, 1, 3, 0, 1));
    assertEquals(List.of(), warningsOf(() -> trainer(100).fit(noise)));
  }

  @Test
  public void kernelMatchesTheLibraryExponential() {
    float[] x = new float[30_000];
    for (int j = 0; j < x.length; j++) {
      x[j] = j / 1000f;
    }
    float[] values = x.clone();
    RbfKernel.decay(values);
    for (int j = 0; j < x.length; j++) {
      assertEquals(Math.exp(-x[j]), values[j], 3e-7);
    }
  }

  private static SvmTrainer trainer(double cost) {
    return new SvmTrainer(cost, OptionalDouble.empty(), false);
  }

  /** Both stop within 1e-3 of the margins, which leaves a few times that on other rows. */
  private void assertDecisions(double[][] expected, double cost) {
    double[][] actual = trainer(cost).fit(train).decisionValues(test);
    for (int i = 0; i < expected.length; i++) {
      assertArrayEquals(expected[i], actual[i], 3e-3);
    }
  }
}
