package weka.emg.predict;

import emg.signal.Signal;
import emg.signal.Trial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import weka.classifiers.emg.Calibration;
import weka.classifiers.emg.SelfCalibration;
import weka.classifiers.emg.SignalModel;

/**
 * Judges calibration without a leak. Each movement's trials are dealt to two halves in turn. One
 * half, shuffled and joined into a signal without labels or boundaries, calibrates; the other is
 * scored; then they swap.
 */
public record CalibrationHalves(List<Trial> first, List<Trial> second) {

  /** So many right decisions of so many. */
  public record Tally(long right, long windows) {

    /** Of the windows inside the trials that have a label. */
    public static Tally of(SignalModel model, List<Trial> trials) {
      List<String> movements = model.model().head().names();
      long[] hits =
          trials.stream()
              .filter(trial -> trial.movement() != null)
              .flatMapToLong(
                  trial ->
                      model.model().apply(trial, false).stream()
                          .mapToLong(
                              output ->
                                  trial.movement().equals(output.decision(movements).label())
                                      ? 1
                                      : 0))
              .toArray();
      return new Tally(Arrays.stream(hits).sum(), hits.length);
    }

    public Tally plus(Tally other) {
      return new Tally(right + other.right, windows + other.windows);
    }

    /** NaN without windows. */
    public double percent() {
      return 100.0 * right / windows;
    }
  }

  /**
   * The calibrated models' decisions on both halves.
   *
   * @param refused for how many of the two halves the model stayed uncalibrated
   * @param doubted for how many calibration had a doubt
   */
  public record Outcome(Tally tally, int refused, int doubted) {}

  /** Nothing if a movement has only one trial. */
  public static Optional<CalibrationHalves> of(List<Trial> trials) {
    CalibrationHalves halves = new CalibrationHalves(new ArrayList<>(), new ArrayList<>());
    Map<String, Integer> seen = new HashMap<>();
    for (Trial trial : trials) {
      (seen.merge(trial.movement(), 1, Integer::sum) % 2 == 0 ? halves.second : halves.first)
          .add(trial);
    }
    seen.remove(null);
    return seen.isEmpty() || seen.containsValue(1) ? Optional.empty() : Optional.of(halves);
  }

  /** Some trials as one signal. Their order depends on their samples alone. */
  public static Signal shuffled(List<Trial> trials) {
    List<Signal> signals = new ArrayList<>(trials.stream().map(Trial::signal).toList());
    signals.sort(Comparator.comparingInt(signal -> Arrays.hashCode(signal.channel(0))));
    return joined(signals);
  }

  /** Signals with the same channels, end to end. */
  public static Signal joined(List<Signal> signals) {
    double[][] channels = new double[signals.get(0).channelCount()][];
    Arrays.setAll(
        channels,
        c ->
            signals.stream().flatMapToDouble(signal -> Arrays.stream(signal.channel(c))).toArray());
    return new Signal(signals.get(0).rate(), channels);
  }

  public Outcome judge(SelfCalibration calibration, boolean force) throws Exception {
    Calibration onFirst = calibration.on(List.of(shuffled(first)), force);
    Calibration onSecond = calibration.on(List.of(shuffled(second)), force);
    return new Outcome(
        Tally.of(onFirst.model(), second).plus(Tally.of(onSecond.model(), first)),
        (int) Stream.of(onFirst, onSecond).filter(Calibration::isRefused).count(),
        (int) Stream.of(onFirst, onSecond).filter(each -> !each.doubts().isEmpty()).count());
  }
}
