package weka.classifiers.emg;

import emg.Text;
import emg.Warnings;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;
import weka.emg.Ids;
import weka.emg.TrialTable;

/** Warns of the ways in which Weka would misjudge a model. */
final class TrainingChecks {
  private TrainingChecks() {}

  static void warnOfTrials(String classifier, Instances trials) {
    ThinClasses.warn(classifier, trials, "trial");
    cutTrial(trials)
        .ifPresent(
            trial ->
                Warnings.warn(
                    Text.format(
                        "%s: this table is already cut into windows, with several rows for trial"
                            + " '%s'. Weka's cross-validation and percentage split put them on"
                            + " both sides, and can score near 100%% on random labels. Undo"
                            + " Windowing, and set the window in this classifier's filter.",
                        classifier, trial)));
  }

  /** A trial that has rows with different signals. Resampling only repeats a row. */
  private static Optional<String> cutTrial(Instances trials) {
    Attribute signal = trials.attribute(TrialTable.SIGNAL);
    Map<String, Double> signals = new HashMap<>();
    for (Instance row : trials) {
      String trial = Ids.text(row, trials.attribute(Ids.TRIAL));
      Double earlier = trial == null ? null : signals.putIfAbsent(trial, row.value(signal));
      if (earlier != null && earlier.intValue() != (int) row.value(signal)) {
        return Optional.of(trial);
      }
    }
    return Optional.empty();
  }
}
