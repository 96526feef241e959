package weka.emg.pipeline;

import emg.EmgException;
import emg.Parallel;
import emg.learn.KernelRegression;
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

/**
 * Trained regressors from a row of features to every target.
 *
 * @param kernel learns all targets at once; null if each has a regressor of its own
 * @param header of their rows
 */
public record TargetHead(
    List<String> names, KernelRegression kernel, List<Classifier> regressors, Instances header)
    implements ModelHead {
  private static final long serialVersionUID = 1L;

  /** What is learned from: a row of features and one of targets for each window. */
  record Sample(
      List<String> features,
      List<String> names,
      double[][] rows,
      double[] weights,
      double[][] targets) {}

  /** Trains copies of a regressor, behind any filters of features. */
  static TargetHead train(Sample sample, List<Filter> later, Classifier regressor)
      throws Exception {
    if (later.isEmpty() && regressor instanceof JointRegressor joint) {
      return new TargetHead(
          sample.names, joint.fit(sample.rows, sample.weights, sample.targets), List.of(), null);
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
    return new TargetHead(sample.names, null, trained, header);
  }

  private static Classifier behind(List<Filter> filters, Classifier regressor) {
    if (filters.isEmpty()) {
      return regressor;
    }

    FilteredClassifier filtered = new FilteredClassifier();
    filtered.setFilter(Pipeline.of(filters).filter());
    filtered.setClassifier(regressor);
    return filtered;
  }

  @Override
  public double[][] outputs(double[][] rows, String subject) {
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
