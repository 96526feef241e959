package weka.emg.evaluation;

import emg.evaluation.ConfusionMatrix;
import emg.evaluation.Split;
import emg.evaluation.Tracks;
import java.util.List;

/**
 * One round of training and testing.
 *
 * @param heldOut the groups that were tested on
 * @param measures those of Weka's evaluation of a classifier; null in a regression
 * @param confusion empty in a regression
 * @param network how the training went; null unless the classifier is a network
 * @param tracks a regression's estimates, for each test trial that is as long as a window
 */
public record Fold(
    Split split,
    List<String> heldOut,
    Measures measures,
    ConfusionMatrix confusion,
    NetworkTraining network,
    List<Tracks> tracks) {
  boolean isRegression() {
    return measures == null;
  }
}
