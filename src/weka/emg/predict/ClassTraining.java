package weka.emg.predict;

import emg.EmgException;
import emg.Text;
import emg.Warnings;
import emg.learn.calibration.Rings;
import emg.signal.Signal;
import emg.signal.Trial;
import emg.signal.TrialSet;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import weka.classifiers.emg.Calibration;
import weka.classifiers.emg.LiveClassifier;
import weka.classifiers.emg.SelfCalibration;
import weka.classifiers.emg.WindowedClassifier;
import weka.core.Instances;
import weka.core.converters.EmgLoader;
import weka.emg.Risk;
import weka.emg.TrialTable;

/** One run of {@link EmgTrain} on classes. */
record ClassTraining(EmgTrain options, EmgLoader loader, PrintStream out) {

  void run(TrialSet all) throws Exception {
    TrialSet set = labelled(all);
    Instances trials = TrialTable.sharing(set);
    WindowedClassifier pipeline =
        SelfCalibration.pipeline(options.getWindow(), options.getStep(), options.getFilters());
    Rings.parse(options.getRing(), set.channels().size());
    List<Signal> heard =
        options.getCalibrate().isBlank()
            ? List.of()
            : Unlabelled.read(Path.of(options.getCalibrate()), loader, set);
    String mark = set.isSimulated() ? "Simulated: " : "";
    List<String> movements =
        set.movements().stream()
            .filter(name -> set.trials().stream().anyMatch(trial -> name.equals(trial.movement())))
            .toList();
    if (movements.size() < 2) {
      throw new EmgException(
          options.getData()
              + ": every trial is of '"
              + movements.get(0)
              + "', and a model needs two movements. Add recordings of another, or load rest with"
              + " -keep-rest.");
    }
    say(
        Text.format(
            "%straining on %s of %s in %s: %s.",
            mark,
            Text.count(set.trials().size(), "trial"),
            Text.count(
                set.trials().stream().map(trial -> trial.id().subject()).distinct().count(),
                "subject"),
            Text.count(set.channels().size(), "channel"),
            String.join(", ", movements)));
    if (!options.getNoCv()) {
      HeldOut.lines(pipeline, trials).forEach(line -> say(mark + line));
    }
    WindowedClassifier model = pipeline;
    if (heard.isEmpty()) {
      Risk.handled(
          () -> {
            pipeline.buildClassifier(trials);
            return pipeline;
          },
          Risk.CLASSES);
    } else {
      Calibration calibration =
          new SelfCalibration(pipeline, trials, options.getRing()).on(heard, options.getForce());
      report(calibration);
      model = calibration.model();
    }
    model.save(Path.of(options.getOut()));
    try {
      new LiveClassifier(model, model.rates().highest());
    } catch (EmgException e) {
      Warnings.warn("the model takes any recording, but " + e.getMessage());
    }
  }

  private TrialSet labelled(TrialSet all) {
    List<Trial> trials = all.trials().stream().filter(trial -> trial.movement() != null).toList();
    if (trials.isEmpty()) {
      throw new EmgException(
          options.getData()
              + ": the trials have no labels. Say where they are with -label, -label-file or"
              + " -pattern.");
    } else if (trials.size() < all.trials().size()) {
      Warnings.warn(
          "left out "
              + Text.count(all.trials().size() - trials.size(), "trial")
              + " without a label.");
    }
    return all.with(trials);
  }

  private void report(Calibration calibration) {
    if (calibration.isRefused()) {
      say("Refused to calibrate on " + options.getCalibrate() + ". " + calibration.refusal());
      say("The model is saved uncalibrated. Add -force to calibrate all the same.");
      return;
    }
    say("Calibrated on " + options.getCalibrate() + ", without its labels.");
    calibration.findings().forEach(finding -> out.println("  " + finding));
    calibration.doubts().forEach(doubt -> out.println("  Doubt: " + doubt));
    if (options.getRing().isBlank() && calibration.places().size() > 2) {
      say("If the channels lie in order around the limb, add -ring all.");
    }
  }

  private void say(String line) {
    out.println(Character.toUpperCase(line.charAt(0)) + line.substring(1));
  }
}
