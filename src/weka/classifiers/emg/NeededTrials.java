package weka.classifiers.emg;

import emg.Text;
import emg.inspect.TrainingLevels;
import emg.inspect.TrialFingerprint;
import emg.signal.Trial;
import emg.signal.TrialSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Describes the trials that a model was trained on, and tells them from others. */
public record NeededTrials(WindowedClassifier model) {
  /** Saved models have their number of trials only in these words. */
  private static final Pattern TRIALS = Pattern.compile("of ([\\d,]+) (simulated )?trial");

  /** The share by which a level may differ, as after a table was saved with few digits. */
  private static final double SLACK = 1e-3;

  /** How the labelled trials of a set differ from those of training; nothing if they do not. */
  public Optional<String> difference(TrialSet set) {
    List<Trial> trials = set.trials().stream().filter(trial -> trial.movement() != null).toList();
    List<String> movements = trials.stream().map(Trial::movement).distinct().toList();
    if (!set.channels().equals(model.channels())) {
      return Optional.of("have the channels " + String.join(", ", set.channels()));
    } else if (!trials.stream().allMatch(trial -> model.rates().allows(trial.signal().rate()))) {
      return Optional.of("are at another rate");
    } else if (!model.movements().containsAll(movements)) {
      return Optional.of("have the movements " + String.join(", ", movements));
    } else if (trials.size() != count()) {
      return Optional.of("have " + Text.count(trials.size(), "labelled trial"));
    }
    return hasLevelsOf(trials) ? Optional.empty() : Optional.of("hold other signals");
  }

  @Override
  public String toString() {
    return Text.format(
        "%s of %s, with the channels %s at %s",
        Text.count(count(), "trial"),
        CalibrationWords.list(model.movements()),
        String.join(", ", model.channels()),
        model.rates());
  }

  private int count() {
    Matcher trials = TRIALS.matcher(model.model().training());
    return trials.find() ? Integer.parseInt(trials.group(1).replace(",", "")) : 0;
  }

  /** A model of release 1.0.0 has no levels, and a calibrated one has those of what it heard. */
  private boolean hasLevelsOf(List<Trial> trials) {
    TrainingLevels own = model.model().features().levels();
    if (own == null || LdaKernelRidge.in(model).filter(LdaKernelRidge::isCalibrated).isPresent()) {
      return true;
    }
    TrainingLevels found =
        TrainingLevels.of(
            trials.stream().map(trial -> TrialFingerprint.of(trial.signal())).toList());
    return isNear(own.lowest(), found.lowest()) && isNear(own.highest(), found.highest());
  }

  private static boolean isNear(double[] a, double[] b) {
    return IntStream.range(0, a.length)
        .allMatch(c -> Math.min(a[c], b[c]) >= (1 - SLACK) * Math.max(a[c], b[c]));
  }
}
