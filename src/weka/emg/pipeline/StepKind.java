package weka.emg.pipeline;

import java.util.Arrays;
import weka.classifiers.Classifier;
import weka.filters.Filter;
import weka.filters.StreamableFilter;
import weka.filters.SupervisedFilter;
import weka.filters.emg.EmgFilter;
import weka.filters.emg.TrialFilter;
import weka.filters.emg.WindowFilter;

/** What a filter says of itself that matters for a split. */
public enum StepKind {
  /** It treats each row alone. */
  SAFE,
  /** It learns from the rows that it is given, or from their classes. */
  LEARNS,
  /** It changes attributes after seeing a whole batch, from which it may learn. */
  MAY_LEARN,
  /** It may choose rows, which would mean something else if done to the training side alone. */
  UNKNOWN;

  public static StepKind of(Filter step) {
    if (step instanceof EmgFilter own) {
      return own.learns() ? LEARNS : SAFE;
    } else if (step instanceof SupervisedFilter || holdsClassifier(step)) {
      return LEARNS;
    } else if (step instanceof StreamableFilter) {
      return SAFE;
    }
    // Weka's filters say by their package whether they work on attributes or on rows.
    return step.getClass().getPackageName().endsWith(".attribute") ? MAY_LEARN : UNKNOWN;
  }

  /** Whether it has to be fitted on each training set. */
  public boolean isFitted() {
    return this == LEARNS || this == MAY_LEARN;
  }

  /** Whether a step cuts new trials out of the old, as Bursts does. */
  public static boolean makesTrials(Filter step) {
    return step instanceof TrialFilter own && own.makesTrials();
  }

  static boolean cutsWindows(Filter step) {
    return step instanceof WindowFilter own && !own.windows().isWhole();
  }

  private static boolean holdsClassifier(Filter step) {
    return Arrays.stream(step.getClass().getMethods())
        .anyMatch(
            method ->
                method.getParameterCount() == 0
                    && Classifier.class.isAssignableFrom(method.getReturnType()));
  }
}
