package emg.linear;

/** Makes matrices in code that makes many. */
public final class Zeros {
  private Zeros() {}

  /** Equals new double[rows][columns], which the JIT leaves to a slow call for each row. */
  public static double[][] of(int rows, int columns) {
    double[][] matrix = new double[rows][];
    for (int i = 0; i < rows; i++) {
      matrix[i] = new double[columns];
    }
    return matrix;
  }

  /** The same in single precision. */
  public static float[][] floats(int rows, int columns) {
    float[][] matrix = new float[rows][];
    for (int i = 0; i < rows; i++) {
      matrix[i] = new float[columns];
    }
    return matrix;
  }
}
