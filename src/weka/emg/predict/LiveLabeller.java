package weka.emg.predict;

import emg.EmgException;
import emg.Text;
import emg.read.Characters;
import emg.read.Unit;
import emg.signal.RateRange;
import emg.signal.live.Decision;
import emg.signal.live.SampleReader;
import emg.signal.live.Smoothing;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import weka.classifiers.emg.SignalModel;
import weka.core.Option;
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
record LiveLabeller(InputStream in, double rate, double scale, PrintStream out) {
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
    SampleReader reader = new SampleReader(lines(in), model.channels());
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

  /** Each line is decoded as the loader decodes a file: as UTF-8 if it can be, else as Windows'. */
  private static BufferedReader lines(InputStream in) {
    return new BufferedReader(new InputStreamReader(in, StandardCharsets.ISO_8859_1)) {
      @Override
      public String readLine() throws IOException {
        String line = super.readLine();
        return line == null
            ? null
            : Characters.decode(line.getBytes(StandardCharsets.ISO_8859_1), 0, line.length());
      }
    };
  }

  private static double[] next(SampleReader reader) throws IOException {
    try {
      return reader.next();
    } catch (EmgException e) {
      throw new EmgException("standard input, " + e.getMessage());
    }
  }

  /** For standard input, at the loader's rate and in its unit. */
  static LiveLabeller of(SignalModel saved, EmgLoader loader, InputStream in, PrintStream out) {
    refuseFileOptions(loader);
    return new LiveLabeller(in, rate(loader, saved.rates()), scale(loader), out);
  }

  /** Rejects the loader's options that standard input has no use for. */
  private static void refuseFileOptions(EmgLoader loader) {
    List<String> given = new ArrayList<>(List.of(loader.getOptions()));
    given.removeAll(List.of("-rate", "-unit"));
    for (Option option : Collections.list(loader.listOptions())) {
      if (given.contains("-" + option.name())) {
        throw new EmgException(
            "-" + option.name() + " does not apply to standard input. Leave it out.");
      }
    }
  }

  private static double rate(EmgLoader loader, RateRange trained) {
    if (loader.getRate() > 0) {
      return loader.getRate();
    } else if (trained.isMixed()) {
      throw new EmgException("the model was trained at " + trained + ". Give the stream's -rate.");
    }
    return (trained.lowest() + trained.highest()) / 2;
  }

  private static double scale(EmgLoader loader) {
    return loader.getUnit().isBlank() ? 1 : Unit.parse(loader.getUnit()).microvolts();
  }
}
