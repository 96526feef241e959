package weka.emg;

import emg.Warnings;
import java.util.Arrays;
import java.util.List;
import weka.classifiers.Classifier;
import weka.classifiers.meta.FilteredClassifier;

/**
 * Finds the classifier of Weka's that is training one of our steps. Inside such a classifier no
 * pipeline is known, and Weka tells a step nothing about its owner, so this is the one place that
 * looks at the stack. Nothing else can tell that a model is about to keep people's signals.
 */
public final class WekaOwner {
  private WekaOwner() {}

  /** Whether a FilteredClassifier is fitting its filter. */
  public static boolean isFilteredClassifier() {
    return trainers().contains(FilteredClassifier.class);
  }

  /**
   * Warns a step of signals that is trained inside one of Weka's classifiers, some of which keep a
   * header that holds every signal of the table.
   *
   * @param safe the owners that are known to keep none
   */
  public static void warnOfSaving(String step, Class<?>... safe) {
    trainers().stream()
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

  private static List<Class<?>> trainers() {
    return StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
        .walk(
            frames ->
                frames
                    .filter(
                        frame ->
                            List.of("buildClassifier", "initializeClassifier")
                                .contains(frame.getMethodName()))
                    .<Class<?>>map(StackWalker.StackFrame::getDeclaringClass)
                    .filter(Classifier.class::isAssignableFrom)
                    .toList());
  }
}
