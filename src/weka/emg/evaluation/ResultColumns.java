package weka.emg.evaluation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import weka.experiment.RegressionSplitEvaluator;
import weka.experiment.SplitEvaluator;

/**
 * The result columns of a producer.
 *
 * <p>Weka's corrected t-test widens the variance by the ratio of the columns {@link
 * Measures#TESTED} and {@link Measures#TRAINED}. That is right for folds, which share training
 * rows, and wrong for subjects, who do not. The columns are fixed before the data is seen, so where
 * a row may be either, a subject's gives {@link #UNSHARED} as that count, and the true one as
 * {@link Measures#MEAN_TRAINED}.
 *
 * @param perSubject whether subjects are trained and tested alone
 * @param mayHaveFolds whether a data set may then have one subject, whose folds are the rows
 */
public record ResultColumns(SplitEvaluator evaluator, boolean perSubject, boolean mayHaveFolds) {

  /** So large that the correction vanishes. */
  private static final double UNSHARED = 1e15;

  public String[] names() {
    return Stream.concat(Arrays.stream(Measures.columns(evaluator, perSubject)), added())
        .toArray(String[]::new);
  }

  public Object[] types() {
    return Stream.concat(Arrays.stream(Measures.types(evaluator)), added().map(any -> 0.0))
        .toArray();
  }

  private Stream<String> added() {
    return Stream.concat(
        Stream.of(Measures.TRAINED).filter(any -> hasBoth()),
        Stream.of(Measures.R_SQUARED).filter(any -> evaluator instanceof RegressionSplitEvaluator));
  }

  /** The row of a subject, or of a fold. */
  public Object[] row(Measures measures, boolean isSubject) {
    Map<String, Object> values = new HashMap<>(measures.values());
    if (hasBoth() && values.containsKey(Measures.TRAINED)) {
      values.putIfAbsent(Measures.MEAN_TRAINED, values.get(Measures.TRAINED));
      values.compute(Measures.TRAINED, (name, count) -> isSubject ? (Object) UNSHARED : count);
    }
    return new Measures(values).row(names());
  }

  private boolean hasBoth() {
    return perSubject && mayHaveFolds;
  }
}
