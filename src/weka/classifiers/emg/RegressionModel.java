package weka.classifiers.emg;

import java.io.Serializable;
import java.util.List;
import weka.emg.pipeline.TargetHead;
import weka.emg.pipeline.TrainedFeatures;
import weka.emg.pipeline.TrainedModel;

/**
 * How release 1.1.0 saved a regression. It opens as a {@link TrainedModel}.
 *
 * @param description a line on the training, an empty one, a heading, and then one for each step
 */
record RegressionModel(
    TrainedFeatures stage,
    int[] history,
    List<String> targets,
    TargetLearner learner,
    String description)
    implements Serializable {
  private static final long serialVersionUID = 1L;

  private Object readResolve() {
    List<String> lines = description.lines().map(String::strip).toList();
    return new TrainedModel(
        stage,
        history,
        new TargetHead(targets, learner.kernel(), learner.regressors(), learner.header()),
        null,
        lines.get(0).substring("Trained on:".length()).strip(),
        lines.subList(3 + stage.steps().size(), lines.size()));
  }
}
