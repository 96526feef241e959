package weka.emg.predict;

import emg.EmgException;
import emg.Text;
import emg.Warnings;
import emg.format.Characters;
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
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import weka.classifiers.emg.LiveClassifier;
import weka.classifiers.emg.WindowedClassifier;

/** Applies a model to trials or to a stream of text, and writes its decisions. */
record Labeller(WindowedClassifier model, Smoothing smoothing, PrintStream out) {
  private static final String TOO_SHORT =
      "no trial is as long as the model's window. Train with a shorter one.";

  /** Writes a line for each window, or for each recording. */
  void label(List<Recording> recordings, List<String> channels, boolean perTrial) {
    DecisionTable table = null;
    for (Recording recording : recordings) {
      for (Decision decision : decisions(recording, channels, perTrial)) {
        table = table == null ? new DecisionTable(out, "trial", "actual") : table;
        table.add(decision, recording.trial().id().trial(), recording.truth(decision));
      }
    }
    if (table == null) {
      throw new EmgException(TOO_SHORT);
    }
  }

  /** Writes how well the decisions follow the true labels. */
  void score(List<Recording> recordings, List<String> channels, boolean perTrial, String heading) {
    if (recordings.stream()
        .flatMap(each -> each.labels().values().stream())
        .allMatch(Objects::isNull)) {
      throw new EmgException(
          "-score needs true labels, and the recording has none. Say where they are with -label,"
              + " -label-file or -pattern, or leave out -score.");
    }
    StreamScore score = new StreamScore();
    for (Recording recording : recordings) {
      score.nextRecording();
      for (Decision decision : decisions(recording, channels, perTrial)) {
        score.add(decision.label(), recording.truth(decision));
      }
    }
    if (score.truths().isEmpty()) {
      throw new EmgException(TOO_SHORT);
    }
    warnOfUnknown(score.truths());
    DecisionTable.print(out, heading + "\n" + String.join("\n", score.lines()) + "\n");
  }

  private void warnOfUnknown(Set<String> truths) {
    List<String> unknown = truths.stream().filter(t -> !model.movements().contains(t)).toList();
    if (!unknown.isEmpty()) {
      Warnings.warn(
          "the model was not trained on "
              + String.join(", ", unknown)
              + ", so every decision there counts as wrong. Train on these too (rest with the"
              + " loader's -keep-rest), or give them the model's names with -rename.");
    }
  }

  /** Times and votes start anew in each recording. */
  private List<Decision> decisions(Recording recording, List<String> channels, boolean perTrial) {
    List<Decision> raw = model.decisions(recording.trial(), channels);
    if (perTrial && !raw.isEmpty()) {
      raw = List.of(Decision.mean(raw, model.movements()));
    }
    UnaryOperator<Decision> smoother = smoothing.start(model.movements());
    List<Decision> steadied = new ArrayList<>();
    raw.forEach(decision -> steadied.add(smoother.apply(decision)));
    return steadied;
  }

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
