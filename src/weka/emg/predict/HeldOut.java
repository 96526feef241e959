package weka.emg.predict;

import emg.EmgException;
import emg.Parallel;
import emg.Text;
import emg.evaluation.Grouping;
import emg.evaluation.Split;
import emg.evaluation.SplitRule;
import emg.signal.TrialId;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import weka.classifiers.emg.LdaKernelRidge;
import weka.classifiers.emg.WindowedClassifier;
import weka.core.Instances;
import weka.core.Utils;
import weka.emg.AttributeRoles;
import weka.emg.Ids;
import weka.emg.Risk;
import weka.emg.evaluation.SharedFilter;
import weka.emg.evaluation.StepKind;
import weka.filters.Filter;
import weka.filters.emg.FeatureFilter;

/** The accuracy of the uncalibrated pipeline on whole groups of trials that it has not seen. */
final class HeldOut {
  private static final int MOST_FOLDS = 4;

  private final Instances features;
  private final List<TrialId> ids;
  private final int[] classes;

  private HeldOut(Instances table) {
    ids = table.stream().map(Ids::read).toList();
    classes = table.stream().mapToInt(row -> (int) row.classValue()).toArray();
    features = table;
    for (int j = table.numAttributes() - 1; j >= 0; j--) {
      if (AttributeRoles.isAside(table.attribute(j), table)) {
        features.deleteAttributeAt(j);
      }
    }
  }

  /** A line for the strictest split within subjects that the trials allow, and one for subjects. */
  static List<String> lines(WindowedClassifier pipeline, Instances trials) throws Exception {
    List<Filter> steps = SharedFilter.steps(Filter.makeCopy(pipeline.getFilter()));
    if (steps.stream().anyMatch(step -> StepKind.of(step).isFitted())) {
      return List.of(
          "no held-out accuracy, since a -filter learns from the trials. The Experimenter can give"
              + " one.");
    }
    ((FeatureFilter) steps.get(steps.size() - 1)).setKeepIds(true);
    HeldOut table = new HeldOut(SharedFilter.apply(steps, trials));
    List<String> lines =
        Stream.concat(
                Stream.of(Grouping.SESSION, Grouping.REPETITION, Grouping.TRIAL)
                    .filter(table::allows)
                    .limit(1),
                Stream.of(Grouping.SUBJECT).filter(table::allows))
            .map(table::line)
            .toList();
    return lines.isEmpty()
        ? List.of(
            "no held-out accuracy, since a movement has only one trial. Record each at least"
                + " twice.")
        : lines;
  }

  /** Whether every row has a group, and every class lies in two. */
  private boolean allows(Grouping grouping) {
    Map<Integer, Set<String>> groups = new HashMap<>();
    for (int i = 0; i < classes.length; i++) {
      groups.computeIfAbsent(classes[i], unseen -> new HashSet<>()).add(grouping.of(ids.get(i)));
    }
    return !groups.isEmpty()
        && groups.values().stream().allMatch(names -> names.size() > 1 && !names.contains(null));
  }

  private String line(Grouping grouping) {
    long groups = ids.stream().map(grouping::of).distinct().count();
    SplitRule rule =
        SplitRule.folds(
            grouping, groups > MOST_FOLDS ? MOST_FOLDS : SplitRule.LEAVE_ONE_OUT, false);
    List<Split> splits = rule.apply(ids, classes, 1).list();
    int right =
        Parallel.map(splits.size(), Parallel.ALL_CORES, s -> right(splits.get(s))).stream()
            .mapToInt(n -> n)
            .sum();
    boolean isOneSubject = ids.stream().map(TrialId::subject).distinct().count() == 1;
    return Text.format(
        "held-out accuracy without calibration: %.1f%% of %s (%s).",
        100.0 * right / classes.length,
        Text.count(classes.length, "window"),
        isOneSubject || grouping == Grouping.SUBJECT
            ? rule.describe().replace(", subjects pooled", "")
            : rule.describe());
  }

  private int right(Split split) {
    LdaKernelRidge learner = new LdaKernelRidge();
    Instances training = rows(split.training());
    try {
      Risk.handled(
          () -> {
            learner.buildClassifier(training);
            return learner;
          },
          Risk.CLASSES);
    } catch (RuntimeException e) {
      throw e;
    } catch (Exception e) {
      throw new EmgException("the classifier could not be trained: " + e.getMessage());
    }
    Instances test = rows(split.test());
    double[][] votes = learner.distributionsForInstances(test);
    return (int)
        IntStream.range(0, votes.length)
            .filter(i -> Utils.maxIndex(votes[i]) == (int) test.get(i).classValue())
            .count();
  }

  /** In the table's order, as the saved model has them. */
  private Instances rows(int[] indices) {
    Instances rows = new Instances(features, indices.length);
    IntStream.of(indices).sorted().forEach(i -> rows.add(features.get(i)));
    return rows;
  }
}
