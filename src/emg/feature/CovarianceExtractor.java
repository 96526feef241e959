package emg.feature;

import emg.linear.Matrices;
import emg.linear.Sums;
import emg.linear.SymmetricEigen;
import emg.linear.Zeros;
import emg.signal.Signal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The upper triangle, row by row, of the matrix logarithm of a window's channel covariance. A
 * window whose channels are all flat gives 0 throughout.
 */
public record CovarianceExtractor() implements Extractor {
  private static final long serialVersionUID = 1L;

  /** The share of the mean variance that is added to each, so that a dead channel stays finite. */
  private static final double RIDGE = 1e-3;

  @Override
  public List<Column> columns(List<String> channels) {
    List<Column> columns = new ArrayList<>();
    for (int i = 0; i < channels.size(); i++) {
      for (String other : channels.subList(i, channels.size())) {
        columns.add(new Column(channels.get(i) + "_" + other, "COV", Column.Range.SIGNED, false));
      }
    }
    return columns;
  }

  @Override
  public void extract(Signal window, double[] row) {
    ofCentred(window.map(SampleSeries::centred), row);
  }

  /** Takes channels whose means are 0. */
  static void ofCentred(Signal centred, double[] row) {
    int size = centred.channelCount();
    double[][] matrix = covariance(centred);
    double variance = 0;
    for (int i = 0; i < size; i++) {
      variance += matrix[i][i] / size;
    }
    if (variance > 0 && Double.isFinite(variance)) {
      writeLogarithm(matrix, variance, row);
    } else {
      Arrays.fill(row, 0, size * (size + 1) / 2, variance);
    }
  }

  private static double[][] covariance(Signal centred) {
    double[][] matrix = Zeros.of(centred.channelCount(), centred.channelCount());
    for (int i = 0; i < matrix.length; i++) {
      for (int j = 0; j <= i; j++) {
        double products = Sums.ofProducts(centred.channel(i), centred.channel(j));
        matrix[i][j] = products / Math.max(1, centred.length() - 1);
        matrix[j][i] = matrix[i][j];
      }
    }
    return matrix;
  }

  /**
   * Decomposes the matrix in units of its mean variance, so that the signal's unit is no matter.
   * With loops of its own, this method would be compiled once for each, decomposition and all.
   */
  private static void writeLogarithm(double[][] matrix, double variance, double[] row) {
    toUnits(matrix, variance);
    SymmetricEigen eigen = SymmetricEigen.of(matrix);
    double[][] vectors = Matrices.transpose(eigen.vectors());
    double[] logarithms = eigen.values();
    double unit = Math.log(variance);
    Arrays.setAll(logarithms, k -> Math.log(Math.max(logarithms[k], RIDGE)) + unit);
    writeProduct(vectors, logarithms, row);
  }

  private static void toUnits(double[][] matrix, double variance) {
    for (int i = 0; i < matrix.length; i++) {
      for (int j = 0; j < matrix.length; j++) {
        matrix[i][j] = matrix[i][j] / variance + (i == j ? RIDGE : 0);
      }
    }
  }

  /** The upper triangle of V diag(logarithms) Vᵀ. */
  private static void writeProduct(double[][] vectors, double[] logarithms, double[] row) {
    int size = vectors.length;
    double[] weighted = new double[size];
    int next = 0;
    for (int i = 0; i < size; i++) {
      for (int k = 0; k < size; k++) {
        weighted[k] = vectors[i][k] * logarithms[k];
      }
      for (int j = i; j < size; j++) {
        row[next++] = Sums.ofProducts(weighted, vectors[j]);
      }
    }
  }
}
