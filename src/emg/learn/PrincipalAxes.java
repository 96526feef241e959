package emg.learn;

import emg.linear.Matrices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Finds, roughly, the directions in which centred rows spread most. */
final class PrincipalAxes {
  private static final int ITERATIONS = 3;

  /** A direction that shrinks this much when the earlier ones are taken out is not a new one. */
  private static final double DEPENDENT = 1e-8;

  private PrincipalAxes() {}

  /** At most count orthonormal rows, by subspace iteration from a fixed start. */
  static double[][] of(double[][] rows, int count) {
    double[][] columns = Matrices.transpose(rows);
    Random random = new Random(1);
    double[][] axes = new double[count][columns.length];
    for (double[] axis : axes) {
      Arrays.setAll(axis, j -> random.nextGaussian());
    }
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
      axes = orthonormal(Matrices.product(Matrices.product(axes, columns), rows));
    }
    return axes;
  }

  /** Gram and Schmidt's process, in which a second pass removes the rounding of the first. */
  private static double[][] orthonormal(double[][] vectors) {
    List<double[]> basis = new ArrayList<>();
    for (double[] vector : vectors) {
      double before = Math.sqrt(Matrices.dot(vector, vector));
      for (int pass = 0; pass < 2; pass++) {
        for (double[] earlier : basis) {
          Matrices.addMultiple(vector, -Matrices.dot(vector, earlier), earlier, vector.length);
        }
      }
      double square = Matrices.dot(vector, vector);
      if (Math.sqrt(square) > DEPENDENT * before && square > Double.MIN_NORMAL / Math.ulp(1.0)) {
        Matrices.scale(vector, 1 / Math.sqrt(square));
        basis.add(vector);
      }
    }
    return basis.toArray(double[][]::new);
  }
}
