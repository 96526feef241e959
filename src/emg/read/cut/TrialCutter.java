package emg.read.cut;

import emg.EmgException;
import emg.Parallel;
import emg.Text;
import emg.Warnings;
import emg.linear.Matrices;
import emg.linear.Sums;
import emg.read.LabelConvention;
import emg.read.ReadOption;
import emg.read.ReadOptions;
import emg.read.Span;
import emg.read.TableColumn;
import emg.read.Unit;
import emg.read.roles.UncutRecording;
import emg.signal.Signal;
import emg.signal.Trial;
import emg.signal.TrialId;
import emg.signal.TrialSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Copies the trials out of a file's recordings. Rate, unit and gaps are treated alike in all
 * formats.
 */
public final class TrialCutter {
  /** EMG in volts is under this on average, and in millivolts seldom is. */
  private static final double LARGEST_MEAN_IN_VOLTS = 0.004;

  private static final double RATE_TOLERANCE = 0.01;

  private final UncutRecording recording;
  private final ReadOptions options;
  private final TrialPlan plan;
  private final double rate;

  private TrialCutter(UncutRecording recording, ReadOptions options) {
    this.recording = recording;
    this.options = options;
    plan = TrialPlan.of(recording, options);
    rate = requireRate(recording.ownRate(), options);
  }

  /** The caller names the set and its trials. Only a known data set lists its movements. */
  public static TrialSet cut(List<UncutRecording> recordings, ReadOptions options) {
    List<TrialSet> sets =
        recordings.stream().map(recording -> new TrialCutter(recording, options).cut()).toList();
    return sets.size() == 1 ? sets.get(0) : join(sets, recordings);
  }

  private TrialSet cut() {
    List<String> names = recording.channels().stream().map(TableColumn::name).toList();
    double[] factors = factors();
    double[][][] signals = pieces(0, names, factors, ReadOption.CHANNELS);
    if (!options.has(ReadOption.UNIT)
        && recording.channels().stream().noneMatch(TableColumn::isVoltage)
        && looksLikeVolts(signals)) {
      Warnings.warn(
          "the file gives no unit, and its values are so small that they look like volts, which"
              + " Weka's learners handle badly. If they are, use -unit V.");
    }
    List<String> targets = recording.targets();
    double[][][] goals =
        pieces(
            names.size(),
            targets,
            targets.stream().mapToDouble(any -> 1).toArray(),
            ReadOption.TARGETS);
    boolean isUnitKnown =
        options.has(ReadOption.UNIT)
            || recording.channels().stream().allMatch(TableColumn::isVoltage);
    List<Trial> trials = new ArrayList<>();
    for (Span span : plan.spans()) {
      int t = trials.size();
      trials.add(
          new Trial(
              new TrialId(
                  span.subject(),
                  span.session(),
                  span.repetition(),
                  null,
                  plan.furtherIds().get(t)),
              span.movement(),
              new Signal(rate, signals[t]),
              targets.isEmpty() ? null : new Signal(rate, goals[t]),
              isUnitKnown));
    }
    LabelConvention convention = recording.stated().convention();
    return new TrialSet(
        "", convention.dataSet(), names, convention.movements(options), trials, targets);
  }

  /** What turns each channel into microvolts; 1 if its unit is not known. */
  private double[] factors() {
    Optional<Unit> given = options.get(ReadOption.UNIT);
    double[] factors = new double[recording.channels().size()];
    for (int c = 0; c < factors.length; c++) {
      String written = recording.channels().get(c).unit();
      Optional<Unit> stated = Unit.find(written);
      if (given.isPresent() && stated.isPresent() && !given.equals(stated)) {
        Warnings.warn("-unit " + given.get() + " replaces the file's own " + written + ".");
      }
      factors[c] = given.or(() -> stated).map(Unit::microvolts).orElse(1.0);
    }
    return factors;
  }

  /**
   * Each trial's samples of the series from one on, with gaps filled.
   *
   * @param option the one that chose the series
   */
  private double[][][] pieces(
      int first, List<String> names, double[] factors, ReadOption<?> option) {
    double[][][] pieces = new double[plan.spans().size()][names.size()][];
    int filled = 0;
    for (int c = 0; c < names.size(); c++) {
      Parallel.stopIfInterrupted();
      double[] x = plan.gaps().spread(recording.samples().take(first + c));
      for (int t = 0; t < pieces.length; t++) {
        Span span = plan.spans().get(t);
        filled += fillGaps(x, span, names.get(c), option);
        boolean isWhole = factors[c] == 1 && span.start() == 0 && span.end() == x.length;
        // A series that needs no change need not be copied.
        pieces[t][c] =
            scaled(isWhole ? x : Arrays.copyOfRange(x, span.start(), span.end()), factors[c]);
      }
    }
    if (filled > 0) {
      Warnings.warn("filled " + Text.count(filled, "missing value") + " by linear interpolation.");
    }
    return pieces;
  }

