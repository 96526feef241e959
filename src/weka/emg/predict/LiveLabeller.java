package weka.emg.predict;

import emg.EmgException;
import emg.Text;
import emg.Warnings;
import emg.io.TextLines;
import emg.read.ReadOption;
import emg.read.ReadOptions;
import emg.read.Unit;
import emg.read.roles.SampleClock;
import emg.signal.RateRange;
import emg.signal.live.Decision;
import emg.signal.live.SampleReader;
import emg.signal.live.Smoothing;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import weka.classifiers.emg.SignalModel;
import weka.core.converters.EmgLoader;
import weka.emg.pipeline.ModelStream;
import weka.emg.pipeline.TrainedModel;
import weka.emg.pipeline.WindowOutput;

/**
 * Applies a model to a stream of text, and writes each result as soon as its last sample has been
 * read.
 *
 * @param rate that of -rate, or else the model's, which a column of times overrules
 * @param scale what each value is multiplied by
 */
record LiveLabeller(TextLines in, double rate, boolean isRateGiven, double scale, PrintStream out) {
  void label(SignalModel saved, Smoothing smoothing) throws IOException {
    TrainedModel model = saved.model();
    ModelStream live = model.stream(rate);
    PredictionTable table = new PredictionTable(out, model);
    SampleReader reader = new SampleReader(in, saved.channels());
    List<double[]> first = new ArrayList<>();
    double timed = timedRate(reader, live.samplesNeeded(), first);
    if (timed > 0 && isRateGiven) {
      Warnings.warn(
          "-rate %s replaces standard input's own %s Hz. Nothing is resampled.",
          Text.number(rate), Text.number(timed));
    } else if (timed > 0 && model.features().allows(timed)) {
      live = model.stream(timed);
    } else if (timed > 0) {
      throw new EmgException(
          "the model was trained at %s, but the times on standard input give %s Hz. If they are"
              + " wrong, give the true -rate. Otherwise send at the model's rate, or name the"
              + " recording with -data and add -resample.",
          saved.rates(), Text.number(timed));
    }
    List<String> names = model.head().names();
    UnaryOperator<Decision> smoother = smoothing.start(names, live.step());
    Consumer<WindowOutput> writer =
        model.estimatesTargets()
            ? table::add
            : output -> table.add(smoother.apply(output.decision(names)));
    feed(reader, first, live, writer);
  }

  /**
   * Reads the samples that the first decision needs anyway.
   *
   * @return the rate that their times give; 0 if they give none, or could mean the one expected
   */
  private double timedRate(SampleReader reader, int needed, List<double[]> samples)
      throws IOException {
    double[] times = new double[needed];
    for (double[] sample = next(reader); sample != null; sample = next(reader)) {
      times[samples.size()] = reader.time();
      samples.add(sample);
      if (samples.size() == needed || Double.isNaN(reader.time())) {
        break;
      }
    }
    if (samples.size() < Math.max(2, needed) || Double.isNaN(times[needed - 1])) {
      return 0;
    }
    double timed = new SampleClock(times, needed, reader.timeUnit()).rate();
    // Samples that are stamped as they arrive come in bursts, and the longest step shows how late.
    double longest =
        IntStream.range(1, needed).mapToDouble(i -> times[i] - times[i - 1]).max().orElseThrow();
    double doubt = 2 * longest / (times[needed - 1] - times[0]);
    return Math.abs(timed / rate - 1) > doubt ? timed : 0;
  }

  private void feed(
      SampleReader reader, List<double[]> first, ModelStream live, Consumer<WindowOutput> writer)
      throws IOException {
    int needed = live.samplesNeeded();
    Consumer<double[]> taker =
        sample ->
            live.push(Arrays.stream(sample).map(value -> value * scale).toArray()).forEach(writer);
    first.forEach(taker);
    long count = first.size();
    for (double[] sample = next(reader); sample != null; sample = next(reader)) {
      count++;
      taker.accept(sample);
    }
    if (count < needed) {
      throw new EmgException(
          "standard input ended after %s, and the first decision needs %,d. Send more, or name"
              + " a recording with -data.",
          Text.count(count, "sample"), needed);
    }
  }

  private static double[] next(SampleReader reader) throws IOException {
    try {
      return reader.next();
    } catch (EmgException e) {
      throw e.in("standard input");
    }
  }

  /** For standard input, at the loader's rate and in its unit and encoding. */
  static LiveLabeller of(SignalModel saved, EmgLoader loader, InputStream in, PrintStream out) {
    ReadOptions options = ReadOptions.parse(loader.getOptions());
    List<ReadOption<?>> others =
        options.without(ReadOption.RATE, ReadOption.UNIT, ReadOption.ENCODING).given();
    if (!others.isEmpty()) {
      throw new EmgException(
          others.get(0).flag() + " does not apply to standard input. Leave it out.");
    }
    return new LiveLabeller(
        new TextLines(in, options.encoding()),
        rate(options, saved.rates()),
        options.rate() > 0,
        options.get(ReadOption.UNIT).map(Unit::microvolts).orElse(1.0),
        out);
  }

  private static double rate(ReadOptions options, RateRange trained) {
    if (options.rate() > 0) {
      return options.rate();
    } else if (trained.isMixed()) {
      throw new EmgException("the model was trained at " + trained + ". Give the stream's -rate.");
    }
    return (trained.lowest() + trained.highest()) / 2;
  }
}
