package weka.gui.emg.apply;

import emg.Text;
import emg.Warnings;
import emg.signal.Trial;
import java.util.List;
import java.util.Optional;
import weka.classifiers.emg.Calibration;
import weka.classifiers.emg.SelfCalibration;
import weka.classifiers.emg.SignalModel;
import weka.classifiers.emg.WindowedClassifier;
import weka.core.Instances;
import weka.emg.predict.CalibrationHalves;
import weka.emg.predict.Recording;
import weka.emg.predict.Streams;
import weka.filters.Filter;
import weka.filters.emg.ConditioningFilter;
import weka.gui.emg.widget.Jobs;

/**
 * A calibration on the Apply page, and what it does to the accuracy.
 *
 * @param accuracy before and after, in words; empty after a refusal
 */
record CalibrationRun(Calibration result, String accuracy, boolean isSimulated) {

  /** Calibrates with the open model's filters of signals and its windows. */
  static CalibrationRun of(
      WindowedClassifier open,
      Instances trials,
      Streams streams,
      String rings,
      boolean force,
      Jobs.Progress progress)
      throws Exception {
    progress.report("Calibrating…", Double.NaN);
    WindowedClassifier pipeline = pipeline(open);
    SelfCalibration calibration = new SelfCalibration(pipeline, trials, rings);
    List<Trial> whole = streams.recordings().stream().map(Recording::trial).toList();
    if (whole.stream().map(trial -> trial.id().subject()).distinct().count() > 1) {
      Warnings.warn(
          "The recording holds several subjects, and calibration is for one wearing of the band."
              + " Keep one with “subjects” under Import options… on this page.");
    }
    Calibration result = calibration.on(whole.stream().map(Trial::signal).toList(), force);
    if (result.isRefused() || !streams.isLabelled()) {
      return new CalibrationRun(
          result,
          result.isRefused() ? "" : "The recording has no labels, so there is no accuracy to show.",
          streams.isSimulated());
    }
    progress.report("Scoring before and after…", Double.NaN);
    SignalModel plain = SignalModel.train(pipeline.pipeline(), trials);
    List<Trial> runs = streams.recordings().stream().flatMap(each -> each.runs().stream()).toList();
    Optional<CalibrationHalves> halves = CalibrationHalves.of(runs);
    Optional<CalibrationHalves.Outcome> judged =
        halves.isEmpty() ? Optional.empty() : Optional.of(halves.get().judge(calibration, force));
    CalibrationHalves.Tally after =
        judged
            .map(CalibrationHalves.Outcome::tally)
            .orElseGet(() -> CalibrationHalves.Tally.of(result.model(), runs));
    CalibrationHalves.Tally before = CalibrationHalves.Tally.of(plain, runs);
    CalibrationHalves.Tally own = CalibrationHalves.Tally.of(open, runs);
    String accuracy =
        after.windows() == 0
            ? "No labelled stretch is as long as a window, so there is no accuracy to show."
            : Text.format(
                "Accuracy before: %.1f%%%s. After: %.1f%%, of %s within labelled stretches. %s",
                before.percent(),
                own.equals(before) || own.windows() == 0
                    ? ""
                    : Text.format(" (the open model has %.1f%%)", own.percent()),
                after.percent(),
                Text.count(after.windows(), "window"),
                judged
                    .map(CalibrationRun::method)
                    .orElse(
                        "That is flattered: a movement occurs only once, so the scored signal is"
                            + " the one that calibrated, though without its labels."));
    return new CalibrationRun(result, accuracy, streams.isSimulated());
  }

  private static String method(CalibrationHalves.Outcome judged) {
    return "For that figure, each half of the recording was scored after calibrating on the other,"
        + " without its labels."
        + (judged.refused() == 0
            ? ""
            : " Half of the recording was not always enough to calibrate on, so the figure is too"
                + " low.");
  }

  private static WindowedClassifier pipeline(WindowedClassifier open) {

    Filter[] conditioning =
        open.pipeline().steps().stream()
            .takeWhile(ConditioningFilter.class::isInstance)
            .toArray(Filter[]::new);
    return open.pipeline()
        .windows()
        .map(cutter -> SelfCalibration.pipeline(cutter.getWindow(), cutter.getStep(), conditioning))
        .orElseGet(
            () ->
                SelfCalibration.pipeline(
                    SelfCalibration.WINDOW, SelfCalibration.STEP, conditioning));
  }
}
