package weka.filters.emg;

import emg.feature.Extractor;
import emg.feature.RobustExtractor;
import weka.core.OptionMetadata;

/** The features of the pipeline that EmgTrain trains and calibrates. */
public class RobustFeatures extends FeatureFilter {
  private static final long serialVersionUID = 1L;

  private boolean signed;

  @Override
  public String globalInfo() {
    return "Turns EMG trials into the features that EmgTrain uses, with a row for each trial or"
        + " window. They suit LdaKernelRidge, and windows of about 250ms.\n\n"
        + "They are the matrix logarithms of the channel covariance of the signal and of its"
        + " differences, and for each channel the logarithms of MAV, WL, the power in six"
        + " bands, and three ratios of shape: 160 features for 8 channels, 448 for 16."
        + " Swapping the two leads of an electrode changes none of them, unless signed is"
        + " on. They are logarithms already, and -log leaves them as they are.";
  }

  @Override
  protected Extractor plainExtractor() {
    return new RobustExtractor(signed);
  }

  public boolean getSigned() {
    return signed;
  }

  @OptionMetadata(
      displayName = "signed",
      description =
          "Keeps the signs of the covariances between channels. That gains a little, but swapped"
              + " leads then spoil a model.",
      displayOrder = 1)
  public void setSigned(boolean signed) {
    this.signed = signed;
  }
}
