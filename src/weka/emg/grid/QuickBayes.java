package weka.emg.grid;

import emg.learn.calibration.KernelBayes;
import weka.classifiers.AbstractClassifier;
import weka.classifiers.Classifier;
import weka.classifiers.bayes.NaiveBayes;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;

/** Gives the probabilities of Weka's NaiveBayes -K on a plain table, many times as fast. */
final class QuickBayes extends AbstractClassifier {
  private static final long serialVersionUID = 1L;

  /** Larger values could overflow, and Weka has its own ways of failing then. */
  private static final double LARGEST = 1e100;

  private transient KernelBayes model;

  /** Whether a classifier is that one, and the fold has only known numbers, without weights. */
  static boolean standsFor(Classifier classifier, Instances training, Instances test) {
    if (classifier.getClass() != NaiveBayes.class) {
      return false;
    }
    NaiveBayes bayes = (NaiveBayes) classifier;
    if (!bayes.getUseKernelEstimator()
        || bayes.getUseSupervisedDiscretization()
        || training.numClasses() < 2
        || training.classIndex() != training.numAttributes() - 1) {
      return false;
    }
    for (int j = 0; j < training.classIndex(); j++) {
      if (training.attribute(j).type() != Attribute.NUMERIC
          || training.attribute(j).weight() != 1) {
        return false;
      }
    }
    return !training.isEmpty() && isPlain(training) && isPlain(test);
  }

  @Override
  public void buildClassifier(Instances table) {
    double[][] columns = new double[table.classIndex()][];
    for (int j = 0; j < columns.length; j++) {
      columns[j] = table.attributeToDoubleArray(j);
    }
    int[] labels = new int[table.size()];
    for (int i = 0; i < labels.length; i++) {
      labels[i] = (int) table.get(i).classValue();
    }
    model = new KernelBayes(columns, labels, table.numClasses());
  }

  @Override
  public double[] distributionForInstance(Instance row) {
    return model.probabilities(row.toDoubleArray());
  }

  private static boolean isPlain(Instances table) {
    for (Instance row : table) {
      for (int j = 0; j < row.numAttributes(); j++) {
        if (Double.isNaN(row.value(j)) || Math.abs(row.value(j)) > LARGEST || row.weight() != 1) {
          return false;
        }
      }
    }
    return true;
  }
}
