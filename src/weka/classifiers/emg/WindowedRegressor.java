package weka.classifiers.emg;

import emg.EmgException;
import emg.Text;
import emg.Warnings;
import emg.signal.Trial;
import emg.signal.live.Estimate;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import weka.classifiers.Classifier;
import weka.core.Capabilities;
import weka.core.Capabilities.Capability;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.OptionMetadata;
import weka.core.Utils;
import weka.emg.TrialRow;
import weka.emg.TrialTable;
import weka.emg.pipeline.Pipeline;
import weka.emg.pipeline.TrainedModel;
import weka.emg.pipeline.WindowOutput;
import weka.filters.Filter;
import weka.filters.emg.TimeDomainFeatures;

/** Learns continuous targets, such as joint angles, from the windows of a trial table. */
public class WindowedRegressor extends SignalModel {
  private static final long serialVersionUID = 1L;
  private static final String NONE = "none";

  private Filter filter = defaultFilter();
  private String history = "5,11";
  private Classifier classifier = defaultRegressor();
  private TrainedModel model;

  /**
   * Reads a model that Weka saved. Like any Java serialisation it can run code: trust its source.
   */
  public static WindowedRegressor load(Path file) {
    return load(file, WindowedRegressor.class);
  }

  static WindowedRegressor holding(Pipeline pipeline) {
    WindowedRegressor holder = new WindowedRegressor();
    holder.filter = pipeline.filter();
    holder.history =
        pipeline.history().isEmpty()
            ? NONE
            : pipeline.history().stream().map(String::valueOf).collect(Collectors.joining(","));
    holder.classifier = pipeline.learner();
    return holder;
  }

  private static Filter defaultFilter() {
    TimeDomainFeatures features = new TimeDomainFeatures();
    features.setFeatures("MAV,WL");
    features.setLog(true);
    features.setWindow("250ms");
    features.setStep("100ms");
    return features;
  }

  private static Classifier defaultRegressor() {
    KernelRidge ridge = new KernelRidge();
    ridge.setSharpness(4);
    ridge.setRidge(0.3);
    return ridge;
  }

  @Override
  public String globalInfo() {
    return "Estimates continuous targets, such as joint angles or force, for each window of a"
        + " recording. Open the recordings with the loader's option targets. It learns from the"
        + " features of a window and their means over the latest windows of the same trial.\n\n"
        + "The Classify tab scores one value for each row, so it cannot score such curves: use the"
        + " EMG tab, or GroupedResultProducer with RegressionSplitEvaluator. On a trial table"
        + " without targets it learns the numeric class, and a trial gets the mean of its windows."
        + " A saved model takes raw recordings, also live (see EmgPredict).";
  }

  @Override
  public Capabilities getCapabilities() {
    Capabilities capabilities = new Capabilities(this);
    capabilities.enableAllAttributes();
    capabilities.enable(Capability.MISSING_VALUES);
    capabilities.enable(Capability.NUMERIC_CLASS);
    capabilities.enable(Capability.MISSING_CLASS_VALUES);
    // Beside targets, the movement is ignored.
    capabilities.enable(Capability.NOMINAL_CLASS);
    capabilities.enable(Capability.UNARY_CLASS);
    capabilities.setMinimumNumberInstances(0);
    return capabilities;
  }

  @Override
  public Pipeline pipeline() {
    return new Pipeline(List.of(filter), classifier, true, historyLengths());
  }

  @Override
  void requireLearnable(Instances trials) {
    if (TrialTable.targets(trials).isEmpty()
        && (trials.classIndex() < 0 || !trials.classAttribute().isNumeric())) {
      throw new EmgException(
          "this table has no targets, and its class is not numeric. Name the columns to estimate"
              + " with the loader's -targets, or classify with WindowedClassifier.");
    } else if (trials.isEmpty()) {
      throw new EmgException("there are not enough training trials: the table is empty.");
    }
  }

  @Override
  void warnOfWeka(Instances trials) {
    if (!TrialTable.targets(trials).isEmpty()) {
      Warnings.warn(
          "WindowedRegressor: Weka's own evaluation cannot score curves, and counts every trial"
              + " as unclassified. The model is sound, and can be saved. For R squared, use the"
              + " Evaluate page of the EMG tab, or EmgTrain -targets.");
    }
  }

  private List<Integer> historyLengths() {
    List<String> items = history.strip().equalsIgnoreCase(NONE) ? List.of() : Text.items(history);
    if (!items.stream().allMatch(item -> item.matches("[2-9]|[1-9]\\d{1,3}"))) {
      throw new EmgException(
          "-history '"
              + history
              + "' is not valid. Use numbers of windows from 2 to 9999, as in 5,11, or none.");
    }
    return items.stream().map(Integer::valueOf).distinct().toList();
  }

  /** What it estimates, in the order of an estimate's values. */
  public List<String> targets() {
    return model().head().names();
  }

  /**
   * An estimate for each window of a trial or recording, whose own targets are ignored. It draws on
   * no other trial. One that is shorter than the window gives none.
   *
   * @param channels the names of the trial's channels, which must be the model's
   */
  public List<Estimate> estimates(Trial trial, List<String> channels) {
    return outputs(trial, channels, false).stream().map(WindowOutput::estimate).toList();
  }

  /** The mean of the windows' estimates of the numeric class; missing for any other class. */
  @Override
  public double classifyInstance(Instance row) {
    TrialTable.require(row.dataset());
    if (row.classIndex() >= 0 && !targets().equals(List.of(row.classAttribute().name()))) {
      return Utils.missingValue();
    }
    return outputs(TrialRow.of(row).unlabelled(), TrialTable.channels(row.dataset()), true).stream()
        .mapToDouble(output -> output.values()[0])
        .average()
        .orElse(Utils.missingValue());
  }

  @Override
  final TrainedModel trained() {
    return model;
  }

  @Override
  final void take(TrainedModel trained) {
    model = trained;
  }

  public Filter getFilter() {
    return filter;
  }

  @OptionMetadata(
      displayName = "filter",
      description = "A feature filter with a window, or a MultiFilter as for WindowedClassifier.",
      commandLineParamName = "F",
      commandLineParamSynopsis = "-F <filter>",
      displayOrder = 1)
  public void setFilter(Filter filter) {
    this.filter = filter;
  }

  public String getHistory() {
    return history;
  }

  @OptionMetadata(
      displayName = "history",
      description =
          "The features are also averaged over so many of the latest windows of the trial, or over"
              + " as many as there are at its start.",
      commandLineParamSynopsis = "-history <numbers|none>",
      displayOrder = 2)
  public void setHistory(String history) {
    this.history = history;
  }

  public Classifier getClassifier() {
    return classifier;
  }

  @OptionMetadata(
      displayName = "classifier",
      description =
          "The regressor, of which each target gets a copy. On the command line, its options follow"
              + " --.",
      commandLineParamName = "W",
      commandLineParamSynopsis = "-W <regressor>",
      displayOrder = 3)
  public void setClassifier(Classifier classifier) {
    this.classifier = classifier;
  }
}
