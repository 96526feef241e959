package weka.classifiers.emg;

import emg.EmgException;
import emg.Text;
import emg.Warnings;
import emg.feature.Column;
import emg.learn.RunningMeans;
import emg.signal.Signal;
import emg.signal.Trial;
import emg.signal.TrialSet;
import emg.signal.live.Estimate;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import weka.classifiers.Classifier;
import weka.core.Instance;
import weka.core.Instances;
import weka.emg.Ids;
import weka.emg.TrialRow;
import weka.emg.TrialTable;

/**
 * A trained pipeline from samples to estimates. It holds no signal.
 *
 * @param history the numbers of windows over which features are also averaged
 * @param description its last steps, and what it was trained on, in words
 */
record RegressionModel(
    FeatureStage stage,
    int[] history,
    List<String> targets,
    TargetLearner learner,
    String description)
    implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Trains the steps that it is given, on a table's targets or else on its numeric class. */
  static RegressionModel train(
      Instances trials, WindowedSteps steps, int[] history, Classifier regressor) throws Exception {
    String featureStep = WindowedSteps.describe(steps.features());
    steps.extract(trials);
    FeatureStage stage = FeatureStage.of(trials, steps);
    List<String> targets =
        TrialTable.targets(trials).isEmpty()
            ? List.of(trials.classAttribute().name())
            : TrialTable.targets(trials);
    TargetLearner.Sample sample = sample(trials, stage, history);
    boolean simulated =
        trials.stream()
            .map(row -> Ids.read(row).subject())
            .anyMatch(who -> who != null && who.startsWith(TrialSet.SIMULATED));
    List<String> lines = stage.steps();
    lines.add(Text.count(stage.width(), "feature") + " from " + featureStep);
    Arrays.stream(history).forEach(n -> lines.add("their means over the latest " + n + " windows"));
    steps.later().forEach(filter -> lines.add(WindowedSteps.describe(filter)));
    lines.add(WindowedSteps.describe(regressor));
    String description =
        Text.format(
            "Trained on:  %s of %s\n\nSteps:\n  %s\n",
            Text.count(sample.rows().length, "window"),
            Text.count(trials.size(), simulated ? "simulated trial" : "trial"),
            String.join("\n  ", lines));
    return new RegressionModel(
        stage,
        history,
        targets,
        TargetLearner.train(sample, steps.later(), regressor),
        description);
  }

  /** Each trial starts without a past. A window that lacks any target is left out. */
  private static TargetLearner.Sample sample(Instances trials, FeatureStage stage, int[] history) {
    List<double[]> rows = new ArrayList<>();
    List<double[]> targets = new ArrayList<>();
    DoubleStream.Builder weights = DoubleStream.builder();
    int lacking = 0;
    for (Instance trial : trials) {
      FeatureStage.Rows windows = stage.rows(TrialRow.of(trial).unlabelled(), true);
      RunningMeans means = new RunningMeans(history);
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
          Text.format(
              "a target has no value in %,d of %s, which are not trained on.",
              lacking, Text.count(lacking + rows.size(), "window")));
    }
    return new TargetLearner.Sample(
        names(stage, history),
        rows.toArray(double[][]::new),
        weights.build().toArray(),
        targets.toArray(double[][]::new));
  }

  private static double[] wanted(Instance trial, FeatureStage.Rows windows, int window) {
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

  private static List<String> names(FeatureStage stage, int[] history) {
    List<String> own =
        stage.extractor().columns(stage.channels()).stream().map(Column::name).toList();
    List<String> all = new ArrayList<>(own);
    Arrays.stream(history).forEach(n -> own.forEach(name -> all.add(name + "_mean" + n)));
    return all;
  }

  /** An estimate for each window; none if the signal is too short. */
  List<Estimate> estimates(Trial trial, boolean isTrial) {
    FeatureStage.Rows rows = stage.rows(new Trial(trial.id(), null, trial.signal()), isTrial);
    RunningMeans means = new RunningMeans(history);
    double[][] features = rows.features();
    Arrays.setAll(features, w -> means.next(features[w]));
    double[][] values = learner.predict(features);
    return IntStream.range(0, values.length)
        .mapToObj(
            w ->
                estimate(
                    values[w],
                    rows.grid().start(w),
                    rows.grid().span(),
                    rows.trial().signal().rate()))
        .toList();
  }

  static Estimate estimate(double[] values, long first, long samples, double rate) {
    return new Estimate(
        first / rate, (first + samples) / rate, Arrays.stream(values).boxed().toList());
  }

  @Override
  public String toString() {
    return Text.format(
        "Windowed regressor: each window gives the targets at its last sample\n\n"
            + "Channels:    %s at %s\n"
            + "Targets:     %s\n"
            + "%s",
        String.join(", ", stage.channels()),
        stage.rates(),
        String.join(", ", targets),
        description);
  }
}
