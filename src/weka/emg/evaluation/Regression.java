package weka.emg.evaluation;

import emg.EmgException;
import emg.Parallel;
import emg.evaluation.Fit;
import emg.evaluation.Split;
import emg.evaluation.SplitRule;
import emg.evaluation.Splits;
import emg.evaluation.Tracks;
import emg.io.WholeFile;
import emg.signal.Trial;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import weka.classifiers.AbstractClassifier;
import weka.classifiers.Classifier;
import weka.classifiers.emg.WindowedRegressor;
import weka.core.Attribute;
import weka.core.Instances;
import weka.core.SerializationHelper;
import weka.emg.AttributeRoles;
import weka.emg.Failures;
import weka.emg.Risk;
import weka.emg.TrialRow;
import weka.emg.TrialTable;
import weka.filters.Filter;
import weka.filters.MultiFilter;
import weka.filters.emg.ConditioningFilter;
import weka.filters.emg.FeatureFilter;
import weka.filters.emg.SplitTrials;
import weka.filters.emg.TrialFilter;
import weka.filters.emg.WindowFilter;

/**
 * A regression on a trial table with targets, to be trained and tested on groups of whole trials.
 */
public final class Regression {
  private static final int PARTS = 5;

  private final Instances trials;
  private final GroupedTable groups;
  private final Stages stages;
  private final WindowedRegressor untrained;

  /**
   * One round of training and testing.
   *
   * @param tracks those of each test trial that is as long as a window
   */
  public record Fold(Split split, List<Tracks> tracks) {}

  private Regression(Instances trials, Stages stages, WindowedRegressor untrained) {
    this.trials = trials;
    this.stages = stages;
    this.untrained = untrained;
    // A trial counts whether or not it has a movement.
    Instances all = new Instances(trials);
    all.insertAttributeAt(new Attribute(AttributeRoles.TARGET), all.numAttributes());
    all.setClassIndex(all.numAttributes() - 1);
    all.forEach(row -> row.setClassValue(0));
    groups = GroupedTable.of(all, stages.rule().groupBy());
  }

  /** Whether a table has targets, and signals to estimate them from. */
  public static boolean suits(Instances table) {
    return TrialTable.matches(table) && !TrialTable.targets(table).isEmpty();
  }

  /**
   * Applies the first steps, up to the last that a model cannot hold, such as Bursts. The others
   * are part of the model, and so fitted on each training set.
   *
   * @param regressor a WindowedRegressor, or any regressor after a chain that makes features
   */
  public static Regression of(
      Instances table, List<Filter> chain, Classifier regressor, SplitRule rule) throws Exception {
    if (!suits(table)) {
      throw new EmgException(
          "a regression needs trials with targets. Name the columns to estimate with the loader's"
              + " -targets.");
    }
    Stages all = Stages.of(chain, rule);
    List<Filter> steps = Stream.concat(all.shared().stream(), all.fitted().stream()).toList();
    int cut = 0;
    for (int i = 0; i < all.shared().size() && !(steps.get(i) instanceof WindowFilter); i++) {
      boolean fitsInModel = steps.get(i) instanceof ConditioningFilter own && !own.usesLabels();
      cut = fitsInModel ? cut : i + 1;
    }
    List<Filter> shared = steps.subList(0, cut);
    List<Filter> inside = steps.subList(cut, steps.size());
    return new Regression(
        SharedFilter.apply(shared, table),
        new Stages(shared, List.of(), rule),
        assemble(inside, regressor));
  }

  private static WindowedRegressor assemble(List<Filter> steps, Classifier regressor) {
    List<Filter> chain = new ArrayList<>(steps);
    WindowedRegressor whole = new WindowedRegressor();
    if (regressor instanceof WindowedRegressor own) {
      if (steps.stream().anyMatch(FeatureFilter.class::isInstance)) {
        throw new EmgException(
            "WindowedRegressor makes its own features. Move the feature filter into its -F, or"
                + " choose a plain regressor such as KernelRidge.");
      }
      chain.add(own.getFilter());
      whole.setHistory(own.getHistory());
      whole.setClassifier(own.getClassifier());
    } else if (steps.stream().noneMatch(FeatureFilter.class::isInstance)) {
      throw new EmgException(
          regressor.getClass().getSimpleName()
              + " cannot take signals. Put a feature filter with a window before it, or choose"
              + " WindowedRegressor.");
    } else {
      whole.setHistory("none");
      whole.setClassifier(regressor);
    }
    MultiFilter filter = new MultiFilter();
    filter.setFilters(chain.toArray(Filter[]::new));
    whole.setFilter(chain.size() == 1 ? chain.get(0) : filter);
    whole.checkOptions();
    return whole;
  }

