package weka.emg.predict;

import emg.EmgException;
import emg.Text;
import emg.Warnings;
import emg.evaluation.DefaultSplits;
import emg.evaluation.SplitRule;
import emg.evaluation.Tracks;
import emg.learn.calibration.Rings;
import emg.signal.Signal;
import emg.signal.Trial;
import emg.signal.TrialSet;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import weka.classifiers.emg.Calibration;
import weka.classifiers.emg.SelfCalibration;
import weka.classifiers.emg.SignalModel;
import weka.classifiers.emg.WindowedClassifier;
import weka.classifiers.emg.WindowedRegressor;
import weka.core.Instances;
import weka.core.converters.EmgLoader;
import weka.emg.TrialTable;
import weka.emg.evaluation.CrossValidation;
import weka.emg.evaluation.DefaultEvaluation;
import weka.emg.evaluation.FoldResults;
import weka.emg.pipeline.Pipeline;
import weka.filters.emg.WindowFilter;

/** One run of {@link EmgTrain}. */
record Training(EmgTrain options, EmgLoader loader, PrintStream out) {
  Void run() throws Exception {
    TrialSet read = loader.namesTargets() ? Streams.withSharedRest(loader) : loader.trials();
    boolean estimates = !read.targets().isEmpty();
    if (estimates && !options.getCalibrate().isBlank()) {
      throw new EmgException(
          "-calibrate is for classes, and the recordings have targets. Leave it out.");
    }
    TrialSet set = estimates ? read : labelled(read);
    Rings.parse("-ring", options.getRing(), set.channels().size());
    List<Signal> heard =
        options.getCalibrate().isBlank()
            ? List.of()
            : Unlabelled.read(Path.of(options.getCalibrate()), loader, set);
    String mark = set.isSimulated() ? "Simulated: " : "";
    say(
        Text.format(
            "%straining on %s of %s in %s: %s.",
            mark,
            Text.count(set.trials().size(), "trial"),
            Text.count(
                set.trials().stream().map(trial -> trial.id().subject()).distinct().count(),
                "subject"),
            Text.count(set.channels().size(), "channel"),
            String.join(", ", estimates ? set.targets() : movements(set))));
    Instances trials = TrialTable.sharing(set);
    Pipeline pipeline = pipeline(estimates);
    if (!options.getNoCv()) {
      evaluate(pipeline, trials, mark);
    }
    SignalModel model =
        heard.isEmpty() ? SignalModel.train(pipeline, trials) : calibrated(pipeline, trials, heard);
    model.save(Path.of(options.getOut()));
    model
        .model()
        .whyNotLive()
        .ifPresent(
            reason ->
                Warnings.warn(
                    "the model takes any recording, but this model cannot run live: " + reason));
    return null;
  }

  private Pipeline pipeline(boolean estimates) {
    if (!estimates) {
      return SelfCalibration.pipeline(options.getWindow(), options.getStep(), options.getFilters())
          .pipeline();
    }
    WindowedRegressor usual = new WindowedRegressor();
    ((WindowFilter) usual.getFilter()).setWindow(options.getWindow());
    ((WindowFilter) usual.getFilter()).setStep(options.getStep());
    return Pipeline.of(options.getFilters()).estimating(usual).opened();
  }

  /** Prints the figure under each default split, or why there is none. */
  private void evaluate(Pipeline pipeline, Instances trials, String mark) throws Exception {
    String figure = pipeline.estimatesTargets() ? "figure" : "accuracy";
    DefaultEvaluation usual;
    try {
      usual = DefaultEvaluation.of(pipeline, trials);
    } catch (EmgException e) {
      say(mark + "no held-out " + figure + ": " + e.getMessage());
      return;
    }
    boolean isOfOneSubject = !usual.splits().rules().containsKey(DefaultSplits.BY_SUBJECT);
    CrossValidation validation = null;
    boolean hasFigure = false;
    for (SplitRule rule : usual.splits().rules().values()) {
      validation =
          validation == null
              ? CrossValidation.of(usual.pipeline(), trials, rule)
              : validation.under(rule);
      String split =
          usual.isInParts() && rule.perSubject()
              ? "consecutive parts of each recording"
              : isOfOneSubject || !rule.perSubject() ? rule.division() : rule.describe();
      try {
        print(
            validation.run(CrossValidation.Listener.NONE),
            validation.table().targets(),
            mark,
            split);
        hasFigure = true;
      } catch (EmgException e) {
        say(Text.format("%sno held-out %s from %s: %s", mark, figure, split, e.getMessage()));
      }
    }
    if (validation == null) {
      say(mark + "no held-out " + figure + ", since there is only one trial. Record more.");
    } else if (hasFigure && !isOfOneSubject && usual.splits().splitsWithinSubjects()) {
      say("The saved model learns all subjects together. For a model of one, use -subjects.");
    }
  }

  private void print(FoldResults results, List<String> targets, String mark, String split) {
    if (targets.isEmpty()) {
      say(
          Text.format(
              "%sheld-out accuracy without calibration: %.1f%% of %s (%s).%s",
              mark,
              results.score(),
              Text.count(Math.round(results.confusion().total()), results.counted()),
              split,
              results.marks()));
    } else {
      say(mark + "held out, by " + split + ":" + results.marks());
      Tracks.lines(targets, results.fits()).forEach(out::println);
    }
  }

  private SignalModel calibrated(Pipeline pipeline, Instances trials, List<Signal> heard)
      throws Exception {
    Calibration calibration =
        new SelfCalibration(
                (WindowedClassifier) SignalModel.of(pipeline), trials, options.getRing())
            .on(heard, options.getForce());
    if (calibration.isRefused()) {
      say("Refused to calibrate on " + options.getCalibrate() + ". " + calibration.refusal());
      say("The model is saved uncalibrated. Add -force to calibrate all the same.");
      return calibration.model();
    }
    say("Calibrated on " + options.getCalibrate() + ", without its labels.");
    calibration.findings().forEach(finding -> out.println("  " + finding));
    calibration.doubts().forEach(doubt -> out.println("  Doubt: " + doubt));
    if (options.getRing().isBlank() && calibration.places().size() > 2) {
      say("If the channels lie in order around the limb, add -ring all.");
    }
    return calibration.model();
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

  /** Those that have a trial, of which there must be two. */
  private List<String> movements(TrialSet set) {
    List<String> movements =
        set.movements().stream()
            .filter(name -> set.trials().stream().anyMatch(trial -> name.equals(trial.movement())))
            .toList();
    if (movements.size() < 2) {
      throw new EmgException(
          "%s: every trial is of '%s', and a model needs two movements. Add recordings of another,"
              + " or load rest with -keep-rest.",
          options.getData(), movements.get(0));
    }
    return movements;
  }

  private void say(String line) {
    out.println(Character.toUpperCase(line.charAt(0)) + line.substring(1));
  }
}
