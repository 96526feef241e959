package emg.linear;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The entropy of a matrix's singular values σ, as shares of their sum: ln Σσ − Σσ ln σ / Σσ.
 *
 * <p>The values themselves are not needed, and iterating for them would take longer than all the
 * rest. With g(t) = Σ σ² / (σ² + t²), Σσ is (2/π) ∫ g dt and Σσ ln σ is (2/π) ∫ g ln t dt, over all
 * t above 0. The trapezoid rule in ln t gives both to rounding error, and for a bidiagonal matrix g
 * follows from a recurrence of positive terms, taken for every t at once.
 */
public final class SingularEntropy {
  /** The rule's error is about exp(−π² / step). */
  private static final double STEP = 0.25;

  /** ln t, as far to each side as the integrands of a matrix of norm 1 reach. */
  private static final double[] LOGS =
      IntStream.rangeClosed(-160, 160).mapToDouble(node -> node * STEP).toArray();

  private static final double[] WEIGHTS =
      Arrays.stream(LOGS).map(log -> 2 / Math.PI * STEP * StrictMath.exp(log)).toArray();

  /** z = 1 / t². */
  private static final double[] INVERSE_SQUARES =
      Arrays.stream(LOGS).map(log -> StrictMath.exp(-2 * log)).toArray();

  /** So far out in ln t, taking g's limit for g costs the integrals exp(−3 × 12) of their size. */
  private static final double TAIL = 12;

  private SingularEntropy() {}

  /** In nats, for a matrix whose norm is within a few powers of ten of 1. */
  public static double of(double[][] matrix) {
    Bidiagonal bidiagonal = Bidiagonal.of(matrix);
    if (bidiagonal.diagonal().length == 1) {
      return 0;
    }
    double[] g = integrand(bidiagonal);
    double sum = 0;
    double logSum = 0;
    for (int node = 0; node < g.length; node++) {
      sum += WEIGHTS[node] * g[node];
      logSum += WEIGHTS[node] * g[node] * LOGS[node];
    }
    return Math.log(sum) - logSum / sum;
  }

  /**
   * g is z d/dz of ln det(I + z BᵀB). The determinant is the product of the pivots z d² + r, where
   * r starts at 1 and goes on as 1 + z e² r / pivot, with d on the diagonal and e above it.
   *
   * <p>For small t, g is the number of values less t² Σ 1/σ², and for large t it is Σσ² / t².
   */
  private static double[] integrand(Bidiagonal matrix) {
    double[] g = new double[LOGS.length];
    double[] rests = new double[g.length];
    double[] slopes = new double[g.length];
    Arrays.fill(rests, 1);
    double squares = matrix.sumOfSquares();
    int from = node(-Math.log(matrix.sumOfInverseSquares() / Math.sqrt(squares)) / 3 - TAIL);
    int to = Math.max(from, node(Math.log(squares) / 2 + TAIL));
    Arrays.fill(g, 0, from, matrix.diagonal().length);
    for (int i = 0; i < matrix.diagonal().length; i++) {
      addPivot(matrix.diagonal()[i], matrix.above()[i], g, rests, slopes, from, to);
    }
    for (int node = to; node < g.length; node++) {
      g[node] = squares * INVERSE_SQUARES[node];
    }
    return g;
  }

  /** The node at some ln t, or the nearest there is. NaN gives the first. */
  private static int node(double log) {
    return (int) Math.max(0, Math.min(LOGS.length, (log - LOGS[0]) / STEP));
  }

  /** A slope is z dr/dz. */
  private static void addPivot(
      double diagonalSquared,
      double aboveSquared,
      double[] g,
      double[] rests,
      double[] slopes,
      int from,
      int to) {
    for (int node = from; node < to; node++) {
      double z = INVERSE_SQUARES[node];
      double own = z * diagonalSquared;
      double rest = rests[node];
      double slope = slopes[node];
      double inverse = 1 / (own + rest);
      double carried = z * aboveSquared * inverse;
      g[node] += (own + slope) * inverse;
      slopes[node] = carried * (rest * rest + slope * own) * inverse;
      rests[node] = 1 + carried * rest;
    }
  }
}
