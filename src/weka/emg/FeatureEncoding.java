package weka.emg;

import emg.EmgException;
import emg.Parallel;
import emg.Text;
import emg.learn.Examples;
import emg.learn.Standardizer;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;

/**
 * Turns the rows of a feature table into the arrays that learners take. A nominal attribute becomes
 * a 0/1 feature for each value (one in all if it has two), a missing value becomes the training
 * mean, and only the classes that have training rows are numbered.
 */
public final class FeatureEncoding implements Serializable {
  private static final long serialVersionUID = 1L;

  private static final int NUMERIC = -1;
  private static final int ROWS_A_TASK = 2048;

  private final Instances header;

  /** For each feature, its attribute. */
  private final int[] sources;

  /** For each feature, the nominal value that it marks, or NUMERIC. */
  private final int[] marks;

  /** For each class that has rows, its index among the class values. */
  private final int[] classes;

  private double[] means;

  /** An encoding, and the table that it was learned from in that encoding. */
  public record Fitted(FeatureEncoding encoding, Examples examples) {}

  private FeatureEncoding(Instances table, List<Attribute> attributes, int[] classes) {
    this.header = table.stringFreeStructure();
    this.classes = classes;
    List<int[]> features = sourcesAndMarks(attributes);
    this.sources = features.stream().mapToInt(feature -> feature[0]).toArray();
    this.marks = features.stream().mapToInt(feature -> feature[1]).toArray();
  }

  /** Learns from some attributes, in the rows that have a class and a weight above 0. */
  public static Fitted fit(Instances table, List<Attribute> attributes) {
    List<Instance> usable = usableRows(table);
    if (usable.isEmpty()) {
      throw new EmgException(
          "there is nothing to train on: every row has a missing class value or a weight of 0. Use"
              + " labelled recordings, or name the labels with the loader's -label or -pattern.");
    }
    boolean hasClasses = table.classAttribute().isNominal();
    int[] values =
        usable.stream().mapToInt(row -> hasClasses ? (int) row.classValue() : 0).toArray();
    int[] classes = Arrays.stream(values).distinct().sorted().toArray();
    int[] labels = Arrays.stream(values).map(v -> Arrays.binarySearch(classes, v)).toArray();
    double meanWeight = usable.stream().mapToDouble(Instance::weight).average().orElseThrow();
    double[] weights =
        usable.stream().mapToDouble(row -> row.weight() / Math.min(1, meanWeight)).toArray();

    FeatureEncoding encoding = new FeatureEncoding(table, attributes, classes);
    double[][] rows = new double[usable.size()][];
    boolean[] hasGaps = new boolean[rows.length];
    Parallel.forEach(
        (rows.length + ROWS_A_TASK - 1) / ROWS_A_TASK,
        Parallel.ALL_CORES,
        task -> {
          for (int i = task * ROWS_A_TASK;
              i < Math.min(rows.length, (task + 1) * ROWS_A_TASK);
              i++) {
            rows[i] = new double[encoding.sources.length];
            hasGaps[i] = encoding.read(usable.get(i), rows[i]);
          }
        });
    encoding.means =
        Arrays.stream(Standardizer.means(rows, weights))
            .map(m -> Double.isNaN(m) ? 0 : m)
            .toArray();
    IntStream.range(0, rows.length).filter(i -> hasGaps[i]).forEach(i -> encoding.fill(rows[i]));
    return new Fitted(encoding, new Examples(rows, labels, weights, classes.length));
  }

  /** The rows that are learned from, in the order of the examples. */
  public static List<Instance> usableRows(Instances table) {
    return table.stream().filter(row -> !row.classIsMissing() && weightOf(row) > 0).toList();
  }

  /** False for a numeric class, which the examples show as a single class. */
  public boolean hasClasses() {
    return header.classAttribute().isNominal();
  }

  /** The number of features that some attributes become. */
  public static int count(List<Attribute> attributes) {
    return sourcesAndMarks(attributes).size();
  }

  /** The weight of a row, which must be finite and not negative. */
  public static double weightOf(Instance row) {
    if (row.weight() < 0 || !Double.isFinite(row.weight())) {
      throw new EmgException(
          "a row has the weight "
              + Text.number(row.weight())
              + ". Use finite weights of 0 or more.");
    }
    return row.weight();
  }

