package weka.classifiers.emg;

import emg.feature.RobustColumns;
import emg.learn.Examples;
import emg.learn.Model;
import emg.learn.calibration.BlendedModel;
import emg.learn.calibration.DeadChannelModel;
import java.util.Optional;
import weka.emg.pipeline.ClassHead;

/** The classifier of the pipeline that EmgTrain trains and calibrates. */
public class LdaKernelRidge extends FeatureClassifier<Model> {
  private static final long serialVersionUID = 1L;

  /** A calibrated model, which the next training takes in place of fitting one. */
  private transient Model calibrated;

  private transient int calibratedRows;

  /** What calibration found; null without it. */
  private String findings;

  /** Null unless the model that holds this learner can be calibrated without its trials. */
  private CalibrationBasis basis;

  /** The learner of a calibrated pipeline. Training only shows it the layout of its rows. */
  static LdaKernelRidge holding(Model calibrated, int rows, String findings) {
    LdaKernelRidge learner = new LdaKernelRidge();
    learner.calibrated = calibrated;
    learner.calibratedRows = rows;
    learner.findings = findings;
    return learner;
  }

  /** The trained learner of a model, if it is of this class. */
  static Optional<LdaKernelRidge> in(SignalModel model) {
    return model.model().head() instanceof ClassHead head
            && head.classifier() instanceof LdaKernelRidge learner
        ? Optional.of(learner)
        : Optional.empty();
  }

  boolean isCalibrated() {
    return findings != null;
  }

  CalibrationBasis basis() {
    return basis;
  }

  void carry(CalibrationBasis carried) {
    basis = carried;
  }

  @Override
  public String globalInfo() {
    return "Averages the probabilities of an LDA, with equal priors and a shrinkage of 0.1, and of"
        + " KernelRidge with its defaults. It has nothing to tune. On the features of"
        + " RobustFeatures it also outlasts a channel that dies after training, by"
        + " estimating that channel's features from the others. EmgTrain can calibrate it to"
        + " a band that sits differently, without labels.\n\n"
        + NEEDS;
  }

  @Override
  int rowsBehind(Examples examples) {
    return calibrated == null ? examples.size() : calibratedRows;
  }

  @Override
  Model fit(Examples examples) {
    basis = null;
    if (calibrated != null) {
      return calibrated;
    }
    Model blend = BlendedModel.fit(examples);
    return RobustColumns.of(encoding().featureNames())
        .map(layout -> DeadChannelModel.around(blend, layout, examples.rows()))
        .orElse(blend);
  }

  @Override
  String describe(Model model) {
    return "The mean of the probabilities of an LDA and of kernel ridge.\n"
        + (model instanceof DeadChannelModel
            ? "The features of a dead channel are estimated from the others.\n"
            : "")
        + (findings == null ? "" : "\n" + findings);
  }
}
