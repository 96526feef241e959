package weka.classifiers.emg;

import emg.Text;
import emg.learn.Examples;
import emg.learn.KernelRegression;
import emg.learn.KernelRegression.Settings;
import weka.core.Capabilities;
import weka.core.Capabilities.Capability;
import weka.core.Instances;
import weka.core.OptionMetadata;
import weka.emg.FeatureEncoding;
import weka.emg.Options;
import weka.emg.pipeline.JointRegressor;

/** Ridge regression with a Gaussian kernel, for classes and for numbers. */
public class KernelRidge extends FeatureClassifier<KernelRegression> implements JointRegressor {
  private static final long serialVersionUID = 1L;

  /** Kernel values have seven digits, which a smaller ridge would turn into noise. */
  private static final double LEAST_RIDGE = 1e-4;

  private static final double MOST_SHARPNESS = 1000;

  /** Their kernel matrix takes 400 MB. */
  private static final int MOST_ROWS = 10_000;

  private double sharpness = Settings.CLASSES.sharpness();
  private double ridge = Settings.CLASSES.ridge();
  private int maxRows = Settings.CLASSES.mostRows();

  @Override
  public String globalInfo() {
    return "Ridge regression with the kernel exp(-g d^2 / m), where d is the distance between"
        + " standardised rows, m the median of d^2, and g the sharpness. It predicts a"
        + " number, or a class by way of a 0/1 target for each. The defaults suit classes;"
        + " for joint angles try -sharpness 4 -ridge 0.3.\n\n"
        + NEEDS;
  }

  @Override
  public Capabilities getCapabilities() {
    Capabilities capabilities = super.getCapabilities();
    capabilities.enable(Capability.NUMERIC_CLASS);
    capabilities.enable(Capability.DATE_CLASS);
    return capabilities;
  }

  @Override
  public void checkOptions() {
    super.checkOptions();
    Options.require(
        sharpness > 0 && sharpness <= MOST_SHARPNESS,
        "-sharpness",
        sharpness,
        "a number above 0, up to 1000");
    Options.require(
        ridge >= LEAST_RIDGE && Double.isFinite(ridge), "-ridge", ridge, "0.0001 or more");
    Options.require(
        maxRows >= 2 && maxRows <= MOST_ROWS, "-max-rows", maxRows, "2 to " + MOST_ROWS);
  }

  private Settings settings() {
    return new Settings(sharpness, ridge, maxRows);
  }

  @Override
  public KernelRegression fit(double[][] rows, double[] weights, double[][] targets) {
    checkOptions();
    return KernelRegression.fit(rows, weights, targets, settings());
  }

  @Override
  KernelRegression fit(Examples examples) {
    return KernelRegression.fit(examples, settings());
  }

  @Override
  KernelRegression fit(Examples examples, Instances table) {
    if (table.classAttribute().isNominal()) {
      return fit(examples);
    }
    double[][] targets =
        FeatureEncoding.usableRows(table).stream()
            .map(row -> new double[] {FeatureEncoding.valueOf(row, table.classIndex(), table)})
            .toArray(double[][]::new);
    return KernelRegression.fit(examples.rows(), examples.weights(), targets, settings());
  }

  @Override
  double[][] outputs(KernelRegression model, double[][] rows) {
    return encoding().hasClasses() ? model.probabilities(rows) : model.predict(rows);
  }

  @Override
  String describe(KernelRegression model) {
    return Text.format(
        "Kernel exp(-d^2 / s^2) with s = %.5g, on %s, standardised. Ridge: %s.\n",
        model.width(), Text.count(model.size(), "row"), Text.number(ridge));
  }

  public double getSharpness() {
    return sharpness;
  }

  @OptionMetadata(
      displayName = "sharpness",
      description =
          "How narrow the kernel is: above 0. Larger values follow the nearest rows more closely.",
      displayOrder = 1)
  public void setSharpness(double sharpness) {
    this.sharpness = sharpness;
  }

  public double getRidge() {
    return ridge;
  }

  @OptionMetadata(
      displayName = "ridge",
      description =
          "The penalty on large coefficients: 0.0001 or more. Larger values give smoother"
              + " predictions.",
      displayOrder = 2)
  public void setRidge(double ridge) {
    this.ridge = ridge;
  }

  public int getMaxRows() {
    return maxRows;
  }

  @OptionMetadata(
      displayName = "maxRows",
      description =
          "Of more training rows, so many evenly spaced ones are used. Time grows with the cube of"
              + " this.",
      displayOrder = 3)
  public void setMaxRows(int maxRows) {
    this.maxRows = maxRows;
  }
}
