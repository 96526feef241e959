package emg.learn;

import java.util.ArrayList;
import java.util.List;

/**
 * A machine's problem on a working set, with the other coefficients held still. It is solved by
 * sequential minimal optimisation with second-order choice of pairs (Fan, Chen and Lin 2005).
 */
final class SvmSubproblem {
  private static final double LEAST_CURVATURE = 1e-7;
  private static final int MAX_STEPS_PER_ROW = 50;

  private final int[] members;
  private final float[][] fullRows;
  private final double[][] rows;
  private final Room room;
  private final double[] coefficients;
  private final double[] gradient;
  private final double[] lower;
  private final double[] upper;

  /** 0 for a coefficient that may rise or fall, else infinite: adding it saves a branch. */
  private final double[] cannotRise;

  private final double[] cannotFall;

  /** The arrays of one subproblem's rows, which pass to the next while they are in the cache. */
  static final class Room {
    private final List<double[]> arrays = new ArrayList<>();
    private int length;
    private int taken;

    private void clear(int members) {
      taken = 0;
      if (members > length) {
        length = members + members / 2;
        arrays.clear();
      }
    }

    private double[] take() {
      if (taken == arrays.size()) {
        arrays.add(new double[length]);
      }
      return arrays.get(taken++);
    }
  }

  /** Takes the members' part of the whole problem, given their rows of the kernel matrix. */
  SvmSubproblem(
      int[] members,
      float[][] fullRows,
      double[] coefficients,
      double[] gradient,
      double[] bounds,
      Room room) {
    this.room = room;
    room.clear(members.length);
    this.members = members;
    this.fullRows = fullRows;
    this.rows = new double[members.length][];
    this.coefficients = new double[members.length];
    this.gradient = new double[members.length];
    this.lower = new double[members.length];
    this.upper = new double[members.length];
    this.cannotRise = new double[members.length];
    this.cannotFall = new double[members.length];
    for (int k = 0; k < members.length; k++) {
      this.gradient[k] = gradient[members[k]];
      lower[k] = Math.min(0, bounds[members[k]]);
      upper[k] = Math.max(0, bounds[members[k]]);
      set(k, coefficients[members[k]]);
    }
  }

  /** The members' new coefficients. */
  double[] solve(double tolerance) {
    for (int step = 0; step < MAX_STEPS_PER_ROW * members.length; step++) {
      int rising = steepest();
      int falling = rising < 0 ? -1 : partner(rising, tolerance);
      if (falling < 0) {
        break;
      }
      move(rising, falling);
    }
    return coefficients;
  }

  private int steepest() {
    int best = -1;
    double largest = Double.NEGATIVE_INFINITY;
    for (int k = 0; k < gradient.length; k++) {
      double slope = gradient[k] - cannotRise[k];
      if (slope > largest) {
        largest = slope;
        best = k;
      }
    }
    return best;
  }

  /** The coefficient whose fall gains most, or −1 if no pair's slope exceeds the tolerance. */
  private int partner(int rising, double tolerance) {
    double[] row = row(rising);
    double top = gradient[rising];
    int best = -1;
    double bestGain = 0;

    for (int k = 0; k < gradient.length; k++) {
      double slope = top - gradient[k] - cannotFall[k];
      double signedSquare = slope * Math.abs(slope);
      double curvature = curvature(row[k]);
      if (signedSquare > bestGain * curvature) {
        bestGain = signedSquare / curvature;
        best = k;
      }
    }
    return best >= 0 && (top - gradient[best] > tolerance || hasSlope(top, tolerance)) ? best : -1;
  }

  private boolean hasSlope(double top, double tolerance) {
    for (int k = 0; k < gradient.length; k++) {
      if (top - gradient[k] - cannotFall[k] > tolerance) {
        return true;
      }
    }
    return false;
  }

  private void move(int i, int j) {
    double[] rowI = row(i);
    double[] rowJ = row(j);
    double roomI = upper[i] - coefficients[i];
    double roomJ = coefficients[j] - lower[j];
    double free = (gradient[i] - gradient[j]) / (2 * curvature(rowI[j]));
    double step = Math.min(free, Math.min(roomI, roomJ));
    set(i, step < roomI ? coefficients[i] + step : upper[i]);
    set(j, step < roomJ ? coefficients[j] - step : lower[j]);
    for (int k = 0; k < gradient.length; k++) {
      gradient[k] -= step * (rowI[k] - rowJ[k]);
    }
  }

  private void set(int k, double value) {
    coefficients[k] = value;
    cannotRise[k] = value < upper[k] ? 0 : Double.POSITIVE_INFINITY;
    cannotFall[k] = value > lower[k] ? 0 : Double.POSITIVE_INFINITY;
  }

  /** Half the second derivative along a pair, since the kernel's diagonal is 1. */
  private static double curvature(double kernel) {
    return 1 + LEAST_CURVATURE - kernel;
  }

  private double[] row(int k) {
    if (rows[k] == null) {
      float[] full = fullRows[k];
      double[] row = room.take();
      for (int m = 0; m < members.length; m++) {
        row[m] = full[members[m]];
      }
      rows[k] = row;
    }
    return rows[k];
  }
}
