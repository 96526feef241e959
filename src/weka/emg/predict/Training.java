package weka.emg.predict;

import emg.EmgException;
import emg.Text;
import emg.Warnings;
import emg.evaluation.DefaultSplits;
import emg.evaluation.SplitRule;
import emg.evaluation.Tracks;
import emg.signal.Trial;
import emg.signal.TrialSet;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import weka.classifiers.emg.SelfCalibration;
import weka.classifiers.emg.SignalModel;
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
    TrialSet read = loader.namesTargets() ? loader.trials() : loader.trialsWithRest();
    boolean estimates = !read.targets().isEmpty();
    if (estimates && !options.getCalibrate().isBlank()) {
      throw new EmgException(
          "-calibrate is for classes, and the recordings have targets. Leave it out.");
    }
    TrialSet set = estimates ? read : labelled(read);
    CalibratedTraining calibration =
        options.getCalibrate().isBlank() ? null : CalibratedTraining.of(options, loader, set, out);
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
    DefaultEvaluation usual = estimates && options.getNoCv() ? null : usual(pipeline, trials, mark);
    if (usual != null && !estimates && usual.pipeline() != pipeline) {
      say(
          "Each movement has only one recording, so its contractions are found and held out in"
              + " turn.");
      trials = SignalModel.trainingTrials(usual.pipeline(), trials);
      usual = new DefaultEvaluation(pipeline, usual.splits());
    }
    if (usual != null && !options.getNoCv()) {
      evaluate(usual, trials, mark);
    }
    SignalModel model =
        calibration == null
            ? SignalModel.train(pipeline, trials)
            : calibration.train(pipeline, trials);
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

  /** Null if a recording is too short to be cut into parts. */
  private DefaultEvaluation usual(Pipeline pipeline, Instances trials, String mark) {
    try {
      return DefaultEvaluation.of(pipeline, trials);
    } catch (EmgException e) {
      say(mark + "no held-out figure: " + e.getMessage());
      return null;
    }
  }

  /** Prints the figure under each default split, or why there is none. */
  private void evaluate(DefaultEvaluation usual, Instances trials, String mark) throws Exception {
    String figure = usual.pipeline().estimatesTargets() ? "figure" : "accuracy";
    boolean isOfOneSubject = !usual.splits().rules().containsKey(DefaultSplits.BY_SUBJECT);
    CrossValidation validation = null;
    boolean hasFigure = false;
    for (SplitRule rule : usual.splits().rules().values()) {
      validation =
          validation == null
              ? CrossValidation.of(usual.pipeline(), trials, rule)
              : validation.under(rule);
      String split = isOfOneSubject || !rule.perSubject() ? rule.division() : rule.describe();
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
      say(
          mark
              + "no held-out "
              + figure
              + ", since each movement has only one trial. Record each at least twice.");
    } else if (hasFigure && !isOfOneSubject && usual.splits().splitsWithinSubjects()) {
      say("The saved model learns all subjects together. For a model of one, use -subjects.");
    }
  }

  private void print(FoldResults results, List<String> targets, String mark, String split) {

    String how = results.isHeldOut() ? split : "testing each part in turn";
    if (targets.isEmpty()) {
      say(
          Text.format(
              "%s%s: %.1f%% of %s (%s).",
              mark,
              results.isHeldOut()
                  ? "held-out accuracy without calibration"
                  : "accuracy within one recording",
              results.score(),
              Text.count(Math.round(results.confusion().total()), results.counted()),
              how));
      out.println("  " + results.beside() + results.marks());
    } else {
      say(
          mark
              + (results.isHeldOut() ? "held out, by " : "within one recording, by ")
              + how
              + ":"
              + (results.isHeldOut() ? results.marks() : ""));
      Tracks.lines(targets, results.fits()).forEach(out::println);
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
