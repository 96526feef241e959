package weka.emg.evaluation;

import emg.EmgException;
import emg.Parallel;
import emg.Text;
import emg.Warnings;
import emg.evaluation.ConfusionMatrix;
import emg.evaluation.Split;
import emg.evaluation.SplitRule;
import emg.evaluation.Splits;
import emg.evaluation.Tracks;
import emg.signal.Trial;
import emg.signal.live.Estimate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import weka.classifiers.Classifier;
import weka.core.BatchPredictor;
import weka.core.Capabilities.Capability;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Summarizable;
import weka.emg.Failures;
import weka.emg.TrialRow;
import weka.emg.TrialTable;
import weka.emg.pipeline.Leak;
import weka.emg.pipeline.Pipeline;
import weka.emg.pipeline.StepKind;
import weka.emg.pipeline.TrainedModel;
import weka.emg.pipeline.WindowOutput;
import weka.filters.Filter;
import weka.filters.emg.WindowFilter;

/**
 * A pipeline on a table under a rule: the splits, and what each fold predicts of its test rows.
 * Every accuracy and R² of the package comes from here. Any thread may test a fold.
 */
public final class CrossValidation {
  private final Pipeline pipeline;
  private final Pipeline inFold;
  private final GroupedTable table;
  private final SplitRule rule;
  private final LearnerCopies learners;

  /** What a classifier is trained and tested on. */
  public record Sides(Instances training, Instances test) {}

  /** Hears how many folds are done, from any thread. */
  @FunctionalInterface
  public interface Listener {
    Listener NONE = (done, folds) -> {};

    void done(int done, int folds);
  }

  /**
   * For a caller that shares work between pipelines.
   *
   * @param table what the pipeline's steps before the split have made
   * @param learners copies of the pipeline's learner
   */
  public CrossValidation(
      Pipeline pipeline, GroupedTable table, SplitRule rule, LearnerCopies learners) {
    this.pipeline = pipeline;
    this.table = table;
    this.rule = rule;
    this.learners = learners;
    inFold =
        pipeline.estimatesTargets()
            ? pipeline.afterSplit(rule).asModel()
            : pipeline.afterSplit(rule);
  }

  /** Applies the steps that come before the split. */
  public static CrossValidation of(Pipeline pipeline, Instances data, SplitRule rule)
      throws Exception {
    pipeline.check();
    GroupedTable table = GroupedTable.of(pipeline.beforeSplit(rule).apply(data), rule.groupBy());
    return new CrossValidation(pipeline, table, rule, new LearnerCopies(pipeline.learner()));
  }

  /** The same pipeline and table under another rule. Neither may shuffle windows. */
  public CrossValidation under(SplitRule other) {
    return new CrossValidation(pipeline, table, other, learners);
  }

  /** Trains and tests every fold of the first run. */
  public FoldResults run(Listener listener) {
    List<Fold> folds = each(splits(1).list(), this::test, listener);
    return new FoldResults(folds, counted(), pipeline.leaks(rule));
  }

  /** Does some work for each split, on all cores, and gives the results in order. */
  public static <T> List<T> each(List<Split> splits, Function<Split, T> work, Listener listener) {
    AtomicInteger done = new AtomicInteger();
    listener.done(0, splits.size());
    return Parallel.map(
        splits.size(),
        Parallel.ALL_CORES,
        s -> {
          T result = work.apply(splits.get(s));
          listener.done(done.incrementAndGet(), splits.size());
          return result;
        });
  }

  /** What a score counts, as a noun: "window" or "trial", or "row" if the table does not show. */
  private String counted() {
    if (pipeline.estimatesTargets()) {
      return inFold.windows().isPresent() ? "window" : "trial";
    }
    return pipeline.windows().isPresent() ? "window" : table.rowNoun();
  }

  /** Divides the table, and warns of any step that may leak. Runs count from 1. */
  public Splits splits(int run) {
    if (pipeline.estimatesTargets() && table.targets().isEmpty()) {
      throw new EmgException(
          "a regression needs trials with targets. Name the columns to estimate with the loader's"
              + " -targets.");
    }
    Splits splits = table.split(rule, run, !pipeline.estimatesTargets());
    pipeline.leaks(rule).stream()
        .map(Leak::advice)
        .filter(advice -> !advice.isEmpty())
        .forEach(Warnings::warn);
    for (Filter step : inFold.steps()) {
      if (!EnumSet.of(StepKind.SAFE, StepKind.LEARNS).contains(StepKind.of(step))) {
        Warnings.warn(
            step.getClass().getSimpleName()
                + " is not known to be safe before the split, so it is fitted on each training set"
                + " and then applied to the test rows.");
      }
    }
    List<Split> testable = splits.list().stream().filter(this::givesRows).toList();
    return testable.isEmpty() ? splits : new Splits(testable, splits.random());
  }

