package weka.emg.pipeline;

import emg.evaluation.Grouping;
import emg.evaluation.SplitRule;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import weka.classifiers.meta.FilteredClassifier;
import weka.filters.Filter;
import weka.filters.emg.EmgFilter;

/**
 * A reason why a score may not be quoted as it stands.
 *
 * @param mark a phrase that goes wherever the score does
 * @param advice what it means and what to do; empty if the mark says all
 */
public record Leak(String mark, String advice) {
  /** Windows of one trial land on both sides of the split. */
  public static final Leak SHUFFLED_WINDOWS =
      new Leak(
          "not leak-free, as windows are shuffled",
          "shuffling rows puts windows of one trial on both sides of the split, so that accuracy is"
              + " not leak-free. Hold out trials, repetitions, sessions or subjects to learn how a"
              + " model does on new signal.");

  static List<Leak> of(Pipeline pipeline, SplitRule rule) {
    Pipeline shared = pipeline.beforeSplit(rule);
    Set<Leak> leaks = new LinkedHashSet<>();
    if (rule.grouping() == Grouping.NONE && shared.windows().isPresent()) {
      leaks.add(SHUFFLED_WINDOWS);
    } else {
      shared.steps().forEach(step -> beforeSplit(step).ifPresent(leaks::add));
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

  /** The mark as a sentence of its own. */
  public String sentence() {
    return mark.substring(0, 1).toUpperCase(Locale.ROOT) + mark.substring(1) + ".";
  }
}
