package weka.gui.emg.evaluate;

import emg.EmgException;
import emg.Parallel;
import emg.Text;
import emg.evaluation.ConfusionMatrix;
import emg.evaluation.Split;
import emg.evaluation.SplitRule;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import weka.classifiers.AbstractClassifier;
import weka.classifiers.Classifier;
import weka.classifiers.Evaluation;
import weka.core.Instances;
import weka.emg.Failures;
import weka.emg.Risk;
import weka.emg.TrialTable;
import weka.emg.evaluation.GroupedTable;
import weka.emg.evaluation.Stages;
import weka.filters.Filter;
import weka.gui.emg.widget.Jobs;

/** How a classifier did on rows that were held out in whole groups. */
record GroupedEvaluation(List<Fold> folds) {
  private static final int ROWS_BETWEEN_STOPS = 256;

  /**
   * One round of training and testing.
   *
   * @param subject null if subjects are pooled
   * @param heldOut the groups that were tested on
   */
  record Fold(String subject, List<String> heldOut, ConfusionMatrix matrix) {}

  /** Trains and tests a copy of a classifier on each split of a table, after a chain of filters. */
  static GroupedEvaluation of(
      Instances table,
      List<Filter> steps,
      Classifier classifier,
      SplitRule rule,
      Jobs.Progress progress)
      throws Exception {
    Stages stages = Stages.of(steps, rule);
    progress.report("Extracting features…", Double.NaN);
    GroupedTable grouped = stages.prepare(table);
    if (!grouped.header().classAttribute().isNominal()) {
      throw new EmgException(
          "The class of this table is not nominal, so it has no confusion matrix. Make the movement"
              + " its last attribute.");
    }
    List<Split> splits = split(grouped, stages);
    AtomicInteger done = new AtomicInteger();
    IntConsumer report =
        count ->
            progress.report(
                Text.format("Training and testing: %d of %d folds done", count, splits.size()),
                (double) count / splits.size());
    report.accept(0);
    return new GroupedEvaluation(
        Parallel.map(
            splits.size(),
            Parallel.ALL_CORES,
            s -> {
              Split split = splits.get(s);
              ConfusionMatrix matrix =
                  Risk.handled(
                      () -> test(classifier, stages, grouped, split), Risk.CLASSES, Risk.SAVING);
              report.accept(done.incrementAndGet());
              return new Fold(split.subject(), heldOut(grouped, split, rule), matrix);
            }));
  }

  /** The predictions of every fold together. */
  ConfusionMatrix total() {
    return folds.stream()
        .map(Fold::matrix)
        .reduce(ConfusionMatrix.EMPTY, ConfusionMatrix::plus)
        .trimmed();
  }

  private static List<Split> split(GroupedTable table, Stages stages) {
    try {
      return stages.split(table, 1).list();
    } catch (EmgException e) {
      throw new EmgException(
          "The rows cannot be split: "
              + e.getMessage().replace("use another -group", "hold out something else"));
    }
  }

  private static List<String> heldOut(GroupedTable table, Split split, SplitRule rule) {
    return Arrays.stream(split.test())
        .mapToObj(row -> rule.groupOf(table.id(row)))
        .distinct()
        .sorted(Text.NATURAL_ORDER)
        .toList();
  }

  private static ConfusionMatrix test(
      Classifier template, Stages stages, GroupedTable table, Split split) {
    try {
      Stages.Sides sides = stages.sides(table, split);
      Instances training = sides.training();
      Instances test = sides.test();
      Classifier classifier = AbstractClassifier.makeCopy(template);
      Evaluation evaluation = new Evaluation(training);
      classifier.buildClassifier(training);
      for (int first = 0; first < test.size(); first += ROWS_BETWEEN_STOPS) {
        Parallel.stopIfInterrupted();
        int count = Math.min(ROWS_BETWEEN_STOPS, test.size() - first);
        evaluation.evaluateModel(classifier, new Instances(test, first, count));
      }
      return new ConfusionMatrix(TrialTable.movements(test), evaluation.confusionMatrix());
    } catch (Exception e) {
      throw new EmgException(Failures.reason(e));
    }
  }
}
