package weka.emg.evaluation;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import weka.classifiers.AbstractClassifier;
import weka.classifiers.Classifier;
import weka.classifiers.emg.OneVsAllSvm;
import weka.classifiers.emg.PseudoLinearLDA;
import weka.classifiers.lazy.IBk;
import weka.core.neighboursearch.DenseNNSearch;

/**
 * Copies of one learner, for folds on any thread. Weka copies by serialising, which takes longer
 * than a small fold, so a copy serves again if its next training is known to leave nothing of its
 * last.
 */
public final class LearnerCopies {
  private static final int FEW_ROWS = 1000;

  private final Classifier template;
  private final Queue<Classifier> idle = new ConcurrentLinkedQueue<>();

  public LearnerCopies(Classifier template) {
    this.template = template;
  }

  Classifier take() throws Exception {
    Classifier used = idle.poll();
    return used == null ? AbstractClassifier.makeCopy(template) : used;
  }

  /** Takes back a copy that was trained on so many rows. */
  void giveBack(Classifier used, int rows) {
    Class<?> type = used.getClass();
    boolean forgets =
        type == PseudoLinearLDA.class
            || type == OneVsAllSvm.class
            || type == IBk.class
                && ((IBk) used).getNearestNeighbourSearchAlgorithm() instanceof DenseNNSearch
                && !((IBk) used).getCrossValidate();
    if (forgets && rows <= FEW_ROWS) {
      idle.add(used);
    }
  }
}
