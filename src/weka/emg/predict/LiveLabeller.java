package weka.emg.predict;

import emg.EmgException;
import emg.Text;
import emg.io.TextLines;
import emg.read.ReadOption;
import emg.read.ReadOptions;
import emg.read.Unit;
import emg.signal.RateRange;
import emg.signal.live.SampleReader;
import emg.signal.live.Smoothing;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import weka.classifiers.emg.LiveClassifier;
import weka.classifiers.emg.LiveRegressor;
import weka.classifiers.emg.SignalModel;
import weka.classifiers.emg.WindowedClassifier;
import weka.classifiers.emg.WindowedRegressor;
import weka.core.converters.EmgLoader;

/**
 * Applies a model to a stream of text, and writes each result as soon as its last sample has been
 * read.
 *
 * @param scale what each value is multiplied by
 */
record LiveLabeller(TextLines in, double rate, double scale, PrintStream out) {
  void label(WindowedClassifier model, Smoothing smoothing) throws IOException {
    LiveClassifier live = new LiveClassifier(model, rate, smoothing);
    DecisionTable table = new DecisionTable(out);
    feed(model, live.samplesNeeded(), sample -> live.push(sample).forEach(table::add));
  }

  void estimate(WindowedRegressor model) throws IOException {
    LiveRegressor live = new LiveRegressor(model, rate);
    EstimateTable table = new EstimateTable(out, model.targets());
    feed(model, live.samplesNeeded(), sample -> live.push(sample).forEach(table::add));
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
          Text.format(
              "standard input ended after %s, and the first decision needs %,d. Send more, or name"
                  + " a recording with -data.",
              Text.count(count, "sample"), needed));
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
