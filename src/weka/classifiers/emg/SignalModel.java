package weka.classifiers.emg;

import emg.EmgException;
import emg.signal.RateRange;
import emg.signal.Trial;
import java.nio.file.Path;
import java.util.List;
import weka.core.Instances;
import weka.emg.CheckedTable;
import weka.emg.TrialTable;
import weka.emg.WekaOwner;
import weka.emg.pipeline.ModelFile;
import weka.emg.pipeline.Pipeline;
import weka.emg.pipeline.PipelineHolder;
import weka.emg.pipeline.TrainedFeatures;
import weka.emg.pipeline.TrainedModel;
import weka.emg.pipeline.WindowOutput;

/**
 * A Weka classifier of raw trials: a {@link Pipeline} as its options, and a {@link TrainedModel}
 * once it is trained. This is what a model's file holds.
 */
public abstract class SignalModel extends EmgClassifier implements PipelineHolder {
  private static final long serialVersionUID = 1L;

  private transient volatile boolean hasDoubtedLevel;

  /** The model, or null. It is a field of each subclass, where saved files have it. */
  abstract TrainedModel trained();

  abstract void take(TrainedModel trained);

  /** Rejects a trial table that it cannot learn from. */
  abstract void requireLearnable(Instances trials) throws Exception;

  /** Warns of the ways in which Weka's own evaluation would misjudge a model of a table. */
  abstract void warnOfWeka(Instances trials);

  /** The untrained classifier or regressor that holds a pipeline. */
  public static SignalModel of(Pipeline pipeline) {
    Pipeline held = pipeline.asModel();
    return held.estimatesTargets()
        ? WindowedRegressor.holding(held)
        : WindowedClassifier.holding(held);
  }

  /** Trains a pipeline on every usable trial of a table. */
  public static SignalModel train(Pipeline pipeline, Instances table) throws Exception {
    SignalModel model = of(pipeline);
    model.buildClassifier(trainingTrials(pipeline, table));
    return model;
  }

  /** The trials that a pipeline's model learns from: as its first steps cut them, and labelled. */
  public static Instances trainingTrials(Pipeline pipeline, Instances table) throws Exception {
    Instances cut = pipeline.untilTrials().apply(table);
    Instances trials = new CheckedTable(cut, cut.size());
    cut.stream()
        .filter(row -> pipeline.estimatesTargets() || !row.classIsMissing())
        .forEach(trials::add);
    return trials;
  }

  /**
   * Reads a model that Weka saved. Like any Java serialisation it can run code: trust its source.
   */
  public static SignalModel load(Path file) {
    return load(file, SignalModel.class);
  }

  static <T extends SignalModel> T load(Path file, Class<T> type) {
    Object saved = ModelFile.read(file);
    String kind = saved == null ? "nothing" : saved.getClass().getSimpleName();
    if (type.isInstance(saved)) {
      return type.cast(saved);
    } else if (saved instanceof SignalModel) {
      throw new EmgException(
          "%s: it holds a %s, and a %s is needed here.", file, kind, type.getSimpleName());
    }
    throw new EmgException(
        file + ": it holds " + kind + ", which does not take raw samples." + ModelFile.REMEDY);
  }

  /** Writes the trained model as Weka does, but whole or not at all, and without any signals. */
  public void save(Path file) {
    ModelFile.write(file, this, model().header());
  }

  @Override
  public void checkOptions() {
    pipeline().checkModel();
  }

  @Override
  public void buildClassifier(Instances trials) throws Exception {
    take(null);
    try {
      checkOptions();
      TrialTable.require(trials);
      requireLearnable(trials);
      take(pipeline().train(trials));
      hasDoubtedLevel = false;
      if (!(trials instanceof CheckedTable)) {
        warnOfWeka(trials);
        WekaOwner.warnOfSaving(name(), SignalModel.class);
      }
    } catch (EmgException e) {
      throw e.in(name());
    }
  }

  /**
   * The output for each window of a trial or recording; none if it is too short. It warns once of a
   * signal that is unlike those of training.
   *
   * @param channels the names of the trial's channels, which must be the model's
   * @param isTrial false for a recording, which is not trimmed
   */
  public final List<WindowOutput> outputs(Trial trial, List<String> channels, boolean isTrial) {
    try {
      TrainedFeatures features = model().features();
      features.require(channels, trial.signal().rate(), nameOf(trial));
      if (!hasDoubtedLevel && features.doubts(trial.signal(), nameOf(trial))) {
        hasDoubtedLevel = true;
      }
      return model().apply(trial, isTrial);
    } catch (EmgException e) {
      throw e.in(name());
    }
  }

  static String nameOf(Trial trial) {
    return trial.id().trial() == null ? "a trial" : "trial '" + trial.id().trial() + "'";
  }

  public final boolean isTrained() {
    return trained() != null;
  }

  public final TrainedModel model() {
    if (!isTrained()) {
      throw new EmgException(
          "this " + name() + " has not been trained. Train it on a trial table first.");
    }
    return trained();
  }

  /** The channels that it takes, in order. */
  public List<String> channels() {
    return model().features().channels();
  }

  /** The sampling rates of the training recordings. */
  public RateRange rates() {
    return model().features().rates();
  }

  /** Weka's command line, except that -d leaves the training signals out of the file. */
  @Override
  public void run(Object toRun, String[] options) throws Exception {
    ClassifierCommand.run((SignalModel) toRun, options);
  }

  @Override
  public String toString() {
    return isTrained() ? model().toString() : name() + ": No model built yet.";
  }
}
