package emg.learn;

import emg.linear.Matrices;

/** Some rows of a {@link NeighbourIndex} that lie close together, and bounds on their distance. */
final class NeighbourBlock {
  /** So many features are added between two looks at the limit. */
  private static final int STRIDE = 16;

  private final int[] members;

  /** The members' coordinates, an axis to an array. Changes of scale add up here. */
  private final double[][] projected;

  private final float[][] rounded;
  private final float[] lowest;
  private final float[] highest;

  /** The members' scaled features, a member to an array. */
  private final float[][] points;

  /** Starts with every feature at the scale 0. */
  NeighbourBlock(int[] members, int axes, int features) {
    this.members = members;
    this.projected = new double[axes][members.length];
    this.rounded = new float[axes][];
    this.lowest = new float[axes];
    this.highest = new float[axes];
    this.points = new float[members.length][features];
  }

  int[] members() {
    return members;
  }

  /**
   * Gives some features new scales.
   *
   * @param columns the centred values of those features, a feature to an array
   * @param shifts for each axis, how far a unit of each of those features now moves a row along it
   */
  void rescale(int[] features, double[][] columns, double[] scales, double[][] shifts) {
    for (int i = 0; i < members.length; i++) {
      for (int f = 0; f < features.length; f++) {
        points[i][features[f]] = (float) (columns[f][i] * scales[features[f]]);
      }
    }
    for (int a = 0; a < projected.length; a++) {
      Matrices.addCombination(projected[a], shifts[a], columns, members.length);
      rounded[a] = Matrices.rounded(projected[a]);
      lowest[a] = Float.POSITIVE_INFINITY;
      highest[a] = Float.NEGATIVE_INFINITY;
      for (float value : rounded[a]) {
        lowest[a] = Math.min(lowest[a], value);
        highest[a] = Math.max(highest[a], value);
      }
    }
  }

  /** The squared distance from a projected point to the box around the members. */
  float boxSquare(float[] projection) {
    float sum = 0;
    for (int a = 0; a < projection.length; a++) {
      float gap = Math.max(0, Math.max(lowest[a] - projection[a], projection[a] - highest[a]));
      sum += gap * gap;
    }
    return sum;
  }

  /** The squared distance from a projected point to each member's projection. */
  float[] projectedSquares(float[] projection) {
    return Matrices.squaredDistances(new float[][] {projection}, rounded, members.length)[0];
  }

  /** Whether the squared distance from a point to a member is at most a limit. */
  boolean isWithin(int member, float[] point, float limit) {
    float[] own = points[member];
    float sum = 0;
    int j = 0;
    for (; j + STRIDE <= own.length && sum <= limit; j += STRIDE) {
      sum +=
          (four(own, point, j) + four(own, point, j + 4))
              + (four(own, point, j + 8) + four(own, point, j + 12));
    }
    for (; j < own.length && sum <= limit; j++) {
      sum += (own[j] - point[j]) * (own[j] - point[j]);
    }
    return sum <= limit;
  }

  private static float four(float[] a, float[] b, int j) {
    float p = a[j] - b[j];
    float q = a[j + 1] - b[j + 1];
    float r = a[j + 2] - b[j + 2];
    float s = a[j + 3] - b[j + 3];
    return (p * p + q * q) + (r * r + s * s);
  }
}
