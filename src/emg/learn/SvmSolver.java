package emg.learn;

import emg.Parallel;
import emg.Warnings;
import emg.linear.Matrices;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * Trains one soft-margin machine: maximises y·b − bᵀKb / 2, where the coefficients b sum to 0 and
 * each lies between 0 and its bound, C y.
 *
 * <p>This is LIBSVM's problem and stopping rule. LIBSVM itself keeps a cache for each machine,
 * computes kernel values one by one from sparse rows, and can share them only as a whole matrix of
 * objects. Here each round solves a small working set, of the coefficients that are between their
 * bounds and those that are most wrong, so kernel rows come in batches from one shared cache.
 */
final class SvmSolver {
  private static final double TOLERANCE = 1e-3;

  /** A working set is solved only until its violation is this share of the whole problem's. */
  private static final double ROUND_SHARE = 0.2;

  private static final int MIN_NEWCOMERS = 8;
  private static final int MAX_KEPT = 768;
  private static final int MIN_ROUND_LIMIT = 2000;

  private final KernelCache kernel;
  private final double[] bounds;
  private final double[] coefficients;
  private final double[] gradient;
  private final float[] change;

  /** 0 for a coefficient that may rise or fall, else infinite: adding it saves a branch. */
  private final double[] cannotRise;

  private final double[] cannotFall;
  private final SvmSubproblem.Room room = new SvmSubproblem.Room();

  /** A machine's decision value is bias + Σ coefficient × kernel. */
  record Solution(double[] coefficients, double bias) {}

  private SvmSolver(KernelCache kernel, double[] bounds) {
    this.kernel = kernel;
    this.bounds = bounds;
    this.coefficients = new double[bounds.length];
    this.change = new float[bounds.length];
    gradient = new double[bounds.length];
    cannotRise = new double[bounds.length];
    cannotFall = new double[bounds.length];
    for (int i = 0; i < bounds.length; i++) {
      gradient[i] = Math.signum(bounds[i]);
      set(i, 0);
    }
  }

  /** Each row's bound is its cost, negated for the rows of the other classes. */
  static Solution solve(KernelCache kernel, double[] bounds) {
    return new SvmSolver(kernel, bounds).solve();
  }

  private Solution solve() {
    int[] members = {};
    for (int round = 0; ; round++) {
      Parallel.stopIfInterrupted();
      int[] kept = those(members, this::isFree, MAX_KEPT);
      int newcomers = Math.max(MIN_NEWCOMERS, kept.length / 6);
      int[] rising = steepest(1, newcomers);
      int[] falling = steepest(-1, newcomers);
      if (rising.length == 0 || falling.length == 0) {
        return new Solution(coefficients, Math.signum(bounds[0]));
      }
      double top = gradient[rising[0]];
      double bottom = gradient[falling[0]];
      if (top - bottom <= TOLERANCE || hasRunOut(round)) {
        return new Solution(coefficients, bias((top + bottom) / 2));
      }
      members =
          union(
              those(rising, i -> gradient[i] > bottom, newcomers),
              those(falling, i -> gradient[i] < top, newcomers),
              kept);
      improve(members, Math.max(TOLERANCE / 2, ROUND_SHARE * (top - bottom)));
    }
  }

  private boolean hasRunOut(int round) {
    if (round < MIN_ROUND_LIMIT + bounds.length) {
      return false;
    }
    Warnings.warn("an SVM stopped before it had converged. Use a smaller -C, or -standardize.");
    return true;
  }

  private void set(int i, double value) {
    coefficients[i] = value;
    cannotRise[i] = value < 0 || value < bounds[i] ? 0 : Double.POSITIVE_INFINITY;
    cannotFall[i] = value > 0 || value > bounds[i] ? 0 : Double.POSITIVE_INFINITY;
  }

  private boolean isFree(int i) {
    return coefficients[i] != 0 && coefficients[i] != bounds[i];
  }

  /** The coefficients that gain most by moving in a direction, 1 or −1, the best first. */
  private int[] steepest(int direction, int count) {
    int[] best = new int[count];
    double[] slopes = new double[count];
    Arrays.fill(slopes, Double.NEGATIVE_INFINITY);
    double[] stuck = direction > 0 ? cannotRise : cannotFall;
    int found = 0;
    for (int i = 0; i < gradient.length; i++) {
      double slope = direction * gradient[i] - stuck[i];
      if (slope > slopes[count - 1]) {
        found = Math.min(count, found + 1);
        int place = found - 1;
        for (; place > 0 && slopes[place - 1] < slope; place--) {
          slopes[place] = slopes[place - 1];
          best[place] = best[place - 1];
        }
        slopes[place] = slope;
        best[place] = i;
      }
    }
    return Arrays.copyOf(best, found);
  }

  /** The first so many that pass a test. On small problems, streams would outweigh the solving. */
  private static int[] those(int[] indices, IntPredicate test, int most) {
    int[] passed = new int[Math.min(most, indices.length)];
    int count = 0;
    for (int k = 0; k < indices.length && count < passed.length; k++) {
      if (test.test(indices[k])) {
        passed[count++] = indices[k];
      }
    }
    return Arrays.copyOf(passed, count);
  }

  private int[] union(int[] rising, int[] falling, int[] kept) {
    boolean[] taken = new boolean[bounds.length];
    int[] union = new int[rising.length + falling.length + kept.length];
    int count = 0;
    for (int[] group : List.of(rising, falling, kept)) {
      for (int i : group) {
        if (!taken[i]) {
          taken[i] = true;
          union[count++] = i;
        }
      }
    }
    return Arrays.copyOf(union, count);
  }

  private void improve(int[] members, double tolerance) {
    float[][] rows = kernel.rows(members);
    double[] solved =
        new SvmSubproblem(members, rows, coefficients, gradient, bounds, room).solve(tolerance);
    float[] steps = new float[members.length];
    int moved = 0;
    for (int k = 0; k < members.length; k++) {
      if (solved[k] != coefficients[members[k]]) {
        steps[moved] = (float) (solved[k] - coefficients[members[k]]);
        rows[moved++] = rows[k];
        set(members[k], solved[k]);
      }
    }
    Arrays.fill(change, 0);
    Matrices.addCombination(change, steps, Arrays.copyOf(rows, moved));
    for (int i = 0; i < gradient.length; i++) {
      gradient[i] -= change[i];
    }
  }

  /** The bias that puts the free support vectors on the margin. */
  private double bias(double withoutAny) {
    DoubleSummaryStatistics free = new DoubleSummaryStatistics();
    for (int i = 0; i < bounds.length; i++) {
      if (isFree(i)) {
        free.accept(gradient[i]);
      }
    }
    return free.getCount() == 0 ? withoutAny : free.getAverage();
  }
}