  /** The same on five parts of each trial, a second apart, for recordings without repetitions. */
  public Regression inParts() throws Exception {
    SplitTrials parts = new SplitTrials();
    parts.setParts(PARTS);
    parts.setGap("1s");
    return new Regression(SharedFilter.apply(List.of(parts), trials), stages, untrained);
  }

  /** Trains on every trial, and writes the model as Weka does, with a header without signals. */
  public WindowedRegressor save(Path file) {
    if (!stages.shared().stream()
        .allMatch(step -> step instanceof TrialFilter own && own.makesTrials())) {
      throw new EmgException(
          "a saved model would lack the steps up to "
              + stages.shared().get(stages.shared().size() - 1).getClass().getSimpleName()
              + ". Apply those in Preprocess, and evaluate again without them.");
    }
    WindowedRegressor model = train(IntStream.range(0, trials.size()).toArray());
    Parallel.stopIfInterrupted();
    Object[] parts = {model, trials.stringFreeStructure()};
    WholeFile.write(file, out -> SerializationHelper.writeAll(out, parts));
    return model;
  }

  public List<String> targets() {
    return TrialTable.targets(trials);
  }

  /** Divides the trials. Runs count from 1. */
  public Splits split(int run) {
    return stages.split(groups, run);
  }

  /** Trains on one side of a split, and estimates each trial of the other from its own samples. */
  public Fold test(Split split) {
    WindowedRegressor model = train(split.training());
    List<Tracks> tracks = new ArrayList<>();
    for (int row : split.test()) {
      Parallel.stopIfInterrupted();
      Trial trial = TrialRow.of(trials.get(row)).unlabelled();
      tracks.add(Tracks.of(trial, targets().size(), model.estimates(trial, model.channels())));
    }
    tracks.removeIf(each -> each.times().length == 0);
    if (tracks.isEmpty()) {
      throw new EmgException(
          "no test trial of a fold is as long as the window. Use a shorter one, or fewer folds.");
    }
    return new Fold(split, tracks);
  }

  /** Each target's fit over the test windows of some folds together. */
  public static List<Fit> fits(List<Fold> folds) {
    return Tracks.fits(folds.stream().flatMap(fold -> fold.tracks.stream()).toList());
  }

  /** Each target's fit, as the mean over subjects where each has models of their own. */
  public static List<Fit> meanFits(List<Fold> folds) {
    List<List<Fit>> subjects =
        folds.stream()
            .collect(
                Collectors.groupingBy(
                    fold -> String.valueOf(fold.split.subject()),
                    TreeMap::new,
                    Collectors.toList()))
            .values()
            .stream()
            .map(Regression::fits)
            .toList();
    return IntStream.range(0, subjects.get(0).size())
        .mapToObj(k -> Fit.mean(subjects.stream().map(fits -> fits.get(k)).toList()))
        .toList();
  }

  /**
   * A row of an experiment's results, with the mean of some targets' fits. Its counts are of
   * trials, since those are what folds share.
   */
  public static Measures measures(List<Fit> fits, List<Fold> folds) {
    Fit fit = Fit.mean(fits);
    double trained = folds.stream().mapToDouble(fold -> fold.split.training().length).sum();
    Map<String, Object> values = new TreeMap<>();
    values.put(ResultColumns.R_SQUARED, fit.rSquared());
    values.put("Root_mean_squared_error", fit.rmse());
    values.put("Mean_absolute_error", fit.mae());
    values.put("Correlation_coefficient", fit.correlation());
    // The Analyse tab compares this at first.
    values.put(
        "Root_relative_squared_error",
        fits.stream()
            .mapToDouble(own -> 100 * Math.sqrt(1 - own.rSquared()))
            .filter(Double::isFinite)
            .average()
            .orElse(Double.NaN));
    values.put(Measures.TRAINED, trained);
    values.put(Measures.MEAN_TRAINED, trained / folds.size());
    values.put(Measures.TESTED, folds.stream().mapToDouble(fold -> fold.split.test().length).sum());
    values.values().removeIf(value -> !Double.isFinite((Double) value));
    return new Measures(values);
  }

  private WindowedRegressor train(int[] rows) {
    Instances side = new Instances(trials, rows.length);
    Arrays.stream(rows).forEach(row -> side.add(trials.get(row)));
    try {
      WindowedRegressor model = (WindowedRegressor) AbstractClassifier.makeCopy(untrained);
      return Risk.handled(
          () -> {
            model.buildClassifier(side);
            return model;
          },
          Risk.values());
    } catch (Exception e) {
      throw new EmgException(Failures.reason(e));
    }
  }
}
