package weka.gui.emg.apply;

import emg.EmgException;
import emg.signal.TrialSet;
import java.util.LinkedHashMap;
import java.util.Map;
import weka.classifiers.emg.NeededTrials;
import weka.classifiers.emg.WindowedClassifier;
import weka.gui.emg.session.OpenTrials;

/** Finds a model's training trials among the tab's recordings. */
final class TrainingChoices {
  private TrainingChoices() {}

  /**
   * All the open trials, or else each subject's, that the model cannot tell from its own.
   *
   * @param open null if there are none
   * @throws EmgException with what is needed, if none will do
   */
  static Map<String, TrialSet> of(WindowedClassifier model, OpenTrials open) {
    NeededTrials needed = new NeededTrials(model);
    if (open == null) {
      throw missing(needed, "");
    }
    TrialSet all = open.set();
    Map<String, TrialSet> choices = new LinkedHashMap<>(Map.of("the open recordings", all));
    if (open.subjects().size() > 1) {
      for (String subject : open.subjects()) {
        choices.put(
            "the open recordings of " + subject,
            all.with(all.trials().stream().filter(t -> subject.equals(t.id().subject())).toList()));
      }
    }
    choices.values().removeIf(set -> needed.difference(set).isPresent());
    if (choices.isEmpty()) {
      throw missing(needed, " The open ones " + needed.difference(all).orElseThrow() + ".");
    }
    return choices;
  }

  private static EmgException missing(NeededTrials needed, String difference) {
    return new EmgException(
        "Calibration learns from labelled trials, and this model does not carry them. It was"
            + " trained on %s.%s\n\n"
            + "Open the recordings that it was trained on with Open… at the top of the tab, and"
            + " try again. Or save a new model on the Evaluate page with the preset"
            + " “Self-calibrating pipeline”, which needs no recordings later.",
        needed, difference);
  }
}
