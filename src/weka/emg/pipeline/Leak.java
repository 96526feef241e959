package weka.emg.pipeline;

import emg.evaluation.Grouping;
import emg.evaluation.SplitRule;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import weka.classifiers.meta.FilteredClassifier;
import weka.emg.Ids;
import weka.filters.Filter;
import weka.filters.emg.EmgFilter;
import weka.filters.emg.SplitTrials;

/**
 * A reason why a score may not be quoted as it stands.
 *
 * @param mark a phrase that goes wherever the score does
 * @param advice what it means and what to do; empty if the mark says all
 */
public record Leak(String mark, String advice) implements Serializable {
  private static final long serialVersionUID = 1L;

  private static final String REFIT =
      "Undo it, and put it in a FilteredClassifier, which fits it on each training set.";

  /** Windows of one trial land on both sides of the split. */
  public static final Leak SHUFFLED_WINDOWS =
      new Leak(
          "not leak-free, as windows are shuffled",
          "shuffling rows puts windows of one trial on both sides of the split, so that accuracy is"
              + " not leak-free. Hold out trials, repetitions, sessions or subjects to learn how a"
              + " model does on new signal.");

  /** Parts of one recording land on both sides of the split. */
  public static final Leak ONE_RECORDING =
      new Leak("within one recording, whose parts are more alike than separate attempts", "");

  /** Of a table that a filter learned from, without its labels, before it came to be split. */
  public static Leak learnedFromRows(String filter) {
    return new Leak(
        "not leak-free, as " + filter + " has learned from the test rows",
        filter
            + " has learned from every row of this table, so the accuracy is not leak-free. "
            + REFIT);
  }

  /** Why a table that a filter has fitted to its labels gives no figure. */
  public static String learnedFromLabels(String filter) {
    return filter
        + " has used the labels of every row of this table, so a test on any of them would be"
        + " flattered, even on noise. "
        + REFIT;
  }

  static List<Leak> of(Pipeline pipeline, SplitRule rule) {
    Pipeline shared = pipeline.beforeSplit(rule);
    Set<Leak> leaks = new LinkedHashSet<>();
    if (rule.grouping() == Grouping.NONE && shared.windows().isPresent()) {
      leaks.add(SHUFFLED_WINDOWS);
    } else {
      shared.steps().forEach(step -> beforeSplit(step).ifPresent(leaks::add));
    }
    if (shared.steps().stream().anyMatch(SplitTrials.class::isInstance)
        && List.of("row", Ids.TRIAL, Ids.REPETITION).contains(rule.unit())) {
      leaks.add(ONE_RECORDING);
    }
    List<Filter> steps = new ArrayList<>(pipeline.steps());
    if (pipeline.learner() instanceof FilteredClassifier filtered) {
      steps.addAll(Pipeline.of(filtered.getFilter()).steps());
    } else if (pipeline.learner() instanceof PipelineHolder holder) {
      steps.addAll(holder.pipeline().steps());
    }
    if (steps.stream()
        .anyMatch(step -> step instanceof EmgFilter own && own.adaptsToNew(rule.unit()))) {
      leaks.add(new Leak("uses the test " + rule.unit() + "'s unlabelled signal", ""));
    }
    return List.copyOf(leaks);
  }

  private static Optional<Leak> beforeSplit(Filter step) {
    String name = Pipeline.name(step);
    StepKind kind = StepKind.of(step);
    if (kind.isFitted()) {
      return Optional.of(
          new Leak(
              "not leak-free, as " + name + " learns from the test rows",
              name
                  + " learns from the test rows too, as it comes before the step that cuts the rows"
                  + " to be split. The accuracy is not leak-free. Move it behind that step."));
    } else if (kind == StepKind.UNKNOWN) {
      return Optional.of(
          new Leak(
              "not known to be leak-free, as " + name + " comes before the split",
              name
                  + " comes before the split, and is not known to be safe there. If it learns from"
                  + " the rows or reads their classes, the accuracy is not leak-free: put it in a"
                  + " FilteredClassifier, which fits it on each training set."));
    } else if (step instanceof EmgFilter own && own.usesLabels()) {
      return Optional.of(
          new Leak(
              "not leak-free, as " + name + " uses labelled trials of the test data",
              name
                  + " draws on labelled trials before the split, those of test subjects and"
                  + " sessions too. The accuracy assumes such trials from every user, and is not"
                  + " leak-free for their class: report it apart."));
    }
    return Optional.empty();
  }

  /** Whether it lies in the split, and so holds for any learner. */
  public boolean isOfSplit() {
    return equals(SHUFFLED_WINDOWS) || equals(ONE_RECORDING);
  }

  /** The marks of some leaks, for one cell of a table. */
  public static String marks(List<Leak> leaks) {
    return leaks.stream().map(Leak::mark).collect(Collectors.joining("; "));
  }

  /** The mark as a sentence of its own. */
  public String sentence() {
    return mark.substring(0, 1).toUpperCase(Locale.ROOT) + mark.substring(1) + ".";
  }
}
