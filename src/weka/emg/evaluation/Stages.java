package weka.emg.evaluation;

import emg.EmgException;
import emg.Warnings;
import emg.evaluation.Grouping;
import emg.evaluation.Split;
import emg.evaluation.SplitRule;
import emg.evaluation.Splits;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.IntStream;
import weka.core.Capabilities.Capability;
import weka.core.Instances;
import weka.emg.Risk;
import weka.emg.TrialRow;
import weka.filters.AllFilter;
import weka.filters.Filter;
import weka.filters.emg.EmgFilter;
import weka.filters.emg.TrialFilter;
import weka.filters.emg.WindowFilter;

/**
 * A chain of filters, divided at the split.
 *
 * @param shared applied once, to the whole table
 * @param fitted from the first step that learns: fitted on each training set, then applied to its
 *     test set
 */
public record Stages(List<Filter> shared, List<Filter> fitted, SplitRule rule) {
  public static final String SHUFFLED_WINDOWS =
      "shuffling rows puts windows of one trial on both sides of the split, so that accuracy is not"
          + " leak-free. Hold out trials, repetitions, sessions or subjects to learn how a model"
          + " does on new signal.";

  /** What a classifier is trained and tested on. */
  public record Sides(Instances training, Instances test) {}

  /** The steps that make the rows to be dealt out stay before the split, whatever precedes them. */
  public static Stages of(List<Filter> chain, SplitRule rule) {
    List<Filter> steps = chain.stream().filter(step -> !(step instanceof AllFilter)).toList();
    steps.stream()
        .filter(EmgFilter.class::isInstance)
        .forEach(step -> ((EmgFilter) step).checkOptions());
    int split = 0;
    for (int i = 0; i < steps.size(); i++) {
      boolean makesRows =
          makesTrials(steps.get(i))
              || rule.grouping() == Grouping.NONE && cutsWindows(steps.get(i));
      split = makesRows ? i + 1 : split;
    }
    while (split < steps.size() && !StepKind.of(steps.get(split)).isFitted()) {
      split++;
    }
    return new Stages(steps.subList(0, split), steps.subList(split, steps.size()), rule);
  }

  /** Whether windows of one trial land on both sides of the split. */
  public boolean shufflesWindows() {
    return rule.grouping() == Grouping.NONE && shared.stream().anyMatch(Stages::cutsWindows);
  }

  /** Applies the shared steps. */
  public GroupedTable prepare(Instances data) throws Exception {
    return GroupedTable.of(SharedFilter.apply(shared, data), rule.groupBy());
  }

  /** Divides the table that the shared steps made, and warns of any step that may leak. */
  public Splits split(GroupedTable table, int run) {
    return usable(table, table.split(rule, run));
  }

  /** The same, given the table's splits under the rule. */
  public Splits usable(GroupedTable table, Splits splits) {
    shared.forEach(this::warnBeforeSplit);
    for (Filter step : fitted) {
      if (!EnumSet.of(StepKind.SAFE, StepKind.LEARNS).contains(StepKind.of(step))) {
        Warnings.warn(
            name(step)
                + " is not known to be safe before the split, so it is fitted on each training set"
                + " and then applied to the test rows.");
      }
    }
    List<Split> testable =
        splits.list().stream().filter(split -> givesRows(table, split.test())).toList();
    return testable.isEmpty() ? splits : new Splits(testable, splits.random());
  }

  /** The two sides of a split after the fitted steps, without ids. */
  public Sides sides(GroupedTable table, Split split) throws Exception {
    if (fitted.isEmpty()) {
      return new Sides(table.rows(split.training()), table.rows(split.test()));
    }
    Sides sides = new Sides(table.rowsWithIds(split.training()), table.rowsWithIds(split.test()));
    for (Filter step : fitted) {
      Sides input =
          step.getCapabilities().handles(Capability.STRING_ATTRIBUTES) ? sides : withoutIds(sides);
      sides = Risk.handled(() -> fit(Filter.makeCopy(step), input), Risk.values());
    }
    return withoutIds(sides);
  }

  private static Sides fit(Filter filter, Sides input) throws Exception {
    filter.setInputFormat(input.training);
    Sides output =
        new Sides(Filter.useFilter(input.training, filter), Filter.useFilter(input.test, filter));
    if (output.training.isEmpty() || output.test.isEmpty()) {
      throw new EmgException(
          name(filter)
              + " leaves one side of a split without rows. Put it before the filters that learn, or"
              + " leave it out.");
    }
    return output;
  }

  private static Sides withoutIds(Sides sides) {
    return new Sides(withoutIds(sides.training), withoutIds(sides.test));
  }

  private static Instances withoutIds(Instances table) {
    return GroupedTable.of(table).rows(IntStream.range(0, table.size()).toArray());
  }

  private void warnBeforeSplit(Filter step) {
    StepKind kind = StepKind.of(step);
    if (shufflesWindows() && step instanceof EmgFilter) {
      Warnings.warn(SHUFFLED_WINDOWS);
    } else if (kind == StepKind.UNKNOWN) {
      Warnings.warn(
          name(step)
              + " comes before the split, and is not known to be safe there. If it learns from the"
              + " rows or reads their classes, the accuracy is not leak-free: put it in a"
              + " FilteredClassifier, which fits it on each training set.");
    } else if (!kind.isFitted() && step instanceof EmgFilter own && own.usesLabels()) {
      Warnings.warn(
          name(step)
              + " draws on labelled trials before the split, those of test subjects and sessions"
              + " too. The accuracy assumes such trials from every user, and is not leak-free for"
              + " their class: report it apart.");
    } else if (kind.isFitted()) {
      Warnings.warn(
          name(step)
              + " learns from the test rows too, as it comes before the step that cuts the rows to"
              + " be split. The accuracy is not leak-free. Move it behind that step.");
    }
  }

  /** Trials are split before a fitted step cuts windows, so a test set may be too short for any. */
  private boolean givesRows(GroupedTable table, int[] test) {
    return fitted.stream()
        .filter(Stages::cutsWindows)
        .limit(1)
        .map(step -> ((WindowFilter) step).windows())
        .allMatch(
            windows ->
                table.rows(test).stream()
                    .map(TrialRow::of)
                    .anyMatch(trial -> windows.on(trial.length(), trial.rate()).count() > 0));
  }

  private static boolean makesTrials(Filter step) {
    return step instanceof TrialFilter own && own.makesTrials();
  }

  private static boolean cutsWindows(Filter step) {
    return step instanceof WindowFilter own && !own.windows().isWhole();
  }

  private static String name(Filter step) {
    return step.getClass().getSimpleName();
  }
}
