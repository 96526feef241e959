package weka.emg.predict;

import emg.EmgException;
import emg.signal.live.Decision;
import emg.signal.live.Smoothing;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import weka.classifiers.emg.SignalModel;
import weka.classifiers.emg.WindowedClassifier;
import weka.emg.evaluation.SharedFilter;
import weka.filters.emg.WindowFilter;

/**
 * What a model makes of some recordings.
 *
 * @param streams as the model took them
 * @param movements those that the model knows
 * @param lists the decisions of each recording, whose times start at its first sample
 */
public record Decisions(Streams streams, List<String> movements, List<List<Decision>> lists) {

  /** The raw decision for every window. */
  public static Decisions of(WindowedClassifier model, Streams given) {
    Streams streams = given.fittedTo(model);
    List<List<Decision>> lists =
        streams.recordings().stream()
            .map(each -> model.decisions(each.trial(), streams.channels()))
            .toList();
    if (lists.stream().allMatch(List::isEmpty)) {
      throw new EmgException(
          "no trial is as long as the model's window. Train with a shorter one.");
    }
    return new Decisions(streams, model.movements(), lists);
  }

  /** Whether a model decides window by window, and not once for all that it is given. */
  public static boolean hasWindows(SignalModel model) {
    return SharedFilter.steps(model.getFilter()).stream()
        .anyMatch(step -> step instanceof WindowFilter cutter && !cutter.windows().isWhole());
  }

  /** One decision for each recording, from all its windows. */
  public Decisions perTrial() {
    return map(raw -> raw.isEmpty() ? raw : List.of(Decision.mean(raw, movements)));
  }

  /** After a vote, which starts anew in each recording, and rejection. */
  public Decisions steadied(Smoothing smoothing) {
    return map(
        raw -> {
          UnaryOperator<Decision> smoother =
              raw.size() < 2
                  ? smoothing.start(movements)
                  : smoothing.start(movements, raw.get(1).start() - raw.get(0).start());
          List<Decision> steadied = new ArrayList<>();
          raw.forEach(decision -> steadied.add(smoother.apply(decision)));
          return steadied;
        });
  }

  public int count() {
    return lists.stream().mapToInt(List::size).sum();
  }

  /** Writes CSV, with a line for each decision. */
  public void write(PrintStream out) {
    DecisionTable table = new DecisionTable(out, "trial", "actual");
    for (int r = 0; r < lists.size(); r++) {
      Recording recording = streams.recordings().get(r);
      for (Decision decision : lists.get(r)) {
        table.add(decision, recording.trial().id().trial(), recording.truth(decision));
      }
    }
  }

  /** How well the decisions follow the true labels. */
  public StreamScore score() {
    StreamScore score = new StreamScore();
    for (int r = 0; r < lists.size(); r++) {
      score.nextRecording();
      for (Decision decision : lists.get(r)) {
        score.add(decision.label(), streams.recordings().get(r).truth(decision));
      }
    }
    return score;
  }

  /** The true labels that the model was not trained on. */
  public List<String> unknownLabels() {
    return score().truths().stream().filter(label -> !movements.contains(label)).toList();
  }

  private Decisions map(UnaryOperator<List<Decision>> change) {
    return new Decisions(streams, movements, lists.stream().map(change).toList());
  }
}