  /** A value of a row: finite, or NaN if it is missing. */
  public static double valueOf(Instance row, int attribute, Instances header) {
    double value = row.value(attribute);
    if (Double.isInfinite(value)) {
      throw new EmgException(
          "attribute '%s' has an infinite value. Remove the row, or make the value missing"
              + " (?).",
          header.attribute(attribute).name());
    }
    return value;
  }

  /** Rejects a row whose attributes are not those that a scheme was set up for. */
  public static void requireLayout(Instance row, Instances header) {
    String remedy = " Prepare both tables with the same channels and filters.";
    if (row.numAttributes() != header.numAttributes()) {
      throw new EmgException(
          "it was set up for a table of %d attributes, but this row has %d.%s",
          header.numAttributes(), row.numAttributes(), remedy);
    }
    for (int j = 0; row.dataset() != null && j < header.numAttributes(); j++) {
      Attribute expected = header.attribute(j);
      Attribute found = row.dataset().attribute(j);
      if (j != header.classIndex() && found != expected && !found.equals(expected)) {
        throw new EmgException(
            "it was set up with %s as attribute %d, but this row has %s.%s",
            describe(expected), j + 1, describe(found), remedy);
      }
    }
  }

  /** The features of a row. Its class is not read. */
  public double[] encode(Instance row) {
    requireLayout(row, header);
    double[] features = new double[sources.length];
    if (read(row, features)) {
      fill(features);
    }
    return features;
  }

  /** Spreads a number for each class that has rows over all class values, with 0 for the rest. */
  public double[] forAllClasses(double[] values) {
    double[] all = new double[header.numClasses()];
    for (int c = 0; c < classes.length; c++) {
      all[classes[c]] = values[c];
    }
    return all;
  }

  /** The same for a matrix with a row and a column for each class. */
  public double[][] forAllClasses(double[][] matrix) {
    double[][] all = new double[header.numClasses()][header.numClasses()];
    for (int c = 0; c < classes.length; c++) {
      all[classes[c]] = forAllClasses(matrix[c]);
    }
    return all;
  }

  public List<String> featureNames() {
    List<String> names = new ArrayList<>();
    for (int j = 0; j < sources.length; j++) {
      Attribute source = header.attribute(sources[j]);
      names.add(source.name() + (marks[j] == NUMERIC ? "" : "=" + source.value(marks[j])));
    }
    return names;
  }

  /** The classes that have training rows. */
  public List<String> classNames() {
    return Arrays.stream(classes).mapToObj(header.classAttribute()::value).toList();
  }

  /** The classes that have none. */
  public List<String> absentClassNames() {
    List<String> names = new ArrayList<>(TrialTable.movements(header));
    names.removeAll(classNames());
    return names;
  }

  private static List<int[]> sourcesAndMarks(List<Attribute> attributes) {
    List<int[]> features = new ArrayList<>();
    for (Attribute attribute : attributes) {
      if (attribute.isNumeric()) {
        features.add(new int[] {attribute.index(), NUMERIC});
      }
      for (int v = attribute.numValues() == 2 ? 1 : 0; v < attribute.numValues(); v++) {
        features.add(new int[] {attribute.index(), v});
      }
    }
    return features;
  }

  private static String describe(Attribute attribute) {
    Object kind =
        attribute.isNominal()
            ? Collections.list(attribute.enumerateValues())
            : Attribute.typeToString(attribute);
    return "'" + attribute.name() + "' (" + kind + ")";
  }

  /** Copies a row's features, with NaN for missing ones, and tells whether there are any. */
  private boolean read(Instance row, double[] features) {
    boolean hasGaps = false;
    for (int j = 0; j < features.length; j++) {
      double value = valueOf(row, sources[j], header);
      if (Double.isNaN(value)) {
        hasGaps = true;
      } else if (marks[j] != NUMERIC) {
        value = (int) value == marks[j] ? 1 : 0;
      }
      features[j] = value;
    }
    return hasGaps;
  }

  private void fill(double[] features) {
    for (int j = 0; j < features.length; j++) {
      if (Double.isNaN(features[j])) {
        features[j] = means[j];
      }
    }
  }
}
