package weka.emg.pipeline;

import emg.EmgException;
import emg.Text;
import emg.Warnings;
import emg.feature.Extractor;
import emg.inspect.TrainingLevels;
import emg.inspect.TrialFingerprint;
import emg.signal.Conditioner;
import emg.signal.RateRange;
import emg.signal.Signal;
import emg.signal.Trial;
import emg.signal.WindowGrid;
import emg.signal.Windows;
import emg.signal.live.WindowStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The trained steps of a model from samples to rows of features.
 *
 * @param levels null in a model that release 1.0.0 saved
 */
public record TrainedFeatures(
    List<String> channels,
    RateRange rates,
    List<Conditioner> onTrials,
    Windows windows,
    List<Conditioner> onWindows,
    Extractor extractor,
    int width,
    TrainingLevels levels)
    implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The features of a conditioned trial's windows. */
  public record Rows(Trial trial, WindowGrid grid, double[][] features) {}

  /** Rejects a signal with other channels, or at a rate that cannot be taken. */
  public void require(List<String> given, double rate, String what) {
    if (!given.equals(channels)) {
      throw new EmgException(
          "the model takes the channels %s, but %s has %s. Choose them with -channels, or"
              + " train again on these.",
          channels, what, given);
    } else if (fixedRate().isEmpty()) {
      rates.require(rate, what);
    }
  }

  /** Warns if a signal is unlike the training ones in level or band, and tells whether it did. */
  public boolean doubts(Signal signal, String what) {
    double needed = Math.min(fixedRate().orElse(0), rates.lowest());
    Optional<String> doubt =
        new RateRange(signal.rate(), needed).isMixed()
            ? Optional.of(
                Text.format(
                    "%s is at %s Hz, and lacks the higher frequencies that the model was trained"
                        + " on. Train again with ResampleSignal -rate %2$s.",
                    what, Text.number(signal.rate())))
            : Optional.ofNullable(levels)
                .flatMap(
                    known ->
                        known
                            .doubt(TrialFingerprint.of(signal), channels, what)
                            .or(() -> known.death(signal, channels, what)));
    doubt.ifPresent(Warnings::warn);
    return doubt.isPresent();
  }

  /**
   * A row for each window; none if the signal is too short.
   *
   * @param isTrial false for a recording, which is not trimmed
   */
  public Rows rows(Trial raw, boolean isTrial) {
    Trial trial = raw;
    for (Conditioner step : onTrials) {
      trial = isTrial || !step.isForTrialsOnly() ? step.applyTo(trial) : trial;
    }
    Signal signal = trial.signal();
    WindowGrid grid = windows.on(signal);
    double[][] rows = new double[grid.count()][width];
    if (!onWindows.isEmpty()) {
      Arrays.setAll(rows, w -> features(grid.cut(signal, w)));
    } else if (rows.length > 0) {
      extractor.extract(signal, grid, rows);
      Arrays.stream(rows).forEach(TrainedFeatures::requireFinite);
    }
    return new Rows(trial, grid, rows);
  }

  /** The features of one window that has had the conditioning of whole trials. */
  public double[] features(Signal window) {
    Signal signal = window;
    for (Conditioner step : onWindows) {
      signal = step.apply(signal);
    }
    double[] row = new double[width];
    extractor.extract(signal, row);
    requireFinite(row);
    return row;
  }

  /** A stream of these windows, or the reason why there can be none. */
  public WindowStream stream(double rate) {
    if (!(rate > 0)) {
      throw new EmgException(
          "-rate %s is out of range. The model is for %s.", Text.number(rate), rates);
    }
    require(channels, rate, "the stream");
    return new WindowStream(onTrials, windows, channels.size(), rate);
  }

  /** A line for each step before the features. */
  public List<String> steps() {
    List<String> steps = new ArrayList<>();
    onTrials.forEach(step -> steps.add(step.toString()));
    String runs = windows.aggregate() > 1 ? ", averaged in runs of " + windows.aggregate() : "";
    steps.add(
        windows.isWhole()
            ? "each trial whole, as one window"
            : "windows of " + windows.window() + " every " + windows.step() + runs);
    onWindows.forEach(step -> steps.add(step + ", on each window"));
    return steps;
  }

  /** The same steps, for signals of other levels than they were trained on. */
  public TrainedFeatures expecting(TrainingLevels others) {
    return new TrainedFeatures(
        channels, rates, onTrials, windows, onWindows, extractor, width, others);
  }

  /** Whether a signal at this rate can be taken. A model that resamples takes any. */
  public boolean allows(double rate) {
    return fixedRate().isPresent() || rates.allows(rate);
  }

  private OptionalDouble fixedRate() {
    return onTrials.stream().flatMapToDouble(step -> step.fixedRate().stream()).min();
  }

  private static void requireFinite(double[] features) {
    if (!Arrays.stream(features).allMatch(Double::isFinite)) {
      throw new EmgException(
          "the samples are too large to compute the features. Check the recording and its unit.");
    }
  }
}