  private static double[] scaled(double[] x, double factor) {
    if (factor != 1) {
      Matrices.scale(x, factor);
      if (!Sums.areFinite(x, 0, x.length)) {
        throw new EmgException(
            "a value is too large to be a voltage. Check the file and its unit.");
      }
    }
    return x;
  }

  private static double requireRate(double stated, ReadOptions options) {
    boolean isStated = stated > 0 && Double.isFinite(stated);
    if (options.rate() == 0) {
      if (!isStated) {
        throw new EmgException(
                "the file does not give its sampling rate, or times in a known unit. Give the rate"
                    + " in Hz with -rate, or as 'rate = ...' in a manifest.")
            .needing(ReadOption.RATE.flag());
      }
      return stated;
    }
    if (isStated && Math.abs(options.rate() / stated - 1) > RATE_TOLERANCE) {
      Warnings.warn(
          "-rate %s replaces the file's own %s Hz. Nothing is resampled.",
          Text.number(options.rate()), Text.number(stated));
    }
    return options.rate();
  }

  /** Bridges each gap with a line, or at an end of the trial repeats the nearest sample. */
  private int fillGaps(double[] x, Span span, String name, ReadOption<?> option) {
    if (Sums.areFinite(x, span.start(), span.end())) {
      return 0;
    }
    int longest = options.longestGap(rate);
    int filled = 0;
    for (int i = span.start(); i < span.end(); i++) {
      if (Double.isFinite(x[i])) {
        continue;
      }
      int end = i;
      while (end < span.end() && !Double.isFinite(x[end])) {
        end++;
      }
      if (end - i > longest || end - i == span.length()) {
        throw new EmgException(
                "channel %s has a gap of %s (empty, NaN or infinite). %s the channel out with"
                    + " %s.",
                name,
                Text.count(end - i, "sample"),
                end - i < span.length()
                    ? "Fill it with -fill-gaps " + (end - i) + "samples, or leave"
                    : "Leave",
                option.flag())
            .at(recording.stated().place().apply(plan.gaps().rowOf(i)));
      }
      double before = i > span.start() ? x[i - 1] : x[end];
      double after = end < span.end() ? x[end] : before;
      for (int j = i; j < end; j++) {
        x[j] = before + (after - before) * (j - i + 1) / (end - i + 1);
      }
      filled += end - i;
    }
    return filled;
  }

  private static boolean looksLikeVolts(double[][][] pieces) {
    double sum = 0;
    long count = 0;
    for (double[][] trial : pieces) {
      for (double[] channel : trial) {
        count += channel.length;
      }
    }
    double limit = LARGEST_MEAN_IN_VOLTS * count;
    for (double[][] trial : pieces) {
      for (int c = 0; c < trial.length && sum < limit; c++) {
        sum += Sums.ofMagnitudes(trial[c]);
      }
    }
    return sum > 0 && sum < limit;
  }

  /**
   * The trials of several recordings. Repetitions that no column gives are counted through the
   * file.
   */
  private static TrialSet join(List<TrialSet> sets, List<UncutRecording> recordings) {
    TrialSet first = sets.get(0);
    Map<List<String>, Integer> counts = new HashMap<>();
    List<Trial> trials = new ArrayList<>();
    for (int s = 0; s < sets.size(); s++) {
      TrialSet set = sets.get(s);
      if (!set.channels().equals(first.channels())) {
        throw new EmgException(
            "its blocks differ in their channels: %s and %s. Choose those that they share with"
                + " -channels.",
            first.channels(), set.channels());
      }
      boolean isStated = recordings.get(s).keys().statesRepetitions();
      for (Trial trial : set.trials()) {
        TrialId id = trial.id();
        int count =
            counts.merge(
                Arrays.asList(id.subject(), id.session(), trial.movement()), 1, Integer::sum);
        trials.add(
            trial.with(
                id.with(
                    id.subject(),
                    id.session(),
                    isStated ? id.repetition() : Integer.toString(count),
                    null),
                trial.movement()));
      }
    }
    return first.with(trials);
  }
}
