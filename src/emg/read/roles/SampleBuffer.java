package emg.read.roles;

import emg.EmgException;
import emg.Parallel;
import emg.Text;
import emg.Warnings;
import emg.linear.Matrices;
import emg.linear.Sums;
import emg.read.Channel;
import emg.read.MissingRateException;
import emg.read.ReadOptions;
import emg.read.Span;
import emg.read.Unit;
import emg.signal.DataSet;
import emg.signal.Signal;
import emg.signal.Trial;
import emg.signal.TrialId;
import emg.signal.TrialSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * The chosen channels of a recording, on their way to being trials. Every reader ends here, so
 * rate, unit and gaps are treated alike in all formats.
 */
public final class SampleBuffer {
  /** EMG in volts is under this on average, and in millivolts seldom is. */
  private static final double LARGEST_MEAN_IN_VOLTS = 0.004;

  private static final double RATE_TOLERANCE = 0.01;

  private final List<Channel> channels;
  private final double[][] values;
  private final IntFunction<String> place;

  /**
   * Takes over the arrays, in which NaN is a missing sample.
   *
   * @param place where a sample is in the file, for messages
   */
  public SampleBuffer(List<Channel> channels, double[][] values, IntFunction<String> place) {
    this.channels = channels;
    this.values = values;
    this.place = place;
  }

  public SampleBuffer(List<Channel> channels, double[][] values) {
    this(channels, values, sample -> "sample " + (sample + 1));
  }

  /** Cuts out the trials of a recording that belongs to no known data set. */
  public TrialSet cut(List<Span> spans, ReadOptions options) {
    return cut(spans, options, DataSet.OTHER, List.of());
  }

  /** Cuts out the trials. This can be done once: each channel is released when it has been cut. */
  public TrialSet cut(
      List<Span> spans, ReadOptions options, DataSet dataSet, List<String> movements) {
    double rate = rate(options);
    double[][][] pieces =
        pieces(
            spans,
            options.longestGap(rate),
            "-channels",
            channels.stream().allMatch(channel -> factor(channel, options) == 1));
    boolean isUnitKnown = toMicrovolts(pieces, options);
    List<Trial> trials = new ArrayList<>();
    for (Span span : spans) {
      TrialId id = new TrialId(span.subject(), span.session(), span.repetition(), null);
      trials.add(
          new Trial(
              id, span.movement(), new Signal(rate, pieces[trials.size()]), null, isUnitKnown));
    }
    List<String> names = channels.stream().map(Channel::name).toList();
    return new TrialSet("", dataSet, names, movements, trials);
  }

  /**
   * Each span's samples of each channel, with gaps filled but in the stored unit. Like {@link #cut}
   * this can be done once.
   *
   * @param option the one that chose the channels
   */
  public double[][][] pieces(List<Span> spans, int longestGap, String option) {
    return pieces(spans, longestGap, option, false);
  }

  /** Pieces that nothing will change need not be copies. */
  private double[][][] pieces(List<Span> spans, int longestGap, String option, boolean areFinal) {
    double[][][] pieces = new double[spans.size()][values.length][];
    int filled = 0;
    for (int c = 0; c < values.length; c++) {
      Parallel.stopIfInterrupted();
      for (int t = 0; t < pieces.length; t++) {
        Span span = spans.get(t);
        filled += fillGaps(c, span, longestGap, option);
        pieces[t][c] =
            areFinal && span.start() == 0 && span.end() == values[c].length
                ? values[c]
                : Arrays.copyOfRange(values[c], span.start(), span.end());
      }
      values[c] = null;
    }
    if (filled > 0) {
      Warnings.warn("filled " + Text.count(filled, "missing value") + " by linear interpolation.");
    }
    return pieces;
  }

  private double rate(ReadOptions options) {
    double stated = channels.get(0).rate();
    boolean isStated = stated > 0 && Double.isFinite(stated);
    if (options.rate() == 0) {
      if (!isStated) {
        throw new MissingRateException();
      }
      return stated;
    }
    if (isStated && Math.abs(options.rate() / stated - 1) > RATE_TOLERANCE) {
      Warnings.warn(
          Text.format(
              "-rate %s replaces the file's own %s Hz. Nothing is resampled.",
              Text.number(options.rate()), Text.number(stated)));
    }
    return options.rate();
  }

  /** Bridges each gap with a line, or at an end of the trial repeats the nearest sample. */
  private int fillGaps(int channel, Span span, int longest, String option) {
    double[] x = values[channel];
    if (Sums.areFinite(x, span.start(), span.end())) {
      return 0;
    }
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
        throw gap(channel, i, end - i, end - i < span.length(), option);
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

  private EmgException gap(int channel, int start, int length, boolean canFill, String option) {
    return new EmgException(
        Text.format(
            "%s: channel %s has a gap of %s (empty, NaN or infinite). %s the channel out with"
                + " %s.",
            place.apply(start),
            channels.get(channel).name(),
            Text.count(length, "sample"),
            canFill ? "Fill it with -fill-gaps " + length + "samples, or leave" : "Leave",
            option));
  }

  /** Returns whether the unit of every channel is known. */
  private boolean toMicrovolts(double[][][] pieces, ReadOptions options) {
    Optional<Unit> given = Optional.of(options.unit()).filter(u -> !u.isEmpty()).map(Unit::parse);
    boolean anyKnown = given.isPresent();
    for (int c = 0; c < channels.size(); c++) {
      String written = channels.get(c).unit();
      Optional<Unit> stated = Unit.find(written);
      if (given.isPresent() && stated.isPresent() && !given.equals(stated)) {
        Warnings.warn("-unit " + options.unit() + " replaces the file's own " + written + ".");
      }
      anyKnown |= stated.isPresent();
      double factor = factor(channels.get(c), options);
      for (int t = 0; factor != 1 && t < pieces.length; t++) {
        scale(pieces[t][c], factor);
      }
    }
    if (!anyKnown && looksLikeVolts(pieces)) {
      Warnings.warn(
          "the file gives no unit, and its values are so small that they look like volts, which"
              + " Weka's learners handle badly. If they are, use -unit V.");
    }
    return given.isPresent() || channels.stream().allMatch(Channel::isVoltage);
  }

  private static double factor(Channel channel, ReadOptions options) {
    return options.unit().isEmpty()
        ? Unit.find(channel.unit()).map(Unit::microvolts).orElse(1.0)
        : Unit.parse(options.unit()).microvolts();
  }

  private static void scale(double[] x, double factor) {
    Matrices.scale(x, factor);
    if (!Sums.areFinite(x, 0, x.length)) {
      throw new EmgException("a value is too large to be a voltage. Check the file and its unit.");
    }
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
}
