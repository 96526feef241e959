package weka.classifiers.emg;

import emg.EmgException;
import emg.Warnings;
import emg.inspect.TrainingLevels;
import emg.learn.Examples;
import emg.learn.calibration.LabelledRows;
import emg.learn.calibration.PackedRows;
import emg.signal.WindowGrid;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import weka.classifiers.Classifier;
import weka.core.DenseInstance;
import weka.core.Instances;
import weka.core.Utils;
import weka.emg.AttributeRoles;
import weka.emg.FeatureEncoding;
import weka.emg.Ids;
import weka.emg.TrialRow;
import weka.emg.TrialTable;
import weka.emg.pipeline.ClassHead;
import weka.emg.pipeline.Pipeline;
import weka.emg.pipeline.TrainedModel;
import weka.emg.pipeline.TrainingWindows;
import weka.filters.Filter;
import weka.filters.emg.RobustFeatures;

/**
 * The labelled side of a calibration: from trials, or from a model that carries it.
 *
 * @param movements those that have rows, in the order of the labels
 * @param start gives the model that calibration starts from
 */
record CalibrationSource(
    Pipeline pipeline,
    LabelledRows rows,
    List<String> movements,
    CalibrationBasis basis,
    Adoption adoption,
    Warnings.Work<WindowedClassifier, Exception> start) {

  /** The work grows with the sixth power of the channels. */
  static final int MOST_CHANNELS = 32;

  /** Makes the model around a classifier that has learned elsewhere. */
  @FunctionalInterface
  interface Adoption {
    TrainedModel of(Classifier holder, TrainingLevels levels) throws Exception;
  }

  /** Whether a pipeline's steps make the features that calibration works on. */
  static boolean suits(Pipeline pipeline) {
    return pipeline.windows().isPresent()
        && pipeline.steps().get(pipeline.steps().size() - 1) instanceof RobustFeatures;
  }

  static CalibrationSource of(Pipeline given, Instances trials) throws Exception {
    TrialTable.require(trials);
    int channels = TrialTable.channels(trials).size();
    if (channels > MOST_CHANNELS) {
      throw new EmgException(
          "calibration takes at most %d channels, and there are %d. Train on fewer with the"
              + " loader's -channels, which the EMG tab has under Import options…",
          MOST_CHANNELS, channels);
    } else if (!suits(given)) {
      throw new EmgException(
          "calibration needs a pipeline that ends in RobustFeatures with a window.");
    }
    Pipeline pipeline = given.classifying(new LdaKernelRidge());
    List<Filter> steps = pipeline.placedCopies();
    RobustFeatures robust = (RobustFeatures) steps.get(steps.size() - 1);
    robust.setSigned(true);
    robust.setKeepIds(true);
    TrainingWindows windows = Pipeline.of(steps).extract(trials);
    Instances features = windows.table();
    FeatureEncoding.Fitted fitted =
        FeatureEncoding.fit(features, AttributeRoles.features(features));
    Examples examples = fitted.examples();
    if (examples.classes() < 2) {
      throw new EmgException(
          "calibration needs training trials of two movements or more. Add recordings of another.");
    }
    WindowGrid grid = windows.features().rows(TrialRow.of(trials.get(0)).unlabelled(), true).grid();
    LabelledRows rows = LabelledRows.of(examples, people(features), apart(grid));
    List<String> movements = fitted.encoding().classNames();
    CalibrationBasis basis =
        new CalibrationBasis(
            windows.features(), windows.featureStep(), PackedRows.of(rows), examples.size());
    return new CalibrationSource(
        pipeline,
        rows,
        movements,
        basis,
        (holder, levels) -> windows.adopting(holder, specimens(features, movements), levels),
        () -> holding(pipeline, pipeline.train(trials), basis));
  }

  static CalibrationSource carriedBy(WindowedClassifier saved) {
    LdaKernelRidge learner =
        LdaKernelRidge.in(saved)
            .filter(own -> own.basis() != null)
            .orElseThrow(
                () ->
                    new EmgException(
                        "this model does not carry what calibration needs. Calibrate from its"
                            + " training trials: "
                            + new NeededTrials(saved)
                            + "."));
    CalibrationBasis basis = learner.basis();
    TrainedModel old = saved.model();
    List<String> movements = learner.encoding().classNames();
    Instances specimens = specimens(((ClassHead) old.head()).header(), movements);
    TrainingWindows windows =
        new TrainingWindows(old.header(), basis.stage(), basis.featureStep(), specimens, List.of());
    return new CalibrationSource(
        saved.pipeline(),
        basis.rows().unpacked(),
        movements,
        basis,
        (holder, levels) -> {
          TrainedModel made = windows.adopting(holder, specimens, levels);
          return new TrainedModel(
              made.features(),
              made.history(),
              made.head(),
              old.header(),
              old.training(),
              made.steps(),
              old.hashes());
        },
        () -> saved);
  }

  /** How many rows apart two windows have no sample in common. */
  static int apart(WindowGrid grid) {
    return grid.size() / grid.step() + 1;
  }

  /**
   * The model around a calibrated learner. It can be calibrated again, from the same rows.
   *
   * @param levels those of the signal that it is now meant for
   */
  WindowedClassifier model(LdaKernelRidge holder, TrainingLevels levels) throws Exception {
    return holding(pipeline, adoption.of(holder, levels), basis);
  }

  private static WindowedClassifier holding(
      Pipeline pipeline, TrainedModel trained, CalibrationBasis basis) {
    WindowedClassifier model =
        WindowedClassifier.holding(
            Pipeline.of(pipeline.placedCopies()).classifying(new LdaKernelRidge()));
    model.take(trained);
    LdaKernelRidge.in(model).orElseThrow().carry(basis);
    return model;
  }

  /** A row of zeros for each movement, from which a calibrated learner takes only the layout. */
  private static Instances specimens(Instances features, List<String> movements) {
    Instances specimens = features.stringFreeStructure();
    for (String movement : movements) {
      double[] values = new double[specimens.numAttributes()];
      Arrays.setAll(values, j -> specimens.attribute(j).isString() ? Utils.missingValue() : 0);
      values[specimens.classIndex()] = specimens.classAttribute().indexOfValue(movement);
      specimens.add(new DenseInstance(1, values));
    }
    return specimens;
  }

  /** Each usable row's subject, numbered in the order of their first rows. */
  private static int[] people(Instances features) {
    Map<String, Integer> numbers = new HashMap<>();
    return FeatureEncoding.usableRows(features).stream()
        .map(row -> Ids.text(row, features.attribute(Ids.SUBJECT)))
        .mapToInt(subject -> numbers.computeIfAbsent(subject, unseen -> numbers.size()))
        .toArray();
  }
}
