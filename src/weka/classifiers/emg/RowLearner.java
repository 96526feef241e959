package weka.classifiers.emg;

import emg.EmgException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import weka.classifiers.Classifier;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Utils;
import weka.emg.AttributeRoles;
import weka.emg.Ids;
import weka.emg.TrialTable;
import weka.filters.Filter;
import weka.filters.emg.SubjectStandardize;
import weka.filters.unsupervised.attribute.Remove;

/**
 * The filters of a feature table and the classifier after them, trained. Ids stop before the
 * classifier.
 */
final class RowLearner implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Instances header;
  private final boolean hasIds;
  private final List<Filter> later;
  private final List<Filter> filters;
  private final Classifier classifier;

  private RowLearner(
      Instances header,
      boolean hasIds,
      List<Filter> later,
      List<Filter> filters,
      Classifier classifier) {
    this.header = header;
    this.hasIds = hasIds;
    this.later = later;
    this.filters = filters;
    this.classifier = classifier;
  }

  /** Trains the filters and the classifier that it is given, not copies. It changes the table. */
  static RowLearner train(Instances features, List<Filter> later, Classifier classifier)
      throws Exception {
    boolean hasIds = features.attribute(Ids.TRIAL) != null;
    while (hasIds && AttributeRoles.isAside(features.attribute(Ids.NAMES.size()), features)) {
      features.deleteAttributeAt(Ids.NAMES.size());
    }
    Instances table = WindowedSteps.fit(later, features);
    if (table.classIndex() < 0 || !table.classAttribute().equals(features.classAttribute())) {
      throw new EmgException(
          "-F removes or changes the class. Make that change to the trial table beforehand.");
    }
    List<Filter> filters = new ArrayList<>(later);
    if (hasIds) {
      Filter dropIds = idRemover(table);
      filters.add(dropIds);
      table = WindowedSteps.fit(List.of(dropIds), table);
    }
    table.deleteWithMissingClass();
    classifier.buildClassifier(table);
    return new RowLearner(features.stringFreeStructure(), hasIds, later, filters, classifier);
  }

  private static Filter idRemover(Instances table) {
    Remove remove = new Remove();
    remove.setAttributeIndicesArray(
        IntStream.range(0, table.numAttributes())
            .filter(j -> Ids.NAMES.contains(table.attribute(j).name()))
            .toArray());
    return remove;
  }

  List<String> movements() {
    return TrialTable.movements(header);
  }

  int featureCount() {
    return header.numAttributes() - firstFeature() - 1;
  }

  /** Whether a row cannot be classified without its subject. */
  boolean needsSubject() {
    return later.stream().anyMatch(SubjectStandardize.class::isInstance);
  }

  /** The name and options of each step. */
  List<String> steps() {
    List<String> steps = new ArrayList<>();
    later.forEach(filter -> steps.add(WindowedSteps.describe(filter)));
    steps.add(WindowedSteps.describe(classifier));
    return steps;
  }

  /**
   * The probability of each movement, or zeros if a filter drops the row. Weka's filters hold
   * state, so one thread is let in at a time.
   *
   * @param subject null if unknown. The other ids are left out, since filters would collect them.
   */
  synchronized double[] probabilities(double[] features, String subject) throws Exception {
    Instance row = row(features, subject);
    for (Filter filter : filters) {
      if (!filter.input(row)) {
        filter.batchFinished();
      }
      row = filter.output();
      if (row == null) {
        return new double[header.numClasses()];
      }
    }
    return classifier.distributionForInstance(row);
  }

  private Instance row(double[] features, String subject) {
    double[] values = new double[header.numAttributes()];
    Arrays.fill(values, Utils.missingValue());
    System.arraycopy(features, 0, values, firstFeature(), features.length);
    if (hasIds && subject != null) {
      Attribute attribute = header.attribute(Ids.SUBJECT);
      attribute.setStringValue(subject);
      values[attribute.index()] = 0;
    }
    Instance row = new DenseInstance(1, values);
    row.setDataset(header);
    return row;
  }

  private int firstFeature() {
    return hasIds ? Ids.NAMES.size() : 0;
  }

  @Override
  public String toString() {
    return classifier.toString();
  }
}
