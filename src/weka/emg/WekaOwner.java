package weka.emg;

import emg.EmgException;
import emg.Warnings;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import weka.classifiers.Classifier;
import weka.classifiers.meta.FilteredClassifier;
import weka.core.Instances;
import weka.filters.MultiFilter;

/**
 * Finds the classifier of Weka's that is training one of our steps. Inside such a classifier no
 * pipeline is known, and Weka tells a step nothing about its owner, so this is the one place that
 * looks at the stack. Nothing else can tell that a model is about to keep people's signals.
 */
public final class WekaOwner {
  /** They keep a header of the table, whose attributes hold every signal and id. */
  private static final Set<String> KEEPERS =
      Set.of(
          "Bagging",
          "ClassificationViaRegression",
          "LWL",
          "LogitBoost",
          "MultiClassClassifier",
          "RandomSubSpace",
          "RegressionByDiscretization",
          "Stacking");

  /** They keep none. */
  private static final Set<String> HARMLESS =
      Set.of(
          "AdaBoostM1",
          "AdditiveRegression",
          "CVParameterSelection",
          "CostSensitiveClassifier",
          "FilteredClassifier",
          "IterativeClassifierOptimizer",
          "MultiScheme",
          "RandomCommittee",
          "RandomizableFilteredClassifier",
          "Vote",
          "WeightedInstancesHandlerWrapper");

  private static final Pattern WEKAS_FILTER = Pattern.compile("weka\\.filters\\.(?!emg\\.)");

  private WekaOwner() {}

  /** Whether a FilteredClassifier is fitting its filter. */
  public static boolean isFilteredClassifier() {
    return trainers().contains(FilteredClassifier.class);
  }

  /** Stops a step of signals inside a classifier whose saved model would hold them all. */
  public static void refuseKeepers(String step) {
    for (Class<?> owner : trainers()) {
      if (KEEPERS.contains(owner.getSimpleName())) {
        throw new EmgException(
                owner.getSimpleName()
                    + " would keep every training signal and id in its model. "
                    + remedy(owner))
            .in(step);
      }
    }
  }

  /**
   * Stops a step of signals that a FilteredClassifier has put behind one of Weka's filters, which
   * keeps them in its output format. A filter that was applied beforehand is in no model.
   *
   * @param isFilter whether the step may be a FilteredClassifier's one filter
   */
  public static void refuseKeepingFilters(String step, Instances table, boolean isFilter) {
    if (!WEKAS_FILTER.matcher(table.relationName()).find()) {
      return;
    }
    long owners =
        callers("buildClassifier").stream().filter(FilteredClassifier.class::equals).count();
    boolean isChained = callers("process", "determineOutputFormat").contains(MultiFilter.class);
    if (owners > (isFilter && !isChained ? 1 : 0)) {
      throw new EmgException(
              "after one of Weka's filters, FilteredClassifier would keep every training signal and"
                  + " id in its model. Use WindowedClassifier in its place, with Weka's filters"
                  + " after the feature filter, or apply them to the table first.")
          .in(step);
    }
  }

  /**
   * Warns a step of signals that is trained inside a classifier from another package, of which it
   * is not known what it keeps.
   *
   * @param safe further owners that keep none
   */
  public static void warnOfSaving(String step, Class<?>... safe) {
    trainers().stream()
        .filter(owner -> !HARMLESS.contains(owner.getSimpleName()))
        .filter(owner -> Arrays.stream(safe).noneMatch(kind -> kind.isAssignableFrom(owner)))
        .findFirst()
        .ifPresent(
            owner ->
                Warnings.warn(
                    "%s: a saved %s may hold the training signals and their subjects' ids. For"
                        + " a model to pass on, put the filters and the classifier inside"
                        + " WindowedClassifier, which holds neither.",
                    step, owner.getSimpleName()));
  }

  private static String remedy(Class<?> keeper) {
    return switch (keeper.getSimpleName()) {
      case "Stacking" -> "Use Vote in its place.";
      case "RegressionByDiscretization" -> "Put it inside WindowedRegressor, as its -W.";
      default ->
          "Put it inside WindowedClassifier, where it learns from features: weka.Run"
              + " .WindowedClassifier -t FILE -W "
              + keeper.getName();
    };
  }

  private static List<Class<?>> trainers() {
    return callers("buildClassifier", "initializeClassifier").stream()
        .filter(Classifier.class::isAssignableFrom)
        .toList();
  }

  private static List<Class<?>> callers(String... methods) {
    return StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
        .walk(
            frames ->
                frames
                    .filter(frame -> List.of(methods).contains(frame.getMethodName()))
                    .<Class<?>>map(StackWalker.StackFrame::getDeclaringClass)
                    .toList());
  }
}
