package weka.emg.evaluation;

import emg.evaluation.ConfusionMatrix;
import emg.learn.TrainingCurve;
import java.io.Serializable;
import java.util.List;
import weka.classifiers.Classifier;
import weka.classifiers.emg.FeedForwardNetwork;

/** How a network fared on its own rows in some folds, and its curve in the first. */
public record NetworkTraining(
    ConfusionMatrix fitted, ConfusionMatrix validation, TrainingCurve curve)
    implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Null for any other classifier. */
  static NetworkTraining of(Classifier trained, List<String> classes) {
    return trained instanceof FeedForwardNetwork network
        ? new NetworkTraining(
            new ConfusionMatrix(classes, network.trainingConfusion()),
            new ConfusionMatrix(classes, network.validationConfusion()),
            network.trainingCurve())
        : null;
  }

  public NetworkTraining plus(NetworkTraining other) {
    return new NetworkTraining(fitted.plus(other.fitted), validation.plus(other.validation), curve);
  }
}
