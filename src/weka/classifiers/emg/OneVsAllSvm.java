package weka.classifiers.emg;

import emg.Text;
import emg.learn.Examples;
import emg.learn.NumberOrAuto;
import emg.learn.SupportVectorMachines;
import emg.learn.SvmTrainer;
import java.util.ArrayList;
import java.util.List;
import weka.core.OptionMetadata;
import weka.core.TechnicalInformation;
import weka.core.TechnicalInformationHandler;
import weka.emg.Options;
import weka.emg.Paper;

/** One radial-basis support vector machine for each class against the rest. */
public class OneVsAllSvm extends FeatureClassifier<SupportVectorMachines>
    implements TechnicalInformationHandler {
  private static final long serialVersionUID = 1L;

  /** Kernel values have seven digits, which larger coefficients would turn into noise. */
  private static final double MAX_COST = 1e6;

  private double cost = 100;
  private String kernelScale = NumberOrAuto.AUTO;
  private boolean standardize;

  @Override
  public String globalInfo() {
    return "One support vector machine for each class against the rest, with the kernel exp(-d^2 /"
        + " s^2) of the distance d between rows. The largest decision value wins, and the"
        + " probabilities say how clearly. Turn on standardize when features differ in unit"
        + " or size.\n\n"
        + NEEDS
        + "\n\n"
        + getTechnicalInformation();
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    return Paper.WAVELET_FAMILIES.information();
  }

  @Override
  public void checkOptions() {
    super.checkOptions();
    Options.require(cost > 0 && cost <= MAX_COST, "-C", cost, "a number above 0, up to 1000000");
    NumberOrAuto.kernelScale(kernelScale);
  }

  public double getCost() {
    return cost;
  }

  @OptionMetadata(
      displayName = "cost",
      description =
          "The penalty C for a training row on the wrong side of the margin: above 0. Smaller"
              + " values give smoother boundaries.",
      commandLineParamName = "C",
      displayOrder = 1)
  public void setCost(double cost) {
    this.cost = cost;
  }

  public String getKernelScale() {
    return kernelScale;
  }

  @OptionMetadata(
      displayName = "kernelScale",
      description =
          "The kernel's scale s: a positive number, or auto for the median distance between"
              + " training rows.",
      commandLineParamSynopsis = "-kernel-scale <number|auto>",
      displayOrder = 2)
  public void setKernelScale(String kernelScale) {
    this.kernelScale = kernelScale;
  }

  public boolean getStandardize() {
    return standardize;
  }

  @OptionMetadata(
      displayName = "standardize",
      description = "Gives each feature mean 0 and standard deviation 1 on the training rows.",
      displayOrder = 3)
  public void setStandardize(boolean standardize) {
    this.standardize = standardize;
  }

  @Override
  SupportVectorMachines fit(Examples examples) {
    return new SvmTrainer(cost, NumberOrAuto.kernelScale(kernelScale), standardize).fit(examples);
  }

  @Override
  String describe(SupportVectorMachines model) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Class against the rest", "Support vectors", "Bias"));
    List<String> classes = encoding().classNames();
    for (int c = 0; c < classes.size(); c++) {
      rows.add(
          List.of(
              classes.get(c), Text.format("%,d", model.supportVectors(c)), decimal(model.bias(c))));
    }
    return Text.format(
        "Kernel exp(-d^2 / s^2) with s = %.5g, on features %s. C = %s.\n"
            + "The machines share %s.\n\n"
            + "%s",
        model.kernelScale(),
        standardize ? "standardised" : "as they are",
        Text.number(cost),
        Text.count(model.supportVectors(), "support vector"),
        ModelText.table(rows));
  }
}
