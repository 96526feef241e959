package weka.experiment;

import java.util.function.Supplier;
import weka.classifiers.Classifier;
import weka.core.PluginManager;
import weka.emg.evaluation.SplitGuard;

/**
 * Weka's evaluators, for the names of their keys and columns. They are made once and without {@link
 * SplitGuard}, since each new one prints the name of every plug-in metric.
 */
final class WekaEvaluators {
  static final ClassifierSplitEvaluator OF_CLASSES = quietly(ClassifierSplitEvaluator::new);
  static final RegressionSplitEvaluator OF_TARGETS = quietly(RegressionSplitEvaluator::new);
  private static final ClassifierSplitEvaluator OF_KEYS = quietly(ClassifierSplitEvaluator::new);

  private WekaEvaluators() {}

  /** The class, the options and the version of a classifier. */
  static synchronized Object[] key(Classifier classifier) {
    OF_KEYS.setClassifier(classifier);
    return OF_KEYS.getKey();
  }

  private static <T> T quietly(Supplier<T> evaluator) {
    PluginManager.addToDisabledList(SplitGuard.class.getName());
    try {
      return evaluator.get();
    } finally {
      PluginManager.removeFromDisabledList(SplitGuard.class.getName());
    }
  }
}
