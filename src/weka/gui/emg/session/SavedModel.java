package weka.gui.emg.session;

import emg.Text;
import java.io.File;
import weka.classifiers.emg.SignalModel;
import weka.classifiers.emg.WindowedRegressor;
import weka.core.Instances;
import weka.emg.predict.Decisions;
import weka.gui.emg.widget.Jobs;

/**
 * A trained model, and the file that holds it.
 *
 * @param training gives the table that it was trained on; null for a model that was only opened
 */
public record SavedModel(File file, SignalModel classifier, Jobs.Work<Instances> training) {
  public static final String EXTENSION = "model";

  public SavedModel(File file, SignalModel classifier) {
    this(file, classifier, null);
  }

  /** One line: what it takes and what it knows. */
  public String summary() {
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
