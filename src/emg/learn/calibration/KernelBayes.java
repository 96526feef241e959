package emg.learn.calibration;

import java.util.Arrays;

/**
 * Naive Bayes with a kernel density for each feature and class (John and Langley 1995). It rounds,
 * cuts sums short and bounds small densities where Weka's NaiveBayes does, so that it can stand in
 * for it.
 */
public final class KernelBayes {
  private static final double PRECISION_OF_A_CONSTANT = 0.01;
  private static final double FINEST_PRECISION = 1e-6;
  private static final double LEAST_DENSITY = 1e-75;
  private static final double RESCALING = 1e75;

  /** A sum over kernels ends when the rest cannot add this share to it. */
  private static final double NEGLIGIBLE_SHARE = 0.01;

  /** From so many widths on, the distribution function is 1 as a double, and a kernel adds 0. */
  private static final double ROUNDS_TO_ONE = 8.5;

  private final double[] priors;

  /** For each feature, the mean distance between its neighbouring values. */
  private final double[] precisions;

  private final Density[][] densities;

  /** Trains on finite features, a feature to an array. A class may be without rows. */
  public KernelBayes(double[][] columns, int[] labels, int classes) {
    int[] counts = new int[classes];
    for (int label : labels) {
      counts[label]++;
    }
    priors = new double[classes];
    for (int c = 0; c < classes; c++) {
      priors[c] = (counts[c] + 1.0) / (labels.length + classes);
    }
    precisions = new double[columns.length];
    densities = new Density[columns.length][];
    for (int j = 0; j < columns.length; j++) {
      precisions[j] = precision(columns[j]);
      densities[j] = densities(columns[j], precisions[j], labels, counts);
    }
  }

  /** Values of the row beyond its features are not read. */
  public double[] probabilities(double[] row) {
    double[] products = priors.clone();
    for (int j = 0; j < precisions.length; j++) {
      double value = Math.rint(row[j] / precisions[j]) * precisions[j];
      double largest = 0;
      for (int c = 0; c < products.length; c++) {
        products[c] *= Math.max(LEAST_DENSITY, densities[j][c].at(value));
        largest = Math.max(largest, products[c]);
      }
      for (int c = 0; largest < LEAST_DENSITY && c < products.length; c++) {
        products[c] *= RESCALING;
      }
    }
    double total = 0;
    for (double product : products) {
      total += product;
    }
    for (int c = 0; c < products.length; c++) {
      products[c] /= total;
    }
    return products;
  }

  private static double precision(double[] column) {
    double[] sorted = column.clone();
    Arrays.sort(sorted);
    double sum = 0;
    int steps = 0;
    for (int i = 1; i < sorted.length; i++) {
      sum += sorted[i] - sorted[i - 1];
      steps += sorted[i] > sorted[i - 1] ? 1 : 0;
    }
    return steps == 0 ? PRECISION_OF_A_CONSTANT : Math.max(FINEST_PRECISION, sum / steps);
  }

  private static Density[] densities(
      double[] column, double precision, int[] labels, int[] counts) {
    double[][] values = new double[counts.length][];
    for (int c = 0; c < counts.length; c++) {
      values[c] = new double[counts[c]];
    }
    int[] filled = new int[counts.length];
    for (int i = 0; i < column.length; i++) {
      values[labels[i]][filled[labels[i]]++] = Math.rint(column[i] / precision) * precision;
    }
    Density[] densities = new Density[counts.length];
    for (int c = 0; c < counts.length; c++) {
      densities[c] = new Density(values[c], precision);
    }
    return densities;
  }

  /** A kernel on each distinct value of one feature in one class. */
  private static final class Density {
    private final double[] centres;
    private final int[] counts;
    private final double precision;
    private final double inverseWidth;
    private int size;

    /** Takes over the rounded values. */
    Density(double[] values, double precision) {
      this.precision = precision;
      centres = values;
      counts = new int[values.length];
      Arrays.sort(values);
      for (double value : values) {
        if (size == 0 || value > centres[size - 1]) {
          centres[size++] = value;
        }
        counts[size - 1]++;
      }
      double range = size == 0 ? 0 : centres[size - 1] - centres[0];
      inverseWidth = 1 / Math.max(range > 0 ? range / Math.sqrt(values.length) : 0, precision / 6);
    }

    /** Sums upwards from a rounded value, and then downwards. */
    double at(double value) {
      if (size == 0) {
        return mass(value);
      }
      int start = 0;
      for (int end = size; start < end; ) {
        int middle = (start + end) >>> 1;
        if (centres[middle] < value) {
          start = middle + 1;
        } else {
          end = middle;
        }
      }
      double sum = 0;
      int left = centres.length;
      for (int step = 1; step >= -1; step -= 2) {
        double reach = (step > 0 ? ROUNDS_TO_ONE : NormalTable.REACH) / inverseWidth + precision;
        for (int i = step > 0 ? start : start - 1;
            i >= 0 && i < size && Math.abs(centres[i] - value) < reach;
            i += step) {
          double mass = mass(centres[i] - value);
          sum += mass * counts[i];
          left -= counts[i];
          if (mass * left < sum * NEGLIGIBLE_SHARE) {
            break;
          }
        }
      }
      return sum / (centres.length * precision);
    }

    private double mass(double distance) {
      return NormalTable.below((distance + precision / 2) * inverseWidth)
          - NormalTable.below((distance - precision / 2) * inverseWidth);
    }
  }
}
