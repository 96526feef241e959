package emg.learn;

import emg.linear.Matrices;
import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** One trained machine for each class against the rest, on one shared set of support vectors. */
public final class SupportVectorMachines implements Model {
  private static final long serialVersionUID = 1L;

  /** Probabilities are in proportion to exp(SHARPNESS × decision value). */
  private static final double SHARPNESS = 2;

  private final Standardizer scaling;
  private final double kernelScale;
  private final RbfKernel kernel;
  private final Machine[] machines;

  /** The vectors are positions among the shared ones. */
  private record Machine(int[] vectors, double[] coefficients, double bias)
      implements Serializable {
    private static final long serialVersionUID = 1L;

    static Machine of(SvmSolver.Solution solution, int[] shared) {
      double[] all = solution.coefficients();
      int[] vectors = new int[shared.length];
      double[] own = new double[shared.length];
      int count = 0;
      for (int v = 0; v < shared.length; v++) {
        vectors[count] = v;
        own[count] = all[shared[v]];
        count += own[count] == 0 ? 0 : 1;
      }
      return new Machine(Arrays.copyOf(vectors, count), Arrays.copyOf(own, count), solution.bias());
    }

    double decide(float[] kernelRow) {
      double sum = bias;
      for (int k = 0; k < vectors.length; k++) {
        sum += coefficients[k] * kernelRow[vectors[k]];
      }
      return sum;
    }
  }

  private SupportVectorMachines(
      Standardizer scaling, double kernelScale, RbfKernel kernel, Machine[] machines) {
    this.scaling = scaling;
    this.kernelScale = kernelScale;
    this.kernel = kernel;
    this.machines = machines;
  }

  /** Keeps the training points that some machine needs. */
  static SupportVectorMachines of(
      Standardizer scaling, double kernelScale, float[][] points, List<SvmSolver.Solution> solved) {
    BitSet needed = new BitSet();
    solved.forEach(solution -> markVectors(solution.coefficients(), needed));
    int[] shared = needed.stream().toArray();
    float[][] vectors = Arrays.stream(shared).mapToObj(i -> points[i]).toArray(float[][]::new);
    return new SupportVectorMachines(
        scaling,
        kernelScale,
        RbfKernel.of(vectors, points[0].length),
        solved.stream().map(solution -> Machine.of(solution, shared)).toArray(Machine[]::new));
  }

  private static void markVectors(double[] coefficients, BitSet vectors) {
    for (int i = 0; i < coefficients.length; i++) {
      if (coefficients[i] != 0) {
        vectors.set(i);
      }
    }
  }

  /** Rows in units of the kernel scale. */
  static float[][] points(double[][] rows, Standardizer scaling) {
    return Arrays.stream(rows)
        .map(row -> Matrices.rounded(scaling.apply(row)))
        .toArray(float[][]::new);
  }

  public double kernelScale() {
    return kernelScale;
  }

  /** The number of training rows that any machine keeps. */
  public int supportVectors() {
    return kernel.size();
  }

  public int supportVectors(int label) {
    return machines[label].vectors().length;
  }

  public double bias(int label) {
    return machines[label].bias();
  }

  @Override
  public double[][] probabilities(double[][] rows) {
    double[][] scores = decisionValues(rows);
    for (int i = 0; i < scores.length; i++) {
      Matrices.scale(scores[i], SHARPNESS);
      scores[i] = Probabilities.softmax(scores[i]);
    }
    return scores;
  }

  /** For each row, every machine's value: 1 on the margin of its class, −1 on that of the rest. */
  double[][] decisionValues(double[][] rows) {
    return Arrays.stream(kernel.rows(points(rows, scaling)))
        .map(row -> Arrays.stream(machines).mapToDouble(machine -> machine.decide(row)).toArray())
        .toArray(double[][]::new);
  }
}
