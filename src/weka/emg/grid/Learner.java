package weka.emg.grid;

import weka.classifiers.Classifier;
import weka.classifiers.emg.PseudoLinearLDA;
import weka.core.OptionMetadata;
import weka.emg.Options;
import weka.emg.Scheme;

/** A named classifier. */
public class Learner extends Scheme {
  private static final long serialVersionUID = 1L;

  private String name = "LDA";
  private Classifier classifier = new PseudoLinearLDA();
  private boolean regression;

  public static Learner of(String name, Classifier classifier) {
    Learner learner = new Learner();
    learner.name = name;
    learner.classifier = classifier;
    return learner;
  }

  public String globalInfo() {
    return "A classifier, and the name that the results give it.";
  }

  public String getName() {
    return name;
  }

  @OptionMetadata(
      displayName = "name",
      description = "What the results call this classifier.",
      commandLineParamSynopsis = "-name <text>",
      displayOrder = 1)
  public void setName(String name) {
    this.name = name;
  }

  public Classifier getClassifier() {
    return classifier;
  }

  @OptionMetadata(
      displayName = "classifier",
      description = "Any classifier. On the command line, its options follow --.",
      commandLineParamName = "W",
      commandLineParamSynopsis = "-W <classifier>",
      displayOrder = 2)
  public void setClassifier(Classifier classifier) {
    this.classifier = classifier;
  }

  public boolean getRegression() {
    return regression;
  }

  @OptionMetadata(
      displayName = "regression",
      description =
          "Estimates the loader's targets in place of the movement, and is scored by R-squared.",
      displayOrder = Options.ADVANCED)
  public void setRegression(boolean regression) {
    this.regression = regression;
  }
}
