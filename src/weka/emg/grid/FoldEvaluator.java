package weka.emg.grid;

import emg.EmgException;
import emg.evaluation.ConfusionMatrix;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import weka.classifiers.AbstractClassifier;
import weka.classifiers.Classifier;
import weka.classifiers.emg.FeedForwardNetwork;
import weka.classifiers.emg.OneVsAllSvm;
import weka.classifiers.emg.PseudoLinearLDA;
import weka.classifiers.lazy.IBk;
import weka.core.Instances;
import weka.core.Summarizable;
import weka.core.neighboursearch.DenseNNSearch;
import weka.emg.Failures;
import weka.emg.TrialTable;
import weka.emg.evaluation.Measures;

/**
 * Trains and tests one learner on folds, from any thread. It gives the row of Weka's
 * ClassifierSplitEvaluator, and what reports need beyond that.
 */
final class FoldEvaluator {
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();
  private static final List<String> SIZES =
      List.of("Serialized_Model_Size", "Serialized_Train_Set_Size", "Serialized_Test_Set_Size");

  /** Weka copies a classifier by serialising it, which takes longer than a small fold. */
  private static final int FEW_ROWS = 1000;

  private final Classifier template;

  /** Copies whose next training is known to leave nothing of their last. */
  private final Queue<Classifier> idle = new ConcurrentLinkedQueue<>();

  /** What one fold gave. Training is null unless the classifier is a network. */
  record Fold(Measures measures, ConfusionMatrix confusion, Outcome.Training training) {}

  /** When a step began, in milliseconds and in this thread's nanoseconds of processor time. */
  private record Start(long clock, long processor) {
    static Start now() {
      return new Start(
          System.currentTimeMillis(),
          THREADS.isCurrentThreadCpuTimeSupported() ? THREADS.getCurrentThreadUserTime() : -1);
    }

    /** Notes the times of the step. */
    void end(String step, Map<String, Object> values) {
      Start now = now();
      values.put("Elapsed_Time_" + step, (now.clock - clock) / 1e3);
      if (processor >= 0) {
        values.put("UserCPU_Time_" + step, (now.processor - processor) / 1e9);
        values.put("UserCPU_Time_millis_" + step, (now.processor - processor) / 1e6);
      }
    }
  }

  FoldEvaluator(Classifier template) {
    this.template = template;
  }

  Fold evaluate(Instances training, Instances test) {
    try {
      if (!training.classAttribute().isNominal()) {
        throw new EmgException("Class attribute is not nominal!");
      }
      Classifier classifier = untrained(training, test);
      Fold fold = evaluate(classifier, training, test);
      if (training.size() <= FEW_ROWS && forgets(classifier)) {
        idle.add(classifier);
      }
      return fold;
    } catch (Exception e) {
      throw new EmgException(Failures.reason(e));
    }
  }

  private static Fold evaluate(Classifier classifier, Instances training, Instances test)
      throws Exception {
    FoldScores scores = new FoldScores(training);
    Map<String, Object> values = new HashMap<>(128);
    Start start = Start.now();
    classifier.buildClassifier(training);
    start.end("training", values);
    start = Start.now();
    scores.evaluateModel(classifier, test);
    start.end("testing", values);

    scores.addTo(values);
    values.put(Measures.TRAINED, (double) training.size());
    SIZES.forEach(undetermined -> values.put(undetermined, -1.0));
    if (classifier instanceof Summarizable model) {
      values.put("Summary", model.toSummaryString());
    }
    List<String> classes = TrialTable.movements(training);
    return new Fold(
        Measures.known(values),
        new ConfusionMatrix(classes, scores.confusionMatrix()),
        classifier instanceof FeedForwardNetwork network
            ? new Outcome.Training(
                new ConfusionMatrix(classes, network.trainingConfusion()),
                new ConfusionMatrix(classes, network.validationConfusion()),
                network.trainingCurve())
            : null);
  }

  private Classifier untrained(Instances training, Instances test) throws Exception {
    if (QuickBayes.standsFor(template, training, test)) {
      return new QuickBayes();
    }
    Classifier used = idle.poll();
    return used == null ? AbstractClassifier.makeCopy(template) : used;
  }

  private static boolean forgets(Classifier classifier) {
    Class<?> type = classifier.getClass();
    return type == PseudoLinearLDA.class
        || type == OneVsAllSvm.class
        || type == IBk.class
            && ((IBk) classifier).getNearestNeighbourSearchAlgorithm() instanceof DenseNNSearch
            && !((IBk) classifier).getCrossValidate();
  }
}
