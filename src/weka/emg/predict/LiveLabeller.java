package weka.emg.predict;

import emg.EmgException;
import emg.Text;
import emg.io.TextLines;
import emg.read.ReadOption;
import emg.read.ReadOptions;
import emg.read.Unit;
import emg.signal.RateRange;
import emg.signal.live.Decision;
import emg.signal.live.SampleReader;
import emg.signal.live.Smoothing;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import weka.classifiers.emg.SignalModel;
import weka.core.converters.EmgLoader;
import weka.emg.pipeline.ModelStream;
import weka.emg.pipeline.TrainedModel;
import weka.emg.pipeline.WindowOutput;

/**
 * Applies a model to a stream of text, and writes each result as soon as its last sample has been
 * read.
 *
 * @param scale what each value is multiplied by
 */
record LiveLabeller(TextLines in, double rate, double scale, PrintStream out) {
  void label(SignalModel saved, Smoothing smoothing) throws IOException {
    TrainedModel model = saved.model();
    ModelStream live = model.stream(rate);
    PredictionTable table = new PredictionTable(out, model);
    List<String> names = model.head().names();
    UnaryOperator<Decision> smoother = smoothing.start(names, live.step());
    Consumer<WindowOutput> writer =
        model.estimatesTargets()
            ? table::add
            : output -> table.add(smoother.apply(output.decision(names)));
    feed(saved, live.samplesNeeded(), sample -> live.push(sample).forEach(writer));
  }

  private void feed(SignalModel model, int needed, Consumer<double[]> taker) throws IOException {
    SampleReader reader = new SampleReader(in, model.channels());
    long count = 0;
    for (double[] sample = next(reader); sample != null; sample = next(reader)) {
      count++;
      taker.accept(Arrays.stream(sample).map(value -> value * scale).toArray());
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
