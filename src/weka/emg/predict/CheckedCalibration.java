package weka.emg.predict;

import emg.EmgException;
import emg.Text;
import emg.Warnings;
import emg.signal.Trial;
import java.util.List;
import java.util.Optional;
import weka.classifiers.AbstractClassifier;
import weka.classifiers.emg.Calibration;
import weka.classifiers.emg.SelfCalibration;
import weka.classifiers.emg.WindowedClassifier;
import weka.emg.predict.CalibrationHalves.Tally;

/**
 * A calibration, measured against the model that it started from if the recording has labels. They
 * only decide whether the new model may be used, and never reach it.
 *
 * @param accuracy before and after, or why there is none, in words; empty after a refusal
 * @param isWorse whether the calibrated model must be neither offered nor saved
 */
public record CheckedCalibration(Calibration result, String accuracy, boolean isWorse) {
  public static final String WORSE =
      "The calibrated model was measured worse than the one that it started from.";

  /**
   * Refuses a recording of several people.
   *
   * @param remedy how to keep one, in the words of the place where it is shown
   */
  public static void requireOneWearer(Streams streams, String remedy) {
    List<String> subjects = streams.subjects();
    if (subjects.size() > 1) {
      throw new EmgException(
          "the recording holds %d subjects, and calibration is for one wearing of the band. %s",
          subjects.size(), remedy);
    }
  }

  /**
   * Calibrates, and measures.
   *
   * @param start gives the model to beat, which has windows; it is asked only if there are labels
   * @param streams of one wearer, with the channels of training
   */
  public static CheckedCalibration of(
      SelfCalibration calibration,
      Warnings.Work<WindowedClassifier, Exception> start,
      Streams streams,
      boolean force)
      throws Exception {
    Calibration result =
        calibration.on(
            streams.recordings().stream().map(each -> each.trial().signal()).toList(), force);
    if (result.isRefused()) {
      return new CheckedCalibration(result, "", false);
    } else if (!streams.isLabelled()) {
      return unmeasured(result, "The recording has no labels");
    }
    WindowedClassifier old = start.run();
    List<Trial> runs =
        streams.recordings().stream()
            .flatMap(each -> each.runs().stream())
            .map(run -> isTest(run, old) ? run : run.with(run.id(), null))
            .toList();
    Tally before = Tally.of(old, runs);
    // Predicting leaves the subject's name in a model, and this one may be saved.
    Tally heard = Tally.of((WindowedClassifier) AbstractClassifier.makeCopy(result.model()), runs);
    if (before.windows() == 0 || heard.windows() == 0) {
      return unmeasured(
          result, "No window has one of the model's movements as its label and is new to it");
    }
    // Hearing the scored signal only flatters, so a model that loses even then needs no halves.
    Optional<CalibrationHalves> halves = CalibrationHalves.of(runs);
    if (heard.percent() < before.percent()) {
      return measured(result, before, heard, "The model heard that signal, without its labels.");
    } else if (halves.isEmpty()) {
      return measured(
          result,
          before,
          heard,
          "That is flattered: a movement occurs only once, so the scored signal is the one that"
              + " calibrated, though without its labels.");
    }
    CalibrationHalves.Outcome judged = halves.get().judge(calibration, force);
    return measured(
        result,
        before,
        judged.tally(),
        "For that figure, each half of the recording was scored after calibrating on the other,"
            + " without its labels."
            + (judged.refused() == 0
                ? ""
                : " A half that was not enough to calibrate on counts as uncalibrated."));
  }

  private static boolean isTest(Trial run, WindowedClassifier model) {
    return run.movement() != null
        && model.movements().contains(run.movement())
        && !model.model().wasTrainedOn(run.signal());
  }

  private static CheckedCalibration unmeasured(Calibration result, String why) {
    return new CheckedCalibration(result, why + ", so there is no accuracy to show.", false);
  }

  private static CheckedCalibration measured(
      Calibration result, Tally before, Tally after, String method) {
    return new CheckedCalibration(
        result,
        Text.format(
            "Accuracy before: %.1f%%. After: %.1f%%, of %s within the model's movements. %s",
            before.percent(), after.percent(), Text.count(after.windows(), "window"), method),
        after.percent() < before.percent());
  }
}
