package weka.classifiers.emg;

import emg.EmgException;
import emg.Parallel;
import emg.Text;
import emg.Warnings;
import emg.feature.Extractor;
import emg.inspect.internal.Glance;
import emg.inspect.internal.Levels;
import emg.signal.Conditioner;
import emg.signal.RateRange;
import emg.signal.Signal;
import emg.signal.TrialSet;
import emg.signal.WindowGrid;
import emg.signal.Windows;
import emg.signal.live.Decision;
import emg.signal.live.WindowStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import weka.classifiers.Classifier;
import weka.core.Instances;
import weka.emg.TrialRow;
import weka.emg.TrialTable;
import weka.emg.internal.Glances;
import weka.filters.emg.ConditioningFilter;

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
    List<TrialRow> rows = trials.stream().map(TrialRow::of).toList();
    boolean simulated =
        rows.stream()
            .map(row -> row.id().subject())
            .anyMatch(who -> who != null && who.startsWith(TrialSet.SIMULATED));
    String training =
        Text.count(features.size(), "window")
            + " of "
            + Text.count(rows.size(), simulated ? "simulated trial" : "trial");
    return new WindowedModel(
        trials.stringFreeStructure(),
        RateRange.of(rows.stream().mapToDouble(TrialRow::rate)),
        conditioners(steps.onTrials()),
        steps.windows(),
        conditioners(steps.onWindows()),
        steps.features().fittedExtractor(),
        RowLearner.train(features, steps.later(), classifier),
        featureStep,
        training,
        Levels.of(rows.stream().map(Glances::of).toList()));
  }

  List<String> channels() {
    return TrialTable.channels(header);
  }

  /** Warns if a signal is far from the training levels, and tells whether it did. */
  boolean warnsOfLevel(Signal signal, String what) {
    Optional<String> doubt =
        levels == null ? Optional.empty() : levels.doubt(Glance.of(signal), channels(), what);
    doubt.ifPresent(Warnings::warn);
    return doubt.isPresent();
  }

  /** Rejects a rate that the model cannot take; {@code what} names the signal that has it. */
  void requireRate(double rate, String what) {
    if (fixedRate().isEmpty()) {
      rates.require(rate, what);
    }
  }

  private OptionalDouble fixedRate() {
    return onTrials.stream().flatMapToDouble(step -> step.fixedRate().stream()).min();
  }

  /** Warns if resampling cannot give a signal the frequencies of the training ones. */
  boolean warnsOfRate(Signal signal, String what) {
    double needed = Math.min(fixedRate().orElse(0), rates.lowest());
    boolean lacks = new RateRange(signal.rate(), needed).isMixed();
    if (lacks) {
      Warnings.warn(
          Text.format(
              "%s is at %s Hz, and lacks the higher frequencies that the model was trained on."
                  + " Train again with ResampleSignal -rate %2$s.",
              what, Text.number(signal.rate())));
    }
    return lacks;
  }

  /**
   * A raw decision for each window of a signal; none if it is too short.
   *
   * @param isTrial false for a recording, which is not trimmed
   */
  List<Decision> decisions(Signal recording, String subject, boolean isTrial) {
    Signal signal =
        condition(
            onTrials.stream().filter(step -> isTrial || !step.isForTrialsOnly()).toList(),
            recording);
    WindowGrid grid = windows.on(signal);
    double[][] rows = new double[grid.count()][learner.featureCount()];
    if (!onWindows.isEmpty()) {
      Arrays.setAll(rows, w -> features(grid.cut(signal, w)));
    } else if (rows.length > 0) {
      extractor.extract(signal, grid, rows);
    }
    List<Decision> decisions = new ArrayList<>();
    for (int w = 0; w < rows.length; w++) {
      Parallel.stopIfInterrupted();
      decisions.add(decide(rows[w], subject, grid.start(w), grid.span(), signal.rate()));
    }
    return decisions;
  }

  /** The features of one window that has had the conditioning of whole trials. */
  double[] features(Signal window) {
    double[] row = new double[learner.featureCount()];
    extractor.extract(condition(onWindows, window), row);
    return row;
  }

  /** The raw decision for the features of so many samples. */
  Decision decide(double[] features, String subject, long first, long samples, double rate) {
    if (!Arrays.stream(features).allMatch(Double::isFinite)) {
      throw new EmgException(
          "the samples are too large to compute the features. Check the recording and its unit.");
    }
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
    return new WindowStream(onTrials, windows, channels().size(), rate);
  }

  private static Signal condition(List<Conditioner> conditioners, Signal input) {
    Signal signal = input;
    for (Conditioner conditioner : conditioners) {
      signal = conditioner.apply(signal);
    }
    return signal;
  }

  private static List<Conditioner> conditioners(List<ConditioningFilter> filters) {
    return filters.stream().map(ConditioningFilter::conditioner).toList();
  }

  @Override
  public String toString() {
    List<String> steps = new ArrayList<>();
    onTrials.forEach(step -> steps.add(step.toString()));
    steps.add(describeWindows());
    onWindows.forEach(step -> steps.add(step + ", on each window"));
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

  private String describeWindows() {
    if (windows.isWhole()) {
      return "each trial whole, as one window";
    }
    String runs = windows.aggregate() > 1 ? ", averaged in runs of " + windows.aggregate() : "";
    return "windows of " + windows.window() + " every " + windows.step() + runs;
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
