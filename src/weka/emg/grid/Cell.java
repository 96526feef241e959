package weka.emg.grid;

import java.io.Serializable;
import java.util.stream.Collectors;
import weka.core.Utils;
import weka.emg.pipeline.Pipeline;

/** One classifier on one feature set under one protocol. */
public record Cell(Protocol protocol, FeatureSet features, Learner learner)
    implements Serializable {
  private static final long serialVersionUID = 1L;

  public Pipeline pipeline() {
    Pipeline steps = Pipeline.of(features.getFilters());
    return learner.getRegression()
        ? steps.estimating(learner.getClassifier())
        : steps.classifying(learner.getClassifier());
  }

  /** The features and the classifier, as in "MAV with LDA". */
  public String name() {
    return features.getName() + " with " + learner.getName();
  }

  /** Everything that decides the cell's results, which its names do not. */
  String settings() {
    return features.steps().stream().map(Utils::toCommandLine).collect(Collectors.joining("\n"))
        + "\n"
        + Utils.toCommandLine(learner.getClassifier())
        + "\n"
        + protocol.rule()
        + (learner.getRegression() ? "\nregression" : "");
  }

  @Override
  public String toString() {
    return name() + " (" + protocol.getName() + ")";
  }
}
