package weka.gui.emg.apply;

import weka.classifiers.emg.SelfCalibration;
import weka.classifiers.emg.WindowedClassifier;
import weka.core.Instances;
import weka.emg.predict.CheckedCalibration;
import weka.emg.predict.Streams;
import weka.filters.Filter;
import weka.filters.emg.ConditioningFilter;
import weka.gui.emg.widget.Jobs;

/** A calibration on the Apply page. */
record CalibrationRun(CheckedCalibration checked, boolean isSimulated) {

  /**
   * Calibrates with the open model's filters of signals and its windows.
   *
   * @param training gives the model's trials; it is not asked if the model carries what is needed
   */
  static CalibrationRun of(
      WindowedClassifier open,
      Jobs.Work<Instances> training,
      Streams streams,
      String rings,
      boolean force,
      Jobs.Progress progress)
      throws Exception {
    CheckedCalibration.requireOneWearer(
        streams, "Keep one with “subjects” under Import options… on this page.");
    SelfCalibration calibration =
        SelfCalibration.isCarriedBy(open)
            ? new SelfCalibration(open, rings)
            : new SelfCalibration(pipeline(open), training.run(progress), rings);
    progress.report("Calibrating…", Double.NaN);
    // A share of whole trials does not compare with a share of windows.
    return new CalibrationRun(
        CheckedCalibration.of(
            calibration,
            () -> open.model().hasWindows() ? open : calibration.start(),
            streams,
            force),
        streams.isSimulated());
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