  /** Trials are split before a fitted step cuts windows, so a test set may be too short for any. */
  private boolean givesRows(Split split) {
    return inFold
        .windows()
        .map(WindowFilter::windows)
        .map(
            windows ->
                table.rows(split.test()).stream()
                    .map(TrialRow::of)
                    .anyMatch(trial -> windows.on(trial.length(), trial.rate()).count() > 0))
        .orElse(true);
  }

  /** The two sides of a split after the fitted steps, without ids. */
  public Sides sides(Split split) throws Exception {
    if (inFold.steps().isEmpty()) {
      return new Sides(table.rows(split.training()), table.rows(split.test()));
    }
    Sides sides = new Sides(table.rowsWithIds(split.training()), table.rowsWithIds(split.test()));
    for (Filter step : inFold.placedCopies()) {
      boolean takesIds = step.getCapabilities().handles(Capability.STRING_ATTRIBUTES);
      sides = fit(step, takesIds ? sides : withoutIds(sides));
    }
    return withoutIds(sides);
  }

  private static Sides fit(Filter filter, Sides input) throws Exception {
    filter.setInputFormat(input.training);
    Sides output =
        new Sides(Filter.useFilter(input.training, filter), Filter.useFilter(input.test, filter));
    if (output.training.isEmpty() || output.test.isEmpty()) {
      throw new EmgException(
          filter.getClass().getSimpleName()
              + " leaves one side of a split without rows. Put it before the filters that learn, or"
              + " leave it out.");
    }
    return output;
  }

  private static Sides withoutIds(Sides sides) {
    return new Sides(withoutIds(sides.training), withoutIds(sides.test));
  }

  private static Instances withoutIds(Instances rows) {
    return GroupedTable.of(rows).rows(IntStream.range(0, rows.size()).toArray());
  }

  /** Trains on one side of a split, and scores the predictions for the other. */
  public Fold test(Split split) {
    return Failures.unchecked(
        () -> pipeline.estimatesTargets() ? estimate(split) : classify(split));
  }

  private Fold classify(Split split) throws Exception {
    Sides sides = sides(split);
    if (!sides.training.classAttribute().isNominal()) {
      throw new EmgException(
          "the class of this table is not nominal, so it has no accuracy. Make the movement its"
              + " last attribute.");
    }
    Classifier classifier = learners.take();
    Map<String, Object> values = new HashMap<>(128);
    Stopwatch watch = Stopwatch.start();
    classifier.buildClassifier(sides.training);
    watch.stop("training", values);
    watch = Stopwatch.start();
    double[][] probabilities = predict(classifier, sides.test);
    watch.stop("testing", values);
    if (classifier instanceof Summarizable model) {
      values.put("Summary", model.toSummaryString());
    }
    ClassScorer scorer = new ClassScorer(sides.training);
    scorer.score(sides.test, probabilities, values);
    List<String> classes = TrialTable.movements(sides.training);
    Fold fold =
        new Fold(
            split,
            heldOut(split),
            Measures.known(values),
            new ConfusionMatrix(classes, scorer.confusionMatrix()),
            NetworkTraining.of(classifier, classes),
            List.of());
    learners.giveBack(classifier, sides.training.size());
    return fold;
  }

  /** The probabilities for each row, whose class the classifier does not get to see. */
  private static double[][] predict(Classifier classifier, Instances test) throws Exception {
    Instances hidden = new Instances(test);
    hidden.forEach(Instance::setClassMissing);
    if (classifier instanceof BatchPredictor batch
        && batch.implementsMoreEfficientBatchPrediction()) {
      return batch.distributionsForInstances(hidden);
    }
    double[][] probabilities = new double[hidden.size()][];
    for (int i = 0; i < probabilities.length; i++) {
      Parallel.stopIfInterrupted();
      probabilities[i] = classifier.distributionForInstance(hidden.get(i));
    }
    return probabilities;
  }

  /** Each test trial is estimated from its own samples, with no history from any other. */
  private Fold estimate(Split split) throws Exception {
    TrainedModel model = inFold.train(table.trials(split.training()));
    List<Tracks> tracks = new ArrayList<>();
    for (Instance row : table.trials(split.test())) {
      Parallel.stopIfInterrupted();
      Trial trial = TrialRow.of(row).unlabelled();
      model.features().require(model.features().channels(), trial.signal().rate(), "a test trial");
      List<Estimate> estimates =
          model.apply(trial, false).stream().map(WindowOutput::estimate).toList();
      if (!estimates.isEmpty()) {
        tracks.add(Tracks.of(trial, table.targets().size(), estimates));
      }
    }
    if (tracks.isEmpty()) {
      throw new EmgException(
          "no test trial of a fold is as long as the window. Use a shorter one, or fewer folds.");
    }
    return new Fold(split, heldOut(split), null, ConfusionMatrix.EMPTY, null, tracks);
  }

  private List<String> heldOut(Split split) {
    Set<String> groups = new HashSet<>();
    for (int row : split.test()) {
      groups.add(rule.groupOf(table.id(row)));
    }
    groups.remove(null);
    return Text.inNaturalOrder(groups);
  }

  /** The table that is split. */
  public GroupedTable table() {
    return table;
  }
}
