package weka.gui.emg.session;

import emg.Text;
import java.io.File;
import weka.classifiers.emg.SignalModel;
import weka.core.Instances;
import weka.gui.emg.widget.Jobs;

/**
 * A trained model, and the file that holds it.
 *
 * @param training gives the table that it was trained on; null for a model that was only opened
 */
public record SavedModel(File file, SignalModel classifier, Jobs.Work<Instances> training) {
  public static final String EXTENSION = "model";
  public static final String NO_WINDOWS =
      "This model decides once for each whole trial, so it cannot follow a long recording or run"
          + " live. For that, choose the preset “Recommended pipeline” on the Evaluate page, or set"
          + " a window on the Features page, then evaluate and save again.";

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
        classifier.model().estimatesTargets()
            ? "estimates of " + Text.count(classifier.model().head().names().size(), "target")
            : classifier.model().hasWindows()
                ? "a decision for each window"
                : "a decision for each trial");
  }
}
