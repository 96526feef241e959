package weka.emg.predict;

import emg.EmgException;
import emg.learn.calibration.Rings;
import emg.signal.TrialSet;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import weka.classifiers.emg.Calibration;
import weka.classifiers.emg.SelfCalibration;
import weka.classifiers.emg.SignalModel;
import weka.classifiers.emg.WindowedClassifier;
import weka.core.Instances;
import weka.core.converters.EmgLoader;
import weka.emg.pipeline.Pipeline;

/**
 * The part of {@link EmgTrain} that calibrates.
 *
 * @param heard the recording to calibrate on, with the channels of training
 */
record CalibratedTraining(EmgTrain options, Streams heard, PrintStream out) {
  /** Reads the recording, so that a fault in it shows before any training. */
  static CalibratedTraining of(EmgTrain options, EmgLoader loader, TrialSet set, PrintStream out)
      throws IOException {
    Rings.parse("-ring", options.getRing(), set.channels().size());
    Streams all =
        Unlabelled.read(
            Path.of(options.getCalibrate()),
            loader,
            given ->
                options.getByPosition()
                    ? given.byPosition(set.channels())
                    : given.withChannels(set.channels()));
    try {
      return new CalibratedTraining(options, ofOneWearer(all, options.getWearer()), out);
    } catch (EmgException e) {
      throw e.in("-calibrate " + options.getCalibrate());
    }
  }

  private static Streams ofOneWearer(Streams all, String wearer) {
    List<String> subjects = all.subjects();
    String remedy =
        subjects.isEmpty()
            ? "Leave out -wearer."
            : "Choose one of " + String.join(", ", subjects) + " with -wearer.";
    if (wearer.isBlank()) {
      CheckedCalibration.requireOneWearer(all, remedy);
      return all;
    } else if (!subjects.contains(wearer)) {
      throw new EmgException("the recording has no subject '" + wearer + "'. " + remedy);
    }
    return all.ofSubject(wearer);
  }

  /**
   * The calibrated model, unless the recording is unfit or its labels show that model to be worse.
   */
  SignalModel train(Pipeline pipeline, Instances trials) throws Exception {
    SelfCalibration calibration =
        new SelfCalibration(
            (WindowedClassifier) SignalModel.of(pipeline),
            trials,
            options.getRing().isBlank() ? Rings.AUTO : options.getRing());
    CheckedCalibration checked =
        CheckedCalibration.of(calibration, calibration::start, heard, options.getForce());
    Calibration result = checked.result();
    if (result.isRefused()) {
      throw refusal(result.refusal() + " Or add -force to calibrate all the same.");
    }
    out.println("Calibrated on " + options.getCalibrate() + ", without its labels.");
    result.findings().forEach(finding -> out.println("  " + finding));
    result.doubts().forEach(doubt -> out.println("  Doubt: " + doubt));
    out.println((heard.isSimulated() ? "Simulated recording. " : "") + checked.accuracy());
    if (checked.isWorse()) {
      throw refusal(
          CheckedCalibration.WORSE + " Leave out -calibrate to save the uncalibrated one.");
    }
    return result.model();
  }

  private EmgException refusal(String why) {
    return new EmgException(why + " Nothing was saved.").in("-calibrate " + options.getCalibrate());
  }
}
