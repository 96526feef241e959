package weka.classifiers.emg;

import emg.Text;
import emg.Warnings;
import emg.signal.Trial;
import emg.signal.live.Decision;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import weka.classifiers.Classifier;
import weka.core.Attribute;
import weka.core.Capabilities;
import weka.core.Capabilities.Capability;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.OptionMetadata;
import weka.core.TechnicalInformation;
import weka.core.TechnicalInformationHandler;
import weka.core.Utils;
import weka.emg.Ids;
import weka.emg.Paper;
import weka.emg.TrialRow;
import weka.emg.TrialTable;
import weka.emg.pipeline.Pipeline;
import weka.emg.pipeline.TrainedModel;
import weka.emg.pipeline.WindowOutput;
import weka.filters.Filter;
import weka.filters.emg.TimeDomainFeatures;

/** Learns from the windows of a trial table, and lets a trial's windows vote. */
public class WindowedClassifier extends SignalModel implements TechnicalInformationHandler {
  private static final long serialVersionUID = 1L;

  private Filter filter = defaultFilter();
  private Classifier classifier = new PseudoLinearLDA();
  private TrainedModel model;

  /**
   * Reads a model that Weka saved. Like any Java serialisation it can run code: trust its source.
   */
  public static WindowedClassifier load(Path file) {
    return load(file, WindowedClassifier.class);
  }

  static WindowedClassifier holding(Pipeline pipeline) {
    WindowedClassifier holder = new WindowedClassifier();
    holder.filter = pipeline.filter();
    holder.classifier = pipeline.learner();
    return holder;
  }

  private static Filter defaultFilter() {
    TimeDomainFeatures features = new TimeDomainFeatures();
    features.setWindow("250ms");
    return features;
  }

  @Override
  public String globalInfo() {
    return "Classifies the trials of a trial table by their windows. The filter turns each trial"
        + " into rows of features, the classifier learns from those rows, and a trial gets"
        + " the mean of its windows' probabilities.\n\n"
        + "Give it uncut trials, not the output of Windowing. Weka then sees one row for"
        + " each trial, so ordinary cross-validation keeps a trial's windows together and"
        + " overlapping windows cannot leak. A saved model takes raw recordings, also live"
        + " (see EmgPredict), and holds none of its training signals.\n\n"
        + "The choice of windows is studied in:\n\n"
        + getTechnicalInformation();
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    return Paper.ANALYSIS_WINDOWS.information();
  }

  @Override
  public Capabilities getCapabilities() {
    Capabilities capabilities = new Capabilities(this);
    capabilities.enableAllAttributes();
    capabilities.enable(Capability.MISSING_VALUES);
    capabilities.enable(Capability.NOMINAL_CLASS);
    capabilities.enable(Capability.UNARY_CLASS);
    capabilities.enable(Capability.MISSING_CLASS_VALUES);
    return capabilities;
  }

  @Override
  public Pipeline pipeline() {
    return Pipeline.of(filter).classifying(classifier);
  }

  @Override
  void requireLearnable(Instances trials) throws Exception {
    getCapabilities().testWithFail(trials);
  }

  @Override
  void warnOfWeka(Instances trials) {

    ThinClasses.warn(name(), trials, "trial");
    cutTrial(trials)
        .ifPresent(
            trial ->
                Warnings.warn(
                    "%s: this table is already cut into windows, with several rows for trial"
                        + " '%s'. Weka's cross-validation and percentage split put them on"
                        + " both sides, and can score near 100%% on random labels. Undo"
                        + " Windowing, and set the window in this classifier's filter.",
                    name(), trial));
  }

  /** A trial that has rows with different signals. Resampling only repeats a row. */
  private static Optional<String> cutTrial(Instances trials) {
    Attribute signal = trials.attribute(TrialTable.SIGNAL);
    Map<String, Double> signals = new HashMap<>();
    for (Instance row : trials) {
      String trial = Ids.text(row, trials.attribute(Ids.TRIAL));
      Double earlier = trial == null ? null : signals.putIfAbsent(trial, row.value(signal));
      if (earlier != null && earlier.intValue() != (int) row.value(signal)) {
        return Optional.of(trial);
      }
    }
    return Optional.empty();
  }

  /**
   * The training table's movements. Predictions are in their order, whatever a later table lists.
   */
  public List<String> movements() {
    return model().head().names();
  }

  /**
   * The raw decision for each window of a trial, whose label is ignored. A trial that is too short
   * gives none, and a warning. Times count from its first sample, as nothing is trimmed.
   *
   * @param channels the names of the trial's channels, which must be the model's
   */
  public List<Decision> decisions(Trial trial, List<String> channels) {
    return decisions(trial, channels, false);
  }

  private List<Decision> decisions(Trial trial, List<String> channels, boolean isTrial) {
    List<WindowOutput> outputs = outputs(trial, channels, isTrial);
    if (outputs.isEmpty()) {
      Warnings.warn(
          "%s: %s, with %s, is shorter than the window and gets no prediction.",
          name(), nameOf(trial), Text.count(trial.signal().length(), "sample"));
    }
    List<String> movements = movements();
    return outputs.stream().map(output -> output.decision(movements)).toList();
  }

  /** All zeros, which Weka counts as unclassified, for a trial that is shorter than the window. */
  @Override
  public double[] distributionForInstance(Instance row) {
    TrialTable.require(row.dataset());
    Trial trial = new Trial(Ids.read(row), null, TrialRow.of(row).signal());
    List<Decision> decisions = decisions(trial, TrialTable.channels(row.dataset()), true);
    return decisions.isEmpty()
        ? new double[movements().size()]
        : Decision.mean(decisions, movements()).probabilities();
  }

  /** An index into {@link #movements}. The trial's table need not have a class. */
  @Override
  public double classifyInstance(Instance trial) {
    double[] votes = distributionForInstance(trial);
    return Utils.sum(votes) > 0 ? Utils.maxIndex(votes) : Utils.missingValue();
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
      description =
          "A feature filter with a window, or a MultiFilter of conditioning filters and Windowing,"
              + " one feature filter, then any filters of features.",
      commandLineParamName = "F",
      commandLineParamSynopsis = "-F <filter>",
      displayOrder = 1)
  public void setFilter(Filter filter) {
    this.filter = filter;
  }

  public Classifier getClassifier() {
    return classifier;
  }

  @OptionMetadata(
      displayName = "classifier",
      description =
          "The classifier that learns from the windows. On the command line, its options follow"
              + " --.",
      commandLineParamName = "W",
      commandLineParamSynopsis = "-W <classifier>",
      displayOrder = 2)
  public void setClassifier(Classifier classifier) {
    this.classifier = classifier;
  }
}
