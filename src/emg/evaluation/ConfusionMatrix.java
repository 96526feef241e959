package emg.evaluation;

import emg.linear.Zeros;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How often each class was taken for each other. Shares are from 0 to 1, and NaN where there is
 * nothing to divide by.
 *
 * @param counts by actual class, then by predicted class
 */
public record ConfusionMatrix(List<String> classes, double[][] counts) implements Serializable {
  private static final long serialVersionUID = 1L;

  public static final ConfusionMatrix EMPTY = new ConfusionMatrix(List.of(), new double[0][]);

  public ConfusionMatrix {
    classes = List.copyOf(classes);
  }

  /** The sum of two matrices, whose classes are matched by name. */
  public ConfusionMatrix plus(ConfusionMatrix other) {
    List<String> all = classes;
    if (!classes.equals(other.classes)) {
      all = Stream.concat(classes.stream(), other.classes.stream()).distinct().toList();
    }
    double[][] sum = Zeros.of(all.size(), all.size());
    addTo(sum, all);
    other.addTo(sum, all);
    return new ConfusionMatrix(all, sum);
  }

  private void addTo(double[][] sum, List<String> all) {
    int[] place = new int[size()];
    for (int k = 0; k < place.length; k++) {
      place[k] = all.indexOf(classes.get(k));
    }
    for (int actual = 0; actual < place.length; actual++) {
      for (int predicted = 0; predicted < place.length; predicted++) {
        sum[place[actual]][place[predicted]] += counts[actual][predicted];
      }
    }
  }

  /** The matrix without the classes that neither occurred nor were predicted. */
  public ConfusionMatrix trimmed() {
    int[] kept = IntStream.range(0, size()).filter(k -> actual(k) + predicted(k) > 0).toArray();
    return new ConfusionMatrix(
        Arrays.stream(kept).mapToObj(classes::get).toList(),
        Arrays.stream(kept)
            .mapToObj(a -> Arrays.stream(kept).mapToDouble(p -> counts[a][p]).toArray())
            .toArray(double[][]::new));
  }

  public int size() {
    return classes.size();
  }

  public double total() {
    return IntStream.range(0, size()).mapToDouble(this::actual).sum();
  }

  /** How many rows have a class. */
  public double actual(int k) {
    return Arrays.stream(counts[k]).sum();
  }

  /** How many rows were given a class. */
  public double predicted(int k) {
    return Arrays.stream(counts).mapToDouble(row -> row[k]).sum();
  }

  public double accuracy() {
    return IntStream.range(0, size()).mapToDouble(k -> counts[k][k]).sum() / total();
  }

  public double precision(int k) {
    return counts[k][k] / predicted(k);
  }

  public double recall(int k) {
    return counts[k][k] / actual(k);
  }

  /** The share of the other classes' rows that were not given this class. */
  public double specificity(int k) {
    return 1 - (predicted(k) - counts[k][k]) / (total() - actual(k));
  }

  /** The harmonic mean of precision and recall. */
  public double fMeasure(int k) {
    return 2 * counts[k][k] / (actual(k) + predicted(k));
  }
}
