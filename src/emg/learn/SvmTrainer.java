package emg.learn;

import emg.Parallel;
import emg.internal.linear.Matrices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/**
 * Trains one machine for each class against the rest, with the kernel exp(−d² / s²).
 *
 * @param cost C, the penalty for a row of weight 1 on the wrong side of its margin
 * @param kernelScale s; if empty, the median distance between training rows
 */
public record SvmTrainer(double cost, OptionalDouble kernelScale, boolean standardize) {
  /** With more rows than this, the median distance is that of a sample. */
  private static final int SAMPLE = 300;

  private static final long SAMPLE_SEED = 1;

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
            () -> medianDistance(examples.rows(), factors, standardize ? 1 : widest));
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

  /** Equal rows are left out, so that the result is positive; it is 1 if all are equal. */
  private static double medianDistance(double[][] rows, double[] factors, double zoom) {
    double[] zoomed = Arrays.stream(factors).map(factor -> factor * zoom).toArray();
    List<double[]> shuffled = new ArrayList<>(Arrays.asList(rows));
    Collections.shuffle(shuffled, new Random(SAMPLE_SEED));
    double[][] sample = shuffled.stream().limit(SAMPLE).toArray(double[][]::new);
    double[][] columns = Matrices.transpose(sample);
    double[] distances = new double[sample.length * (sample.length - 1) / 2];
    int count = 0;
    for (int i = 1; i < sample.length; i++) {
      for (double square : squaredDistancesToEarlier(columns, zoomed, i)) {
        if (square > 0) {
          distances[count++] = Math.sqrt(square);
        }
      }
    }
    return count == 0 ? 1 : new Median().evaluate(distances, 0, count) / zoom;
  }

  private static double[] squaredDistancesToEarlier(double[][] columns, double[] factors, int i) {
    double[] squares = new double[i];
    for (int j = 0; j < columns.length; j++) {
      double[] column = columns[j];
      double value = column[i];
      double factor = factors[j];
      for (int k = 0; k < i; k++) {
        double difference = (column[k] - value) * factor;
        squares[k] += difference * difference;
      }
    }
    return squares;
  }
}
