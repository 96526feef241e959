package weka.emg.pipeline;

import emg.EmgException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import weka.attributeSelection.ASEvaluation;
import weka.classifiers.Classifier;
import weka.classifiers.functions.SimpleLogistic;
import weka.classifiers.lazy.IBk;
import weka.emg.Configurable;
import weka.emg.Failures;
import weka.filters.Filter;

/**
 * Finds a learner or filter that cross-validates on its own training rows. Weka's shuffle them, so
 * on windows they choose whatever best recalls a near copy, such as one nearest neighbour.
 */
final class InnerFolds {
  private static final String SWEEP =
      "Compare the settings as classifiers of their own, on the Compare page or in a study file, as"
          + " in IBk -K {1 11 21}.";
  private static final String OUTSIDE =
      "Put WindowedClassifier inside it, and not the other way round, so that its rows are whole"
          + " trials.";

  /** By simple name, since some come in other packages. */
  private static final Map<String, String> REMEDIES =
      Map.ofEntries(
          Map.entry("CVParameterSelection", SWEEP),
          Map.entry("GridSearch", SWEEP),
          Map.entry("MultiSearch", SWEEP),
          Map.entry("MultiScheme", SWEEP),
          Map.entry("IterativeClassifierOptimizer", SWEEP),
          Map.entry("Stacking", "Use Vote in its place."),
          Map.entry("ThresholdSelector", OUTSIDE),
          Map.entry(
              "WrapperSubsetEval", "Use an evaluator without a classifier, such as CfsSubsetEval."),
          Map.entry(
              "ClassifierSubsetEval",
              "Use an evaluator without a classifier, such as CfsSubsetEval."),
          Map.entry(
              "ClassifierAttributeEval",
              "Use an evaluator without a classifier, such as InfoGainAttributeEval."),
          Map.entry("DecisionTable", "Use another rule learner, such as PART."),
          Map.entry("LMT", "Use J48, or SimpleLogistic -A."));

  private static final List<Class<?>> PARTS =
      List.of(Classifier.class, Filter.class, ASEvaluation.class);

  private InnerFolds() {}

  /** Refuses a scheme that is to learn from windows, if it or any part of it has inner folds. */
  static void refuse(Object scheme) {
    String remedy = remedy(scheme);
    if (remedy != null) {
      throw new EmgException(
          "%s tries its settings on shuffled rows of its own. These rows are windows, so it would"
              + " choose what best recalls a near copy. %s",
          Pipeline.name(scheme), remedy);
    }
    parts(scheme).forEach(InnerFolds::refuse);
  }

  /** Null if it has no inner folds. */
  private static String remedy(Object scheme) {
    if (scheme instanceof IBk neighbours && neighbours.getCrossValidate()) {
      return "Leave out -X. " + SWEEP;
    } else if (scheme instanceof SimpleLogistic logistic
        && logistic.getUseCrossValidation()
        && !logistic.getUseAIC()
        && logistic.getNumBoostingIterations() <= 0) {
      return "Add -A, which needs no folds.";
    }
    return REMEDIES.get(Pipeline.name(scheme));
  }

  /** The classifiers, filters and evaluators that a scheme has as options. */
  private static Stream<Object> parts(Object scheme) {
    if (scheme instanceof Configurable) {
      return Stream.empty();
    }
    return Arrays.stream(scheme.getClass().getMethods())
        .filter(
            method ->
                method.getName().startsWith("get")
                    && method.getParameterCount() == 0
                    && isPart(method.getReturnType()))
        .map(getter -> Failures.unchecked(() -> getter.invoke(scheme)))
        .flatMap(
            value ->
                value instanceof Object[] several
                    ? Arrays.stream(several)
                    : Stream.ofNullable(value))
        .filter(part -> part != scheme);
  }

  private static boolean isPart(Class<?> type) {
    Class<?> each = type.isArray() ? type.getComponentType() : type;
    return PARTS.stream().anyMatch(kind -> kind.isAssignableFrom(each));
  }
}
