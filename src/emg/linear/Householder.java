package emg.linear;

/** The reflection I − vvᵀ, by which both reductions clear a row or a column. */
final class Householder {
  /** In a matrix of a norm near 1, a part that is this small is not worth clearing. */
  private static final double NEGLIGIBLE = 1e-30;

  private Householder() {}

  /**
   * Overwrites the first entries of x by the v that clears all of them but one, and returns what
   * that one becomes.
   */
  static double toReflector(double[] x, int length, int kept) {
    double norm = Math.copySign(Math.sqrt(Sums.ofProducts(x, x, length)), x[kept]);
    x[kept] += norm;
    double scale = Math.abs(norm) > NEGLIGIBLE ? 1 / Math.sqrt(norm * x[kept]) : 0;
    for (int i = 0; i < length; i++) {
      x[i] *= scale;
    }
    return -norm;
  }
}
