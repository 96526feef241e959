package weka.filters.emg;

import emg.EmgException;
import emg.Text;
import emg.Warnings;
import emg.learn.Standardizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import weka.core.Attribute;
import weka.core.Capabilities;
import weka.core.Capabilities.Capability;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.OptionMetadata;
import weka.emg.AttributeRoles;
import weka.emg.FeatureEncoding;
import weka.emg.Ids;
import weka.emg.Options;
import weka.filters.UnsupervisedFilter;

/**
 * Standardises each subject's features on that subject's own rows, without reading the class.
 *
 * <p>Subjects of the first batch keep their statistics. A new subject is standardised on their rows
 * in the batch at hand and then forgotten, so a result never depends on earlier test batches.
 */
public class SubjectStandardize extends FeatureTableFilter implements UnsupervisedFilter {
  private static final long serialVersionUID = 1L;

  private int minRows = 10;

  /** The numeric features among the attributes. */
  private int[] columns;

  private HashMap<String, Standardizer> known;

  @Override
  public String globalInfo() {
    return "Gives each subject's features mean 0 and standard deviation 1 on that subject's own"
        + " rows, which removes much of the difference between people. It never reads the"
        + " class. It needs the subject attribute: turn on keepIds in the feature"
        + " filter.\n\n"
        + "Subjects of the first batch keep their statistics. A new subject needs a whole"
        + " batch of rows that covers the movements evenly, so an accuracy measured this way"
        + " assumes such unlabelled rows from every new user.";
  }

  @Override
  public Capabilities getCapabilities() {
    Capabilities capabilities = super.getCapabilities();
    capabilities.enableAllClasses();
    capabilities.enable(Capability.NO_CLASS);
    return capabilities;
  }

  @Override
  public boolean adaptsToNew(String id) {
    return id.equals(Ids.SUBJECT);
  }

  /** No row is ever removed, but this makes FilteredClassifier end the batch and hear why. */
  @Override
  public boolean mayRemoveInstanceAfterFirstBatchDone() {
    return true;
  }

  @Override
  public void checkOptions() {
    Options.require(minRows >= 2, "-min-rows", minRows, "2 or more");
  }

  public int getMinRows() {
    return minRows;
  }

  @OptionMetadata(
      displayName = "minRows",
      description = "The fewest rows on which a subject may be standardised: 2 or more.",
      displayOrder = 1)
  public void setMinRows(int minRows) {
    this.minRows = minRows;
  }

  @Override
  Instances outputFormat(Instances input) {
    Attribute subject = input.attribute(Ids.SUBJECT);
    if (subject == null) {
      throw new EmgException(
          "the table has no attribute 'subject'. Give the feature filter the option -keep-ids.");
    }
    if (subject.index() == input.classIndex()) {
      throw new EmgException("the class is 'subject'. Choose the movement as the class.");
    }
    columns =
        AttributeRoles.features(input).stream()
            .filter(Attribute::isNumeric)
            .mapToInt(Attribute::index)
            .toArray();
    return input;
  }

  @Override
  void fit(Instances rows) {
    known = new HashMap<>();
    known.putAll(fitNewSubjects(rows));
  }

  @Override
  boolean needsItsBatch(Instance row) {
    return !known.containsKey(subjectOf(row));
  }

  @Override
  void process(List<Instance> rows) {
    Map<String, Standardizer> newcomers = fitNewSubjects(rows);
    if (!newcomers.isEmpty()) {
      Warnings.warn(
          "%s: the subjects %s were not in the first batch, and are standardised on their rows"
              + " in this one. That is sound only if those rows cover the movements evenly.",
          name(), newcomers.keySet());
    }
    List<double[]> scaled = new ArrayList<>();
    for (Instance row : rows) {
      String subject = subjectOf(row);
      scaled.add(known.getOrDefault(subject, newcomers.get(subject)).apply(numbers(row)));
    }
    for (int i = 0; i < rows.size(); i++) {
      Instance row = rows.get(i);
      double[] values = new double[row.numAttributes()];
      Arrays.setAll(values, j -> passedOn(row, j, j));
      for (int k = 0; k < columns.length; k++) {
        values[columns[k]] = scaled.get(i)[k];
      }
      push(row, values);
    }
  }

  private Map<String, Standardizer> fitNewSubjects(List<Instance> rows) {
    Map<String, List<Instance>> bySubject = new LinkedHashMap<>();
    for (Instance row : rows) {
      if (needsItsBatch(row)) {
        bySubject.computeIfAbsent(subjectOf(row), subject -> new ArrayList<>()).add(row);
      }
    }
    Map<String, Standardizer> fitted = new LinkedHashMap<>();
    bySubject.forEach((subject, own) -> fitted.put(subject, fitSubject(subject, own)));
    return fitted;
  }

  private Standardizer fitSubject(String subject, List<Instance> own) {
    List<Instance> rows = own.stream().filter(row -> FeatureEncoding.weightOf(row) > 0).toList();
    if (rows.size() < minRows) {
      throw new EmgException(
          "subject '%s' has %s in this batch, and standardising needs %d (-min-rows). %s",
          subject,
          Text.count(rows.size(), "row"),
          minRows,
          isFirstBatchDone()
              ? "The subject is new: pass all their rows as one batch, or filter the whole"
                  + " table before training and testing."
              : "Add rows, for example with -window in the feature filter, or remove the"
                  + " subject.");
    }
    return Standardizer.fit(
        rows.stream().map(this::numbers).toArray(double[][]::new),
        rows.stream().mapToDouble(Instance::weight).toArray());
  }

  private double[] numbers(Instance row) {
    Instances header = getInputFormat();
    return Arrays.stream(columns)
        .mapToDouble(j -> FeatureEncoding.valueOf(row, j, header))
        .toArray();
  }

  private String subjectOf(Instance row) {
    String subject = Ids.text(row, row.dataset().attribute(Ids.SUBJECT));
    if (subject == null) {
      throw new EmgException(
          "a row has no subject. Take subjects from the file names with the loader's -pattern. For"
              + " the recordings of one person, use Weka's Standardize instead.");
    }
    return subject;
  }
}
