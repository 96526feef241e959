package emg.learn.calibration;

import emg.linear.Matrices;
import java.io.Serializable;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/**
 * Labelled rows as a model keeps them: at most 5,000, with a byte for each value.
 *
 * @param codes for each column, each row's number of steps above the lowest value, unsigned
 */
public record PackedRows(
    byte[][] codes,
    double[] lowest,
    double[] steps,
    int[] labels,
    int[] people,
    int classes,
    double jitter)
    implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int STEPS = 255;

  public static PackedRows of(LabelledRows all) {
    LabelledRows kept = all.thinned();
    double[][] columns = Matrices.transpose(kept.rows());
    byte[][] codes = new byte[columns.length][kept.rows().length];
    double[] lowest = new double[columns.length];
    double[] steps = new double[columns.length];
    for (int j = 0; j < columns.length; j++) {
      DoubleSummaryStatistics range = Arrays.stream(columns[j]).summaryStatistics();
      lowest[j] = range.getMin();
      steps[j] = (range.getMax() - lowest[j]) / STEPS;
      for (int i = 0; i < codes[j].length && steps[j] > 0; i++) {
        codes[j][i] = (byte) Math.round((columns[j][i] - lowest[j]) / steps[j]);
      }
    }
    int[] left = IntStream.of(kept.people()).distinct().sorted().toArray();
    int[] people = IntStream.of(kept.people()).map(p -> Arrays.binarySearch(left, p)).toArray();
    return new PackedRows(codes, lowest, steps, kept.labels(), people, all.classes(), all.jitter());
  }

  /** Each value lies within half a step of what it was. */
  public LabelledRows unpacked() {
    double[][] rows = new double[labels.length][codes.length];
    for (int j = 0; j < codes.length; j++) {
      for (int i = 0; i < rows.length; i++) {
        rows[i][j] = lowest[j] + steps[j] * Byte.toUnsignedInt(codes[j][i]);
      }
    }
    return new LabelledRows(rows, labels, people, classes, jitter);
  }
}
