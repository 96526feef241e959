package weka.emg.pipeline;

import java.io.Serializable;
import java.util.List;

/** The trained end of a model: from a window's features to probabilities, or to targets. */
public sealed interface ModelHead extends Serializable permits ClassHead, TargetHead {
  /** The movements or the targets, in the order of a row of outputs. */
  List<String> names();

  /**
   * A row of outputs for each row of features.
   *
   * @param subject whose signal it is; null if that is unknown
   */
  double[][] outputs(double[][] rows, String subject);
}
