package weka.emg.evaluation;

import java.io.Serializable;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import weka.experiment.CrossValidationResultProducer;
import weka.experiment.SplitEvaluator;

/** One row of an experiment's results, by column name. A missing value has no entry. */
public record Measures(Map<String, Object> values) implements Serializable {
  public static final String ACCURACY = "Percent_correct";
  public static final String R_SQUARED = "R_squared";
  public static final String TRAINED = "Number_of_training_instances";
  public static final String TESTED = "Number_of_testing_instances";

  /**
   * Replaces {@link #TRAINED} in a table of subjects. Weka's corrected t-test looks for that name,
   * and would widen the variance as if subjects shared training rows, which they do not.
   */
  public static final String MEAN_TRAINED = "Mean_training_instances";

  private static final long serialVersionUID = 1L;
  private static final Pattern TOTALS =
      Pattern.compile(
          "Num.*|.*Time.*|SF_(prior|scheme)_entropy|SF_entropy_gain|KB_(relative_)?information");

  private static final Map<String, Boolean> IS_TOTAL = new ConcurrentHashMap<>();

  /** Names what an evaluator returned. */
  public static Measures of(SplitEvaluator evaluator, Object[] result) {
    Map<String, Object> values = new TreeMap<>();
    String[] names = evaluator.getResultNames();
    for (int j = 0; j < names.length; j++) {
      values.put(names[j], result[j]);
    }
    return known(values);
  }

  /** Takes over some values, and drops those that are neither a text nor a finite number. */
  public static Measures known(Map<String, Object> values) {
    values
        .values()
        .removeIf(
            value -> !(value instanceof String || value instanceof Double x && Double.isFinite(x)));
    return new Measures(values);
  }

  /** One row for a subject's folds: counts and times are summed, the rest weighted by test rows. */
  public static Measures pool(List<Measures> folds) {
    Map<String, Object> pooled = new HashMap<>();
    for (Measures fold : folds) {
      fold.values.keySet().forEach(name -> pooled.computeIfAbsent(name, any -> pool(folds, name)));
    }
    if (pooled.get(TRAINED) instanceof Double trained) {
      pooled.put(MEAN_TRAINED, trained / folds.size());
    }
    return new Measures(new TreeMap<>(pooled));
  }

  /**
   * The figure of some rows: the mean of their percentages correct, or of their R².
   *
   * @param ofOneSubject whether they are one subject's folds, which count by their test rows
   */
  public static double score(List<Measures> rows, boolean ofOneSubject) {
    boolean isRegression = rows.stream().anyMatch(row -> row.values.containsKey(R_SQUARED));
    return mean(rows, isRegression ? R_SQUARED : ACCURACY, ofOneSubject);
  }

  /** The same mean of any measure, over the rows that have it; NaN if none has. */
  public static double mean(List<Measures> rows, String name, boolean ofOneSubject) {
    return ofOneSubject && rows.size() > 1
        ? Objects.requireNonNullElse(pool(rows, name), Double.NaN)
        : StatUtils.mean(
            rows.stream().mapToDouble(row -> row.get(name)).filter(Double::isFinite).toArray());
  }

  /** This row's percentage correct, or its R²; NaN if it has neither. */
  public double score() {
    return get(values.containsKey(R_SQUARED) ? R_SQUARED : ACCURACY);
  }

  /** The result columns of a producer: the time, then the evaluator's. */
  public static String[] columns(SplitEvaluator evaluator, boolean perSubject) {
    return Stream.concat(
            Stream.of(CrossValidationResultProducer.TIMESTAMP_FIELD_NAME),
            Arrays.stream(evaluator.getResultNames()))
        .map(name -> perSubject && name.equals(TRAINED) ? MEAN_TRAINED : name)
        .toArray(String[]::new);
  }

  /** The types of {@link #columns}. */
  public static Object[] types(SplitEvaluator evaluator) {
    return Stream.concat(Stream.of(0.0), Arrays.stream(evaluator.getResultTypes())).toArray();
  }

  /** A value, or NaN. */
  public double get(String name) {
    return values.get(name) instanceof Double value ? value : Double.NaN;
  }

  /** The row for a result listener. */
  public Object[] row(String[] columns) {
    Object[] row = Arrays.stream(columns).map(values::get).toArray();
    row[0] = CrossValidationResultProducer.getTimestamp();
    return row;
  }

  /** Null if no fold has a number of that name. */
  private static Double pool(List<Measures> folds, String name) {
    boolean isTotal = IS_TOTAL.computeIfAbsent(name, any -> TOTALS.matcher(name).matches());
    DoubleSummaryStatistics terms = new DoubleSummaryStatistics();
    double weights = 0;
    for (Measures fold : folds) {
      if (fold.values.get(name) instanceof Double value) {
        double weight = isTotal ? 1 : fold.weight();
        terms.accept(weight * value);
        weights += weight;
      }
    }
    return terms.getCount() == 0 ? null : terms.getSum() / (isTotal ? 1 : weights);
  }

  private double weight() {
    return values.containsKey(TESTED) ? get(TESTED) : 1;
  }
}
