package weka.emg.predict;

import emg.EmgException;
import emg.learn.calibration.Rings;
import emg.signal.Signal;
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
 * @param heard the unlabelled recording's pieces
 */
record CalibratedTraining(EmgTrain options, List<Signal> heard, PrintStream out) {
  /** Reads the unlabelled recording, so that a fault in it shows before any training. */
  static CalibratedTraining of(EmgTrain options, EmgLoader loader, TrialSet set, PrintStream out)
      throws IOException {
    Rings.parse("-ring", options.getRing(), set.channels().size());
    return new CalibratedTraining(
        options, Unlabelled.read(Path.of(options.getCalibrate()), loader, set), out);
  }

  SignalModel train(Pipeline pipeline, Instances trials) throws Exception {
    Calibration calibration =
        new SelfCalibration(
                (WindowedClassifier) SignalModel.of(pipeline),
                trials,
                options.getRing().isBlank() ? Rings.AUTO : options.getRing())
            .on(heard, options.getForce());
    if (calibration.isRefused()) {
      throw new EmgException(
              calibration.refusal()
                  + " Or add -force to calibrate all the same. Nothing was saved.")
          .in("-calibrate " + options.getCalibrate());
    }
    out.println("Calibrated on " + options.getCalibrate() + ", without its labels.");
    calibration.findings().forEach(finding -> out.println("  " + finding));
    calibration.doubts().forEach(doubt -> out.println("  Doubt: " + doubt));
    return calibration.model();
  }
}
