package weka.emg.pipeline;

import emg.EmgException;
import emg.Text;
import emg.Warnings;
import emg.feature.Column;
import emg.inspect.TrainingLevels;
import emg.learn.RunningMeans;
import emg.signal.Signal;
import emg.signal.TrialSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import weka.classifiers.Classifier;
import weka.core.Instance;
import weka.core.Instances;
import weka.emg.Ids;
import weka.emg.SchemeText;
import weka.emg.TrialRow;
import weka.emg.TrialTable;
import weka.filters.Filter;

/**
 * The windows of some trials, ready for a learner.
 *
 * @param features the fitted steps that made them
 * @param featureStep the feature filter's name and options
 * @param table a row for each window
 * @param later the filters that are still to be fitted on it
 */
public record TrainingWindows(
    Instances trials,
    TrainedFeatures features,
    String featureStep,
    Instances table,
    List<Filter> later) {
  /** Trains the later filters and this very classifier. It uses the table up. */
  TrainedModel classifying(Classifier classifier) throws Exception {
    return model(ClassHead.train(table, later, classifier), table.size(), List.of(), classifier);
  }

  /**
   * The model of a classifier that has learned elsewhere.
   *
   * @param specimens a few rows of the table, which show it their layout
   * @param levels those of the signal that it is now meant for
   */
  public TrainedModel adopting(Classifier classifier, Instances specimens, TrainingLevels levels)
      throws Exception {
    return new TrainingWindows(trials, features.expecting(levels), featureStep, table, List.of())
        .model(
            ClassHead.train(new Instances(specimens), List.of(), classifier),
            table.size(),
            List.of(),
            classifier);
  }

  /** Trains copies of a regressor on the trials' targets, or else on their numeric class. */
  TrainedModel estimating(Classifier regressor, List<Integer> history) throws Exception {
    TargetHead.Sample sample = sample(history);
    return model(
        TargetHead.train(sample, later, regressor), sample.rows().length, history, regressor);
  }

  private TrainedModel model(
      ModelHead head, int windows, List<Integer> history, Classifier learner) {
    List<String> steps = new ArrayList<>();
    steps.add(Text.count(features.width(), "feature") + " from " + featureStep);
    history.forEach(n -> steps.add("their means over the latest " + n + " windows"));
    later.forEach(filter -> steps.add(SchemeText.whole(filter)));
    steps.add(SchemeText.whole(learner));
    boolean simulated =
        trials.stream()
            .map(row -> Ids.read(row).subject())
            .anyMatch(who -> who != null && who.startsWith(TrialSet.SIMULATED));
    String training =
        Text.count(windows, "window")
            + " of "
            + Text.count(trials.size(), simulated ? "simulated trial" : "trial");
    return new TrainedModel(
        features, lengths(history), head, trials.stringFreeStructure(), training, steps);
  }

  /** Each trial starts without a past. A window that lacks any target is left out. */
  private TargetHead.Sample sample(List<Integer> history) {
    List<double[]> rows = new ArrayList<>();
    List<double[]> targets = new ArrayList<>();
    DoubleStream.Builder weights = DoubleStream.builder();
    int lacking = 0;
    for (Instance trial : trials) {
      TrainedFeatures.Rows windows = features.rows(TrialRow.of(trial).unlabelled(), true);
      RunningMeans means = new RunningMeans(lengths(history));
      for (int w = 0; w < windows.grid().count() && trial.weight() > 0; w++) {
        double[] row = means.next(windows.features()[w]);
        double[] wanted = wanted(trial, windows, w);
        if (Arrays.stream(wanted).allMatch(Double::isFinite)) {
          rows.add(row);
          targets.add(wanted);
          weights.add(trial.weight());
        } else {
          lacking++;
        }
      }
    }
    if (rows.isEmpty()) {
      throw new EmgException(
          "no window has a value for every target. Name only the columns that have values with the"
              + " loader's -targets.");
    } else if (lacking > 0) {
      Warnings.warn(
          "a target has no value in %,d of %s, which are not trained on.",
          lacking, Text.count(lacking + rows.size(), "window"));
    }
    return new TargetHead.Sample(
        names(history),
        TrialTable.targets(trials).isEmpty()
            ? List.of(trials.classAttribute().name())
            : TrialTable.targets(trials),
        rows.toArray(double[][]::new),
        weights.build().toArray(),
        targets.toArray(double[][]::new));
  }

  private static double[] wanted(Instance trial, TrainedFeatures.Rows windows, int window) {
    Signal targets = windows.trial().targets();
    if (targets == null) {
      return new double[] {
        TrialTable.targets(trial.dataset()).isEmpty() ? trial.classValue() : Double.NaN
      };
    }
    int last = (int) (windows.grid().start(window) + windows.grid().span() - 1);
    return IntStream.range(0, targets.channelCount())
        .mapToDouble(k -> targets.channel(k)[last])
        .toArray();
  }

  private List<String> names(List<Integer> history) {
    List<String> own =
        features.extractor().columns(features.channels()).stream().map(Column::name).toList();
    List<String> all = new ArrayList<>(own);
    history.forEach(n -> own.forEach(name -> all.add(name + "_mean" + n)));
    return all;
  }

  private static int[] lengths(List<Integer> history) {
    return history.stream().mapToInt(n -> n).toArray();
  }
}
