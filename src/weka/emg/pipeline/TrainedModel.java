package weka.emg.pipeline;

import emg.EmgException;
import emg.learn.RunningMeans;
import emg.signal.Trial;
import emg.signal.WindowGrid;
import emg.signal.live.WindowStream;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import weka.core.Instances;

/**
 * A trained pipeline from raw samples to the probabilities of movements, or to targets. It holds
 * what its steps learned, and neither the filters of trials nor any signal.
 *
 * @param history the numbers of latest windows over which features are also averaged
 * @param header of the training table; null in a regression that release 1.1.0 saved
 * @param training what it was trained on, in words
 * @param steps those from the feature filter on, in words
 */
public record TrainedModel(
    TrainedFeatures features,
    int[] history,
    ModelHead head,
    Instances header,
    String training,
    List<String> steps)
    implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int LABEL_WIDTH = 13;

  public TrainedModel {
    steps = List.copyOf(steps);
  }

  public boolean estimatesTargets() {
    return head instanceof TargetHead;
  }

  /** Whether it decides window by window, and not once for all that it is given. */
  public boolean hasWindows() {
    return !features.windows().isWhole();
  }

  /**
   * The output for each window of a signal; none if it is too short. The label and targets of the
   * trial are not looked at.
   *
   * @param isTrial false for a recording, which is not trimmed
   */
  public List<WindowOutput> apply(Trial trial, boolean isTrial) {
    TrainedFeatures.Rows rows = features.rows(new Trial(trial.id(), null, trial.signal()), isTrial);
    double[][] values = outputs(rows.features(), new RunningMeans(history), trial.id().subject());
    WindowGrid grid = rows.grid();
    double rate = rows.trial().signal().rate();
    return IntStream.range(0, values.length)
        .mapToObj(w -> WindowOutput.of(grid.start(w), grid.span(), rate, values[w]))
        .toList();
  }

  /** The outputs for the next windows of a signal, whose earlier ones the means have seen. */
  double[][] outputs(double[][] rows, RunningMeans means, String subject) {
    return head.outputs(
        history.length == 0 ? rows : Arrays.stream(rows).map(means::next).toArray(double[][]::new),
        subject);
  }

  /**
   * Starts a stream of samples.
   *
   * @throws EmgException with the reason, if a step needs samples from the future
   */
  public ModelStream stream(double rate) {
    try {
      return new ModelStream(this, windows(rate), rate);
    } catch (EmgException e) {
      throw e.in("this model cannot run live");
    }
  }

  /** Why the model cannot follow a stream; nothing if it can. */
  public Optional<String> whyNotLive() {
    try {
      windows(features.rates().highest());
      return Optional.empty();
    } catch (EmgException e) {
      return Optional.of(e.getMessage());
    }
  }

  private WindowStream windows(double rate) {
    if (head instanceof ClassHead classes && classes.needsSubject()) {
      throw new EmgException(
          "SubjectStandardize needs each window's subject, and a stream has none. Train again on"
              + " this user's trials, with Standardize in its place.");
    }
    return features.stream(rate);
  }

  @Override
  public String toString() {
    String live =
        whyNotLive()
            .map(reason -> "not possible: " + reason)
            .orElse("possible")
            .replaceAll("(.{1,72})(?: |$)", "$1\n" + " ".repeat(LABEL_WIDTH))
            .strip();
    StringBuilder text =
        new StringBuilder(
            estimatesTargets()
                ? "Windowed regressor: each window gives the targets at its last sample\n\n"
                : "Windowed classifier: a trial gets the mean of its windows' probabilities\n\n");
    text.append("Channels:    ").append(String.join(", ", features.channels()));
    text.append(" at ").append(features.rates());
    text.append(estimatesTargets() ? "\nTargets:     " : "\nMovements:   ");
    text.append(String.join(", ", head.names()));
    text.append("\nTrained on:  ").append(training);
    text.append("\nLive use:    ").append(live).append("\n\nSteps:\n");
    List<String> all = features.steps();
    all.addAll(steps);
    for (int i = 0; i < all.size(); i++) {
      text.append("  ").append(i + 1).append(". ").append(all.get(i)).append('\n');
    }
    return head instanceof ClassHead classes ? text + "\n" + classes.classifier() : text.toString();
  }
}
