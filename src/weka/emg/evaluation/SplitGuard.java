package weka.emg.evaluation;

import emg.EmgException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import weka.classifiers.evaluation.AbstractEvaluationMetric;
import weka.classifiers.evaluation.Evaluation;
import weka.classifiers.evaluation.StandardEvaluationMetric;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Utils;
import weka.emg.Ids;
import weka.emg.Provenance;
import weka.emg.TrialTable;
import weka.emg.pipeline.Leak;

/**
 * Stops Weka's own evaluation where it would give a flattered accuracy on one of our tables. It is
 * registered as an evaluation metric, which is the only part of a package that every window and
 * command of Weka's calls. It measures nothing, and leaves all other tables alone.
 */
public final class SplitGuard extends AbstractEvaluationMetric implements StandardEvaluationMetric {
  private static final long serialVersionUID = 1L;
  private static final String GROUPED =
      "In the Experimenter's Advanced mode, choose GroupedResultProducer as the result generator."
          + " In KnowledgeFlow, make the folds with GroupedFoldMaker. By command, run weka.Run"
          + " .EmgEvaluate -data TABLE -W CLASSIFIER.";

  /** What to do with a table of windows that has its ids. */
  public static final String WITH_IDS =
      "Weka's own evaluation shuffles rows, and would test on near copies of its training windows."
          + " Hold out whole trials instead. "
          + GROUPED
          + " To test on another recording, extract the features with -drop-ids.";

  /** The test set that was judged last. */
  private transient Instances judged;

  /** This comes before a classifier can refuse the ids in words that name no remedy. */
  @Override
  public void setBaseEvaluation(Evaluation evaluation) {
    super.setBaseEvaluation(evaluation);
    Instances header = evaluation.getHeader();
    if (Provenance.mustNotBeShuffled(header)
        && header.attribute(Ids.TRIAL) != null
        && !TrialTable.matches(header)) {
      throw new EmgException("This is a table of windows. " + WITH_IDS);
    }
  }

  @Override
  public void updateStatsForClassifier(double[] distribution, Instance row) {
    Instances test = row.dataset();
    boolean isNew = test != judged;
    judged = test;
    if (!isNew || !isPartOfTrainingTable(test)) {
      return;
    }
    if (Provenance.mustNotBeShuffled(test)) {
      throw new EmgException(
          "The rows of this table are windows, and Weka has shuffled them: it tests on near copies"
              + " of its training rows. Extract the features again from the uncut trials, with a"
              + " window, and keep the ids. "
              + GROUPED
              + " To shuffle all the same, as some papers do, extract them with -drop-ids.");
    }
    boolean isOurs =
        TrialTable.matches(test)
            || Provenance.isOfWholeTrials(test)
            || Provenance.isOfWindows(test);
    if (isOurs
        && Arrays.stream(m_baseEvaluation.getClassPriors()).filter(prior -> prior > 1).count()
            == 1) {
      throw new EmgException(
          "Only one movement is trained on, so an accuracy would mean nothing. Open recordings of"
              + " another too.");
    }
    Provenance.fittedBy(test, true)
        .ifPresent(
            filter -> {
              throw new EmgException(Leak.learnedFromLabels(filter));
            });
  }

  /**
   * Whether a test set was divided off the table that is trained on. A test on the training set has
   * as many rows as that, and one on another table has another name.
   */
  private boolean isPartOfTrainingTable(Instances test) {
    if (test == null
        || test.isEmpty()
        || Provenance.isChecked(test)
        || !test.relationName().equals(m_baseEvaluation.getHeader().relationName())) {
      return false;
    }
    // Weka starts each class's prior at 1.
    double[] own = new double[test.numClasses()];
    Arrays.fill(own, 1);
    test.stream()
        .filter(row -> !row.classIsMissing())
        .forEach(row -> own[(int) row.classValue()] += row.weight());
    double[] trained = m_baseEvaluation.getClassPriors();
    return IntStream.range(0, own.length).anyMatch(k -> !Utils.eq(own[k], trained[k]));
  }

  @Override
  public void updateStatsForPredictor(double value, Instance row) {}

  /** It has no column, so a saved experiment does not hold it. */
  @Override
  public boolean appliesToNominalClass() {
    return false;
  }

  @Override
  public boolean appliesToNumericClass() {
    return false;
  }

  @Override
  public String getMetricName() {
    return "EMG split check";
  }

  @Override
  public String getMetricDescription() {
    return "Refuses a split of EMG features that would leak.";
  }

  @Override
  public List<String> getStatisticNames() {
    return List.of();
  }

  @Override
  public double getStatistic(String name) {
    return Utils.missingValue();
  }

  @Override
  public String toSummaryString() {
    return "";
  }
}
