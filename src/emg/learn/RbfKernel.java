package emg.learn;

import emg.linear.Matrices;
import emg.linear.Zeros;
import java.io.Serializable;

/**
 * The kernel exp(−d²) between any point and a fixed set of them, in single precision.
 *
 * @param columns the fixed points, a coordinate to an array
 */
record RbfKernel(float[][] columns, int size) implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Beyond this squared distance the kernel is under the rounding error of its values. */
  private static final float FAR = 18;

  private static final int HALVINGS = 6;

  /** So many points stay in the first-level cache while they are transposed. */
  private static final int POINTS_AT_ONCE = 64;

  static RbfKernel of(float[][] points, int features) {
    float[][] columns = Zeros.floats(features, points.length);
    for (int from = 0; from < points.length; from += POINTS_AT_ONCE) {
      for (int j = 0; j < features; j++) {
        copy(points, from, Math.min(points.length, from + POINTS_AT_ONCE), j, columns[j]);
      }
    }
    return new RbfKernel(columns, points.length);
  }

  /** A row of kernel values for each point. */
  float[][] rows(float[][] points) {
    float[][] rows = Matrices.squaredDistances(points, columns, size);
    for (float[] row : rows) {
      decay(row);
    }
    return rows;
  }

  /**
   * Replaces x by exp(−x), to within 3e-7, in loops that vectorise as Math.exp does not. A series
   * gives e = exp(−x / 64) − 1, and each e (e + 2) doubles the exponent without losing digits.
   */
  static void decay(float[] x) {
    for (int j = 0; j < x.length; j++) {
      x[j] = Math.min(x[j], FAR) * (-1f / (1 << HALVINGS));
    }
    for (int j = 0; j < x.length; j++) {
      float t = x[j];
      x[j] = t + t * t * (1f / 2 + t * (1f / 6 + t * (1f / 24)));
    }
    for (int done = 0; done < HALVINGS; done += 3) {
      for (int j = 0; j < x.length; j++) {
        float e = x[j];
        e *= e + 2;
        e *= e + 2;
        x[j] = e * (e + 2);
      }
    }
    for (int j = 0; j < x.length; j++) {
      x[j] += 1;
    }
  }

  private static void copy(float[][] points, int from, int to, int feature, float[] column) {
    for (int i = from; i < to; i++) {
      column[i] = points[i][feature];
    }
  }
}
