package weka.classifiers.emg;

import emg.EmgException;
import emg.Text;
import emg.Warnings;
import emg.signal.RateRange;
import emg.signal.Trial;
import emg.signal.live.Decision;
import java.nio.file.Path;
import java.util.List;
import weka.classifiers.AbstractClassifier;
import weka.classifiers.Classifier;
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
import weka.emg.Risk;
import weka.emg.TrialRow;
import weka.emg.TrialTable;
import weka.filters.Filter;
import weka.filters.emg.TimeDomainFeatures;

/** Learns from the windows of a trial table, and lets a trial's windows vote. */
public class WindowedClassifier extends EmgClassifier
    implements SignalModel, TechnicalInformationHandler {
  private static final long serialVersionUID = 1L;

  private Filter filter = defaultFilter();
  private Classifier classifier = new PseudoLinearLDA();
  private WindowedModel model;
  private transient volatile boolean hasDoubtedLevel;

  /**
   * Reads a model that Weka saved. Like any Java serialisation it can run code: trust its source.
   */
  public static WindowedClassifier load(Path file) {
    return ModelFile.read(file, WindowedClassifier.class);
  }

  /** Writes the trained model as Weka does, but whole or not at all, and without any signals. */
  public void save(Path file) {
    ModelFile.write(file, this, model().header());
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
  public void checkOptions() {
    WindowedSteps.of(filter);
  }

  @Override
  public void buildClassifier(Instances trials) throws Exception {
    model = null;
    try {
      TrialTable.require(trials);
      getCapabilities().testWithFail(trials);
      WindowedSteps steps = WindowedSteps.of(Filter.makeCopy(filter));
      Classifier learner = AbstractClassifier.makeCopy(classifier);
      model = Risk.handled(() -> WindowedModel.train(trials, steps, learner), Risk.values());
      hasDoubtedLevel = false;
      TrainingChecks.warn(WindowedSteps.name(this), trials);
    } catch (EmgException e) {
      throw e.in(WindowedSteps.name(this));
    }
  }

  @Override
  public List<String> channels() {
    return model().channels();
  }

  @Override
  public RateRange rates() {
    return model().rates();
  }

  /**
   * The training table's movements. Predictions are in their order, whatever a later table lists.
   */
  public List<String> movements() {
    return model().learner().movements();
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

  private List<Decision> decisions(Trial trial, List<String> channels, boolean isTrimmed) {
    String name = trial.id().trial() == null ? "a trial" : "trial '" + trial.id().trial() + "'";
    try {
      FeatureStage stage = model().stage();
      stage.require(channels, trial.signal().rate(), name);
      if (!hasDoubtedLevel && stage.doubts(trial.signal(), name)) {
        hasDoubtedLevel = true;
      }
      List<Decision> decisions = model.decisions(trial, isTrimmed);
      if (decisions.isEmpty()) {
        Warnings.warn(
            Text.format(
                "WindowedClassifier: %s, with %s, is shorter than the window and gets no"
                    + " prediction.",
                name, Text.count(trial.signal().length(), "sample")));
      }
      return decisions;
    } catch (EmgException e) {
      throw e.in(WindowedSteps.name(this));
    }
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

  /** Weka's command line, except that -d leaves the training signals out of the file. */
  @Override
  public void run(Object toRun, String[] options) throws Exception {
    ModelFile.evaluateAndSave((WindowedClassifier) toRun, options);
  }

  @Override
  public final boolean isTrained() {
    return model != null;
  }

  /** Takes a model that was trained elsewhere. */
  final void take(WindowedModel trained) {
    model = trained;
  }

  final WindowedModel model() {
    if (!isTrained()) {
      throw new EmgException(
          "this WindowedClassifier has not been trained. Train it on a trial table first.");
    }
    return model;
  }

  @Override
  public String toString() {
    return isTrained() ? model.toString() : "WindowedClassifier: No model built yet.";
  }

  @Override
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
