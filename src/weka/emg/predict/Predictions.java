package weka.emg.predict;

import emg.EmgException;
import emg.Text;
import emg.Warnings;
import emg.evaluation.Tracks;
import emg.signal.Signal;
import emg.signal.Trial;
import emg.signal.live.Decision;
import emg.signal.live.Smoothing;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import weka.classifiers.emg.SignalModel;
import weka.emg.pipeline.TrainedModel;
import weka.emg.pipeline.WindowOutput;

/**
 * What a model makes of some recordings: decisions or estimates, and how well they follow the
 * truth.
 *
 * @param streams as the model took them
 * @param outputs those of each recording, whose times start at its first sample
 */
public record Predictions(TrainedModel model, Streams streams, List<List<WindowOutput>> outputs) {
  /** The output for every window. */
  public static Predictions of(SignalModel model, Streams given) {
    Streams streams = given.fittedTo(model);
    List<List<WindowOutput>> outputs = new ArrayList<>();
    for (Recording recording : streams.recordings()) {
      List<WindowOutput> own = model.outputs(recording.trial(), streams.channels(), false);
      if (own.isEmpty()) {
        Warnings.warn(
            "'%s', with %s, is shorter than the window and gets no prediction.",
            recording.name(), Text.count(recording.trial().signal().length(), "sample"));
      }
      outputs.add(own);
    }
    if (outputs.stream().allMatch(List::isEmpty)) {
      throw new EmgException(
          "no trial is as long as the model's window. Train with a shorter one.");
    }
    return new Predictions(model.model(), streams, outputs);
  }

  /** The model's movements, or its targets. */
  public List<String> names() {
    return model.head().names();
  }

  public int count() {
    return outputs.stream().mapToInt(List::size).sum();
  }

  /** One output for each recording: the mean of its windows' probabilities. */
  Predictions perTrial() {
    List<List<WindowOutput>> means = new ArrayList<>();
    for (int r = 0; r < outputs.size(); r++) {
      means.add(
          Optional.of(decisions(r, Smoothing.NONE))
              .filter(raw -> !raw.isEmpty())
              .map(raw -> Decision.mean(raw, names()))
              .stream()
              .map(mean -> new WindowOutput(mean.start(), mean.end(), mean.probabilities()))
              .toList());
    }
    return new Predictions(model, streams, means);
  }

  /** A classifier's decisions on one recording, after a vote, which starts anew, and rejection. */
  public List<Decision> decisions(int recording, Smoothing smoothing) {
    List<WindowOutput> raw = outputs.get(recording);
    List<String> movements = names();
    UnaryOperator<Decision> smoother =
        raw.size() < 2
            ? smoothing.start(movements)
            : smoothing.start(movements, raw.get(1).start() - raw.get(0).start());
    List<Decision> steadied = new ArrayList<>();
    raw.forEach(output -> steadied.add(smoother.apply(output.decision(movements))));
    return steadied;
  }

  /** How well a classifier's decisions follow the true labels. */
  public StreamScore score(Smoothing smoothing) {
    StreamScore score = new StreamScore();
    for (int r = 0; r < outputs.size(); r++) {
      score.nextRecording();
      for (Decision decision : decisions(r, smoothing)) {
        score.add(decision.label(), streams.recordings().get(r).truth(decision));
      }
    }
    return score;
  }

  /** The true labels that a classifier was not trained on. */
  public List<String> unknownLabels() {
    return score(Smoothing.NONE).truths().stream()
        .filter(label -> !names().contains(label))
        .toList();
  }

  /** A regression's estimates beside the truth, for each recording that is as long as a window. */
  public List<Tracks> tracks() {
    return IntStream.range(0, outputs.size())
        .filter(r -> !outputs.get(r).isEmpty())
        .mapToObj(
            r ->
                Tracks.of(
                    withTruth(streams.recordings().get(r).trial()),
                    names().size(),
                    outputs.get(r).stream().map(WindowOutput::estimate).toList()))
        .toList();
  }

  /** Matches targets by name. One that the trial lacks is NaN. */
  private Trial withTruth(Trial trial) {
    if (trial.targets() == null) {
      return trial;
    }
    List<String> known = streams.targets();
    double[] unknown = new double[trial.signal().length()];
    Arrays.fill(unknown, Double.NaN);
    double[][] truth =
        names().stream()
            .map(
                name ->
                    known.contains(name) ? trial.targets().channel(known.indexOf(name)) : unknown)
            .toArray(double[][]::new);
    return new Trial(
        trial.id(), null, trial.signal(), new Signal(trial.signal().rate(), truth), false);
  }

  /**
   * Writes CSV, with a line for each window. Decisions are followed by their trial and its true
   * label, and estimates by their recording if there are several.
   */
  public void write(PrintStream out, Smoothing smoothing) {
    List<Recording> recordings = streams.recordings();
    if (model.estimatesTargets()) {
      int named = recordings.size() > 1 ? 1 : 0;
      PredictionTable table = new PredictionTable(out, model, repeated("trial", named));
      for (int r = 0; r < outputs.size(); r++) {
        String[] name = repeated(recordings.get(r).name(), named);
        outputs.get(r).forEach(estimate -> table.add(estimate, name));
      }
      return;
    }
    PredictionTable table = new PredictionTable(out, model, "trial", "actual");
    for (int r = 0; r < outputs.size(); r++) {
      Recording recording = recordings.get(r);
      decisions(r, smoothing)
          .forEach(
              decision ->
                  table.add(decision, recording.trial().id().trial(), recording.truth(decision)));
    }
  }

  private static String[] repeated(String cell, int times) {
    return Collections.nCopies(times, cell).toArray(String[]::new);
  }
}
