package weka.emg.grid;

import emg.evaluation.ConfusionMatrix;
import java.io.Serializable;
import java.util.List;
import weka.emg.evaluation.Measures;
import weka.emg.evaluation.NetworkTraining;

/**
 * What came of a task.
 *
 * @param failure why there is no result, or null
 * @param rows one for a subject; one for each fold if subjects are pooled or there is only one
 * @param confusion on the test rows of all folds
 * @param training null unless the classifier is a network
 * @param extractionSeconds how long the feature filter took on the subject
 * @param draws the accuracy of each random division; none if the division is always the same
 * @param trials how many were trained or tested on
 */
public record Outcome(
    String failure,
    List<Measures> rows,
    ConfusionMatrix confusion,
    NetworkTraining training,
    double extractionSeconds,
    List<String> warnings,
    List<Double> draws,
    int trials)
    implements Serializable {
  private static final long serialVersionUID = 1L;

  public static Outcome failed(String reason) {
    return new Outcome(reason, List.of(), ConfusionMatrix.EMPTY, null, 0, List.of(), List.of(), 0);
  }

  public boolean isFailure() {
    return failure != null;
  }
}
