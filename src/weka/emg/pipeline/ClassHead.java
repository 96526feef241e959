package weka.emg.pipeline;

import emg.EmgException;
import emg.Parallel;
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
import weka.emg.Provenance;
import weka.emg.TrialTable;
import weka.filters.Filter;
import weka.filters.emg.SubjectStandardize;
import weka.filters.unsupervised.attribute.Remove;

/**
 * The trained filters of a feature table, and the classifier after them. Ids stop before the
 * classifier.
 *
 * @param header of the feature table
 * @param hasIds whether that starts with the usual ids
 */
public record ClassHead(
    Instances header, boolean hasIds, List<Filter> filters, Classifier classifier)
    implements ModelHead {
  private static final long serialVersionUID = 1L;

  /** Trains the filters and the classifier that it is given, not copies. It changes the table. */
  static ClassHead train(Instances features, List<Filter> later, Classifier classifier)
      throws Exception {
    boolean hasIds = features.attribute(Ids.TRIAL) != null;
    while (hasIds && AttributeRoles.isAside(features.attribute(Ids.NAMES.size()), features)) {
      features.deleteAttributeAt(Ids.NAMES.size());
    }
    Instances table = Pipeline.fit(later, features);
    if (table.classIndex() < 0 || !table.classAttribute().equals(features.classAttribute())) {
      throw new EmgException(
          "-F removes or changes the class. Make that change to the trial table beforehand.");
    }
    List<Filter> filters = new ArrayList<>(later);
    if (hasIds) {
      Filter dropIds = idRemover(table);
      filters.add(dropIds);
      table = Pipeline.fit(List.of(dropIds), table);
    }
    Instances labelled = Provenance.checked(table, table.size());
    table.stream().filter(row -> !row.classIsMissing()).forEach(labelled::add);
    classifier.buildClassifier(labelled);
    return new ClassHead(features.stringFreeStructure(), hasIds, filters, classifier);
  }

  private static Filter idRemover(Instances table) {
    Remove remove = new Remove();
    remove.setAttributeIndicesArray(
        IntStream.range(0, table.numAttributes())
            .filter(j -> Ids.NAMES.contains(table.attribute(j).name()))
            .toArray());
    return remove;
  }

  @Override
  public List<String> names() {
    return TrialTable.movements(header);
  }

  /** Whether a row cannot be classified without its subject. */
  boolean needsSubject() {
    return filters.stream().anyMatch(SubjectStandardize.class::isInstance);
  }

  /** A row that a filter drops gets zeros. */
  @Override
  public double[][] outputs(double[][] rows, String subject) {
    double[][] outputs = new double[rows.length][];
    for (int w = 0; w < rows.length; w++) {
      Parallel.stopIfInterrupted();
      try {
        outputs[w] = probabilities(rows[w], subject);
      } catch (RuntimeException e) {
        throw e;
      } catch (Exception e) {
        throw new EmgException("the classifier could not predict: " + e.getMessage());
      }
    }
    return outputs;
  }

  /** Weka's filters hold state, so one thread is let in at a time. */
  private synchronized double[] probabilities(double[] features, String subject) throws Exception {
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

  /** The other ids than the subject are left out, since filters would collect them. */
  private Instance row(double[] features, String subject) {
    double[] values = new double[header.numAttributes()];
    Arrays.fill(values, Utils.missingValue());
    System.arraycopy(features, 0, values, hasIds ? Ids.NAMES.size() : 0, features.length);
    if (hasIds && subject != null && needsSubject()) {
      Attribute attribute = header.attribute(Ids.SUBJECT);
      attribute.setStringValue(subject);
      values[attribute.index()] = 0;
    }
    Instance row = new DenseInstance(1, values);
    row.setDataset(header);
    return row;
  }
}
