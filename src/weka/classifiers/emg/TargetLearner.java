package weka.classifiers.emg;

import emg.EmgException;
import emg.Parallel;
import emg.learn.KernelRegression;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import weka.classifiers.AbstractClassifier;
import weka.classifiers.Classifier;
import weka.classifiers.meta.FilteredClassifier;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Utils;
import weka.emg.Failures;
import weka.emg.TrialTable;
import weka.filters.Filter;
import weka.filters.MultiFilter;

/**
 * Trained regressors from a row of features to every target.
 *
 * @param kernel learns all targets at once; null if each has a regressor of its own
 * @param header of their rows
 */
record TargetLearner(KernelRegression kernel, List<Classifier> regressors, Instances header)
    implements Serializable {
  private static final long serialVersionUID = 1L;

  /** What is learned from: a row of features and one of targets for each window. */
  record Sample(List<String> features, double[][] rows, double[] weights, double[][] targets) {}

  /** Trains copies of a regressor, behind any filters of features. */
  static TargetLearner train(Sample sample, List<Filter> later, Classifier regressor)
      throws Exception {
    if (later.isEmpty() && regressor.getClass() == KernelRidge.class) {
      KernelRidge ridge = (KernelRidge) regressor;
      ridge.checkOptions();
      return new TargetLearner(
          KernelRegression.fit(sample.rows, sample.weights, sample.targets, ridge.settings()),
          List.of(),
          null);
    }
    ArrayList<Attribute> attributes = new ArrayList<>();
    sample.features.forEach(name -> attributes.add(new Attribute(name)));
    attributes.add(new Attribute(TrialTable.TARGETS));
    Instances header = new Instances("windows", attributes, 0);
    header.setClassIndex(attributes.size() - 1);
    List<Classifier> trained = new ArrayList<>();
    for (int k = 0; k < sample.targets[0].length; k++) {
      Parallel.stopIfInterrupted();
      Instances table = new Instances(header, sample.rows.length);
      for (int i = 0; i < sample.rows.length; i++) {
        table.add(row(sample.rows[i], sample.targets[i][k], sample.weights[i]));
      }
      Classifier own = AbstractClassifier.makeCopy(behind(later, regressor));
      own.buildClassifier(table);
      trained.add(own);
    }
    return new TargetLearner(null, trained, header);
  }

  private static Classifier behind(List<Filter> filters, Classifier regressor) {
    if (filters.isEmpty()) {
      return regressor;
    }
    MultiFilter chain = new MultiFilter();
    chain.setFilters(filters.toArray(Filter[]::new));
    FilteredClassifier filtered = new FilteredClassifier();
    filtered.setFilter(chain);
    filtered.setClassifier(regressor);
    return filtered;
  }

  /** Each target's value for each row. */
  double[][] predict(double[]... rows) {
    return kernel != null
        ? kernel.predict(rows)
        : Arrays.stream(rows).map(this::oneByOne).toArray(double[][]::new);
  }

  /** Weka's filters hold state, so one thread is let in at a time. */
  private synchronized double[] oneByOne(double[] features) {
    Instance row = row(features, Utils.missingValue(), 1);
    row.setDataset(header);
    double[] values = new double[regressors.size()];
    for (int k = 0; k < values.length; k++) {
      try {
        values[k] = regressors.get(k).classifyInstance(row);
      } catch (Exception e) {
        throw new EmgException("the regressor could not predict: " + Failures.reason(e));
      }
      if (!Double.isFinite(values[k])) {
        throw new EmgException(
            "the regressor gave no number for a window. Choose another with -W.");
      }
    }
    return values;
  }

  private static Instance row(double[] features, double target, double weight) {
    double[] values = Arrays.copyOf(features, features.length + 1);
    values[features.length] = target;
    return new DenseInstance(weight, values);
  }
}
