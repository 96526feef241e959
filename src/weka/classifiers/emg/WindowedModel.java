package weka.classifiers.emg;

import emg.EmgException;
import emg.Parallel;
import emg.Text;
import emg.feature.Extractor;
import emg.inspect.Levels;
import emg.signal.Conditioner;
import emg.signal.RateRange;
import emg.signal.Trial;
import emg.signal.TrialSet;
import emg.signal.WindowGrid;
import emg.signal.Windows;
import emg.signal.live.Decision;
import emg.signal.live.WindowStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import weka.classifiers.Classifier;
import weka.core.Instances;
import weka.emg.TrialRow;
import weka.emg.TrialTable;

/**
 * A trained pipeline from samples to decisions. It holds what the filters learned, and neither the
 * filters of trials nor any signal.
 *
 * @param header of the training table
 * @param featureStep the feature filter's name and options
 * @param training what it was trained on, in words
 * @param levels null in a model that release 1.0.0 saved
 */
record WindowedModel(
    Instances header,
    RateRange rates,
    List<Conditioner> onTrials,
    Windows windows,
    List<Conditioner> onWindows,
    Extractor extractor,
    RowLearner learner,
    String featureStep,
    String training,
    Levels levels)
    implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int LABEL_WIDTH = 13;

  /** Trains the steps and the classifier that it is given, not copies. */
  static WindowedModel train(Instances trials, WindowedSteps steps, Classifier classifier)
      throws Exception {
    String featureStep = WindowedSteps.describe(steps.features());
    Instances features = steps.extract(trials);
    FeatureStage stage = FeatureStage.of(trials, steps);
    return of(
        trials,
        stage,
        featureStep,
        features.size(),
        RowLearner.train(features, steps.later(), classifier));
  }

  /** Joins the parts that were trained on so many windows of some trials. */
  static WindowedModel of(
      Instances trials, FeatureStage stage, String featureStep, int windows, RowLearner learner) {
    List<TrialRow> rows = trials.stream().map(TrialRow::of).toList();
    boolean simulated =
        rows.stream()
            .map(row -> row.id().subject())
            .anyMatch(who -> who != null && who.startsWith(TrialSet.SIMULATED));
    String training =
        Text.count(windows, "window")
            + " of "
            + Text.count(rows.size(), simulated ? "simulated trial" : "trial");
    return new WindowedModel(
        trials.stringFreeStructure(),
        stage.rates(),
        stage.onTrials(),
        stage.windows(),
        stage.onWindows(),
        stage.extractor(),
        learner,
        featureStep,
        training,
        stage.levels());
  }

  /** This model, for signals of other levels than it was trained on. */
  WindowedModel expecting(Levels others) {
    return new WindowedModel(
        header,
        rates,
        onTrials,
        windows,
        onWindows,
        extractor,
        learner,
        featureStep,
        training,
        others);
  }

  /** The steps up to the features. Saved models hold its parts one by one. */
  FeatureStage stage() {
    return new FeatureStage(
        channels(), rates, onTrials, windows, onWindows, extractor, learner.featureCount(), levels);
  }

  List<String> channels() {
    return TrialTable.channels(header);
  }

  /**
   * A raw decision for each window of a signal; none if it is too short.
   *
   * @param isTrial false for a recording, which is not trimmed
   */
  List<Decision> decisions(Trial recording, boolean isTrial) {
    FeatureStage.Rows rows = stage().rows(recording, isTrial);
    WindowGrid grid = rows.grid();
    List<Decision> decisions = new ArrayList<>();
    for (int w = 0; w < grid.count(); w++) {
      Parallel.stopIfInterrupted();
      decisions.add(
          decide(
              rows.features()[w],
              recording.id().subject(),
              grid.start(w),
              grid.span(),
              rows.trial().signal().rate()));
    }
    return decisions;
  }

  /** The raw decision for the features of so many samples. */
  Decision decide(double[] features, String subject, long first, long samples, double rate) {
    try {
      double[] probabilities = learner.probabilities(features, subject);
      return Decision.raw(
          first / rate, (first + samples) / rate, learner.movements(), probabilities);
    } catch (RuntimeException e) {
      throw e;
    } catch (Exception e) {
      throw new EmgException("the classifier could not predict: " + e.getMessage());
    }
  }

  /** A stream of this model's windows, or the reason why there can be none. */
  WindowStream stream(double rate) {
    if (learner.needsSubject()) {
      throw new EmgException(
          "SubjectStandardize needs each window's subject, and a stream has none. Train again on"
              + " this user's trials, with Standardize in its place.");
    }
    return stage().stream(rate);
  }

  @Override
  public String toString() {
    List<String> steps = stage().steps();
    steps.add(Text.count(learner.featureCount(), "feature") + " from " + featureStep);
    steps.addAll(learner.steps());
    StringBuilder text =
        new StringBuilder(
            "Windowed classifier: a trial gets the mean of its windows' probabilities\n\n");
    text.append("Channels:    ").append(String.join(", ", channels())).append(" at ").append(rates);
    text.append("\nMovements:   ").append(String.join(", ", learner.movements()));
    text.append("\nTrained on:  ").append(training);
    text.append("\nLive use:    ").append(describeLiveUse()).append("\n\nSteps:\n");
    for (int i = 0; i < steps.size(); i++) {
      text.append("  ").append(i + 1).append(". ").append(steps.get(i)).append('\n');
    }
    return text.append('\n').append(learner).toString();
  }

  private String describeLiveUse() {
    try {
      stream(rates.highest());
      return "possible";
    } catch (EmgException e) {
      return ("not possible: " + e.getMessage())
          .replaceAll("(.{1,72})(?: |$)", "$1\n" + " ".repeat(LABEL_WIDTH))
          .strip();
    }
  }
}
