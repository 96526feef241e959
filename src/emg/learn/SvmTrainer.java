package emg.learn;

import emg.Parallel;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;

/**
 * Trains one machine for each class against the rest, with the kernel exp(−d² / s²).
 *
 * @param cost C, the penalty for a row of weight 1 on the wrong side of its margin
 * @param kernelScale s; if empty, the median distance between training rows
 */
public record SvmTrainer(double cost, OptionalDouble kernelScale, boolean standardize) {
  /** The share of the heap that all kernel caches may fill together. */
  private static final double HEAP_SHARE = 0.4;

  public SupportVectorMachines fit(Examples examples) {
    return fit(examples, (long) (HEAP_SHARE * Runtime.getRuntime().maxMemory()));
  }

  SupportVectorMachines fit(Examples examples, long cacheBytes) {
    Standardizer unit = Standardizer.fit(examples.rows(), examples.weights());
    double[] factors = Arrays.stream(unit.factors()).map(f -> standardize ? f : 1).toArray();
    // Distances are measured in the widest feature's spread, which keeps their squares in range.
    double widest = Arrays.stream(unit.factors()).filter(f -> f > 0).min().orElse(1);
    double scale =
        kernelScale.orElseGet(
            () -> MedianDistance.of(examples.rows(), factors, standardize ? 1 : widest));
    Arrays.setAll(factors, j -> Math.min(Double.MAX_VALUE, factors[j] / scale));
    Standardizer scaling = new Standardizer(unit.centres(), factors);
    float[][] points = SupportVectorMachines.points(examples.rows(), scaling);
    try (KernelCache kernel = new KernelCache(points, cacheBytes)) {
      List<SvmSolver.Solution> solutions =
          Parallel.map(
              examples.classes(),
              Parallel.ALL_CORES,
              label -> SvmSolver.solve(kernel, bounds(examples, label)));
      return SupportVectorMachines.of(scaling, scale, points, solutions);
    }
  }

  private double[] bounds(Examples examples, int label) {
    double[] bounds = new double[examples.size()];
    Arrays.setAll(
        bounds, i -> (examples.labels()[i] == label ? cost : -cost) * examples.weights()[i]);
    return bounds;
  }
}
