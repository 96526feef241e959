package weka.emg.predict;

import emg.EmgException;
import emg.Text;
import emg.format.Characters;
import emg.signal.live.SampleReader;
import emg.signal.live.Smoothing;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import weka.classifiers.emg.LiveClassifier;
import weka.classifiers.emg.WindowedClassifier;
import weka.emg.predict.internal.DecisionTable;

/** Applies a model to a stream of text, and writes its decisions. */
record LiveLabeller(WindowedClassifier model, Smoothing smoothing, PrintStream out) {
  /**
   * Writes each decision as soon as its last sample has been read.
   *
   * @param scale what each value is multiplied by
   */
  void label(InputStream in, double rate, double scale) throws IOException {
    LiveClassifier live = new LiveClassifier(model, rate, smoothing);
    SampleReader reader = new SampleReader(lines(in), model.channels());
    DecisionTable table = new DecisionTable(out);
    long count = 0;
    for (double[] sample = next(reader); sample != null; sample = next(reader)) {
      count++;
      live.push(Arrays.stream(sample).map(value -> value * scale).toArray()).forEach(table::add);
    }
    if (count < live.samplesNeeded()) {
      throw new EmgException(
          Text.format(
              "standard input ended after %s, and the first decision needs %,d. Send more, or name"
                  + " a recording with -data.",
              Text.count(count, "sample"), live.samplesNeeded()));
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
}
