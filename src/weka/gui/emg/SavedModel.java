package weka.gui.emg;

import emg.Text;
import java.io.File;
import weka.classifiers.emg.SignalModel;
import weka.classifiers.emg.WindowedRegressor;
import weka.emg.predict.internal.Decisions;

/** A trained model, and the file that holds it. */
record SavedModel(File file, SignalModel classifier) {
  static final String EXTENSION = "model";

  /** One line: what it takes and what it knows. */
  String summary() {
    return Text.format(
        "%s: %s at %s, %s",
        file.getName(),
        Text.count(classifier.channels().size(), "channel"),
        classifier.rates(),
        classifier instanceof WindowedRegressor regressor
            ? "estimates of " + Text.count(regressor.targets().size(), "target")
            : Decisions.hasWindows(classifier)
                ? "a decision for each window"
                : "a decision for each trial");
  }
}
