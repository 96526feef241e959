package weka.classifiers.emg;

import emg.EmgException;
import emg.Parallel;
import emg.Text;
import emg.learn.Examples;
import emg.learn.Model;
import java.util.Collections;
import java.util.List;
import weka.core.Capabilities;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.WeightedInstancesHandler;
import weka.emg.AttributeRoles;
import weka.emg.FeatureCapabilities;
import weka.emg.FeatureEncoding;
import weka.emg.Options;

/**
 * A classifier of feature tables that leaves the learning to a {@link Model} on plain arrays.
 *
 * @param <M> the trained model
 */
public abstract class FeatureClassifier<M extends Model> extends EmgClassifier
    implements WeightedInstancesHandler {
  private static final long serialVersionUID = 1L;

  /** The end of each classifier's help text. */
  static final String NEEDS =
      "It takes a feature table without ids. For recordings, apply a feature filter first or use"
          + " WindowedClassifier.";

  private static final int ROWS_AT_ONCE = 64;
  private static final int MAX_DECIMAL_PLACES = 17;

  private FeatureEncoding encoding;
  private M model;
  private int trainingRows;

  abstract M fit(Examples examples);

  /** For a learner that needs more of the table than its examples. */
  M fit(Examples examples, Instances table) {
    return fit(examples);
  }

  /** How many rows the model is said to have been trained on. */
  int rowsBehind(Examples examples) {
    return examples.size();
  }

  /** What Weka gets for each row: the probabilities, or the one value of a numeric class. */
  double[][] outputs(M trained, double[][] rows) {
    return trained.probabilities(rows);
  }

  /** The model's text below the heading. */
  abstract String describe(M trained);

  @Override
  public void checkOptions() {
    int places = getNumDecimalPlaces();
    boolean isValid = places >= 0 && places <= MAX_DECIMAL_PLACES;
    Options.require(isValid, "-num-decimal-places", places, "0 to " + MAX_DECIMAL_PLACES);
    if (!getBatchSize().matches("[1-9]\\d{0,8}")) {
      throw new EmgException(
          "-batch-size '" + getBatchSize() + "' is not valid. Use a whole number of 1 or more.");
    }
  }

  @Override
  public Capabilities getCapabilities() {
    return new FeatureCapabilities(this);
  }

  @Override
  public void buildClassifier(Instances table) throws Exception {
    model = null;
    try {
      checkOptions();
      getCapabilities().testWithFail(table);
      FeatureEncoding.Fitted fitted =
          FeatureEncoding.fit(
              table,
              Collections.list(table.enumerateAttributes()).stream()
                  .filter(attribute -> !attribute.name().startsWith(AttributeRoles.TARGET))
                  .toList());
      ThinClasses.warn(name(), table, "row");
      encoding = fitted.encoding();
      trainingRows = rowsBehind(fitted.examples());
      model = fit(fitted.examples(), table);
    } catch (EmgException e) {
      throw e.in(name());
    }
  }

  @Override
  public double[] distributionForInstance(Instance row) {
    return predict(List.of(row))[0];
  }

  @Override
  public boolean implementsMoreEfficientBatchPrediction() {
    return true;
  }

  @Override
  public double[][] distributionsForInstances(Instances table) {
    double[][] distributions = new double[table.size()][];
    Parallel.forEach(
        (table.size() + ROWS_AT_ONCE - 1) / ROWS_AT_ONCE,
        Parallel.ALL_CORES,
        task -> {
          int from = task * ROWS_AT_ONCE;
          double[][] part =
              predict(table.subList(from, Math.min(table.size(), from + ROWS_AT_ONCE)));
          System.arraycopy(part, 0, distributions, from, part.length);
        });
    return distributions;
  }

  @Override
  public String toString() {
    if (model == null) {
      return name() + ": no model has been built yet.";
    }
    int classes = encoding.classNames().size();
    String aim = classes + (classes == 1 ? " class" : " classes");
    return Text.format(
            "%s\n\nTrained on %s of %s, %s.\n",
            name(),
            Text.count(trainingRows, "row"),
            Text.count(encoding.featureNames().size(), "feature"),
            encoding.hasClasses() ? "in " + aim : "to predict a number")
        + ModelText.list("Without training rows, so never predicted", encoding.absentClassNames())
        + describe(model);
  }

  final M model() {
    if (model == null) {
      throw new EmgException(name() + ": no model has been built yet. Train it first.");
    }
    return model;
  }

  final FeatureEncoding encoding() {
    return encoding;
  }

  /** A number with the chosen decimal places. */
  final String decimal(double value) {
    return Text.format("%." + getNumDecimalPlaces() + "f", value);
  }

  private double[][] predict(List<Instance> rows) {
    M trained = model();
    double[][] features = new double[rows.size()][];
    try {
      for (int i = 0; i < features.length; i++) {
        features[i] = encoding.encode(rows.get(i));
      }
    } catch (EmgException e) {
      throw e.in(name());
    }
    double[][] distributions = outputs(trained, features);
    for (int i = 0; i < distributions.length; i++) {
      distributions[i] = encoding.forAllClasses(distributions[i]);
    }
    return distributions;
  }
}
