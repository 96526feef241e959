package weka.emg.pipeline;

import emg.EmgException;
import emg.evaluation.Grouping;
import emg.evaluation.SplitRule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import weka.classifiers.AbstractClassifier;
import weka.classifiers.Classifier;
import weka.classifiers.meta.FilteredClassifier;
import weka.core.Capabilities.Capability;
import weka.core.Instances;
import weka.emg.Failures;
import weka.emg.SchemeText;
import weka.filters.AllFilter;
import weka.filters.Filter;
import weka.filters.MultiFilter;
import weka.filters.emg.ConditioningFilter;
import weka.filters.emg.EmgFilter;
import weka.filters.emg.FeatureFilter;
import weka.filters.emg.WindowFilter;

/**
 * Filters from trials to features, and the learner after them. Commands, pages, producers and
 * studies all put their settings in this form. Its filters and its learner are never changed or
 * trained: each use takes copies.
 *
 * @param steps with every MultiFilter opened
 * @param learner null if the steps only make a table
 * @param estimatesTargets whether the learner estimates the trials' targets, and not their class
 * @param history the numbers of latest windows over which features are also averaged
 */
public record Pipeline(
    List<Filter> steps, Classifier learner, boolean estimatesTargets, List<Integer> history) {
  public Pipeline {
    steps = steps.stream().flatMap(Pipeline::flatten).toList();
    history = List.copyOf(history);
  }

  /** Some steps, as yet without a learner. */
  public static Pipeline of(Filter... steps) {
    return of(List.of(steps));
  }

  public static Pipeline of(List<Filter> steps) {
    return new Pipeline(steps, null, false, List.of());
  }

  private static Stream<Filter> flatten(Filter filter) {
    if (filter instanceof MultiFilter chain) {
      return Arrays.stream(chain.getFilters()).flatMap(Pipeline::flatten);
    }
    return filter instanceof AllFilter ? Stream.empty() : Stream.of(filter);
  }

  /** These steps, and a classifier of the rows that they make. */
  public Pipeline classifying(Classifier classifier) {
    return new Pipeline(steps, classifier, false, List.of());
  }

  /** These steps, and a regressor of the trials' targets. */
  public Pipeline estimating(Classifier regressor) {
    return new Pipeline(steps, regressor, true, List.of());
  }

  /** The same learner after other steps. */
  public Pipeline withSteps(List<Filter> others) {
    return new Pipeline(others, learner, estimatesTargets, history);
  }

  /** The steps as one filter, as Weka's options hold them. */
  public Filter filter() {
    if (steps.size() == 1) {
      return steps.get(0);
    }
    MultiFilter chain = new MultiFilter();
    if (!steps.isEmpty()) {
      chain.setFilters(steps.toArray(Filter[]::new));
    }
    return chain;
  }

  /** The step that cuts windows, if any does. */
  public Optional<WindowFilter> windows() {
    return steps.stream().filter(StepKind::cutsWindows).map(WindowFilter.class::cast).findFirst();
  }

  /** With the steps inside the learner brought out: those of WindowedClassifier, for example. */
  public Pipeline opened() {
    if (learner instanceof PipelineHolder holder) {
      if (makesFeatures()) {
        throw new EmgException(
            name(learner)
                + " makes its own features. Move the feature filter into its filter, or choose a"
                + " plain learner such as KernelRidge.");
      }
      Pipeline inner = holder.pipeline();
      return inner.withSteps(Stream.concat(steps.stream(), inner.steps.stream()).toList());
    } else if (learner != null
        && learner.getClass() == FilteredClassifier.class
        && !makesFeatures()) {
      FilteredClassifier filtered = (FilteredClassifier) learner;
      return new Pipeline(
              Stream.concat(steps.stream(), Stream.of(filtered.getFilter())).toList(),
              filtered.getClassifier(),
              estimatesTargets,
              history)
          .opened();
    }
    return this;
  }

  private boolean makesFeatures() {
    return steps.stream().anyMatch(FeatureFilter.class::isInstance);
  }

  /** The steps up to the last that cuts new trials out of the old, as Bursts does. */
  public Pipeline untilTrials() {
    return of(steps.subList(0, after(StepKind::makesTrials, steps.size())));
  }

  /** The steps that are applied once, to the whole table. They keep the ids to split it by. */
  public Pipeline beforeSplit(SplitRule rule) {
    List<Filter> shared = new ArrayList<>(steps.subList(0, split(rule)));
    if (!shared.isEmpty()
        && shared.size() == steps.size()
        && shared.get(shared.size() - 1) instanceof FeatureFilter last
        && !last.getKeepIds()) {
      FeatureFilter keeping = (FeatureFilter) copy(last);
      keeping.setKeepIds(true);
      shared.set(shared.size() - 1, keeping);
    }
    return of(shared);
  }

  /** The steps and the learner that are fitted on each training set. */
  public Pipeline afterSplit(SplitRule rule) {
    return withSteps(steps.subList(split(rule), steps.size()));
  }

  /**
   * How many steps come before the split: those that make the rows to be dealt out, whatever
   * precedes them, and then all that learn nothing. A regression is tested as a whole model on
   * whole trials, so only the steps that a model cannot hold come before its split.
   */
  private int split(SplitRule rule) {
    boolean dealsWindows = rule.grouping() == Grouping.NONE;
    int split =
        after(
            step -> StepKind.makesTrials(step) || dealsWindows && StepKind.cutsWindows(step),
            steps.size());
    while (split < steps.size() && !StepKind.of(steps.get(split)).isFitted()) {
      split++;
    }
    if (!estimatesTargets) {
      return split;
    }
    int onTrials = (int) steps.stream().takeWhile(step -> !(step instanceof WindowFilter)).count();
    return after(
        step -> !(step instanceof ConditioningFilter own) || own.usesLabels(),
        Math.min(split, onTrials));
  }

  /** The place after the last step of a kind among the first so many, or 0. */
  private int after(Predicate<Filter> kind, int among) {
    int end = among;
    while (end > 0 && !kind.test(steps.get(end - 1))) {
      end--;
    }
    return end;
  }

  /** What speaks against this pipeline's score under a rule; nothing if it is leak-free. */
  public List<Leak> leaks(SplitRule rule) {
    return Leak.of(this, rule);
  }

  /** Rejects the bad options of our own steps. */
  public void check() {
    for (Filter step : steps) {
      if (step instanceof EmgFilter own) {
        own.checkOptions();
      }
    }
  }

  /** Applies the steps to a table that stays within an evaluation. */
  public Instances apply(Instances table) throws Exception {
    return fit(placedCopies(), table);
  }

  /** Applies the steps to a table for the user. They warn of what may be done with it next. */
  public Instances export(Instances table) throws Exception {
    return fit(steps.stream().map(Pipeline::copy).toList(), table);
  }

  /** Copies of the steps, which know that it is settled on which side of a split they stand. */
  public List<Filter> placedCopies() {
    List<Filter> copies = steps.stream().map(Pipeline::copy).toList();
    for (Filter step : copies) {
      if (step instanceof EmgFilter own) {
        own.place();
      }
    }
    return copies;
  }

  /** Fits each filter on the output of the one before, and gives the last one's. */
  static Instances fit(List<Filter> filters, Instances input) throws Exception {
    Instances table = input;
    for (Filter filter : filters) {
      filter.setInputFormat(table);
      table = Filter.useFilter(table, filter);
    }
    return table;
  }

  /**
   * What a saved model holds: all but the first steps that only choose the samples to train on.
   *
   * @throws EmgException with the reason, if this pipeline cannot be a model of raw signals
   */
  public Pipeline asModel() {
    Pipeline whole = opened();
    Pipeline held = whole.withSteps(whole.steps.stream().dropWhile(StepKind::makesTrials).toList());
    Optional<Filter> cutter = held.steps.stream().filter(StepKind::makesTrials).findFirst();
    if (cutter.isPresent()) {
      throw new EmgException(
          name(cutter.get())
              + " chooses the samples to train on, and a model cannot hold it between its other"
              + " steps. Make it the first step.");
    } else if (!held.makesFeatures()) {
      throw new EmgException(
          estimatesTargets
              ? name(held.learner)
                  + " cannot take signals. Put a feature filter with a window before it, or choose"
                  + " WindowedRegressor."
              : "A saved "
                  + name(held.learner)
                  + " would hold the training signals. Choose a plain classifier after a feature"
                  + " filter, or choose WindowedClassifier.");
    }
    held.checkModel();
    return held;
  }

  /** Rejects steps in an order that no model has, and a learner of the wrong kind. */
  public void checkModel() {
    ModelSteps.of(steps);
    if (estimatesTargets && !learner.getCapabilities().handles(Capability.NUMERIC_CLASS)) {
      throw new EmgException(
          name(learner)
              + " cannot predict numbers. Choose a regressor, such as KernelRidge, LinearRegression"
              + " or RandomForest.");
    }
  }

  /** Fits the steps up to the feature filter on a trial table. */
  public TrainingWindows extract(Instances trials) throws Exception {
    return ModelSteps.of(placedCopies()).fit(trials);
  }

  /** Trains the steps and the learner on a trial table. They must pass {@link #checkModel}. */
  public TrainedModel train(Instances trials) throws Exception {
    TrainingWindows windows = extract(trials);
    return estimatesTargets
        ? windows.estimating(learner, history)
        : windows.classifying(AbstractClassifier.makeCopy(learner));
  }

  /** Each step and the learner in few words: its class, and the options that are not defaults. */
  @Override
  public String toString() {
    return Stream.concat(steps.stream(), Stream.ofNullable(learner))
        .map(SchemeText::brief)
        .collect(Collectors.joining(", "));
  }

  static String name(Object scheme) {
    return scheme.getClass().getSimpleName();
  }

  private static Filter copy(Filter filter) {
    return Failures.unchecked(() -> Filter.makeCopy(filter));
  }
}
