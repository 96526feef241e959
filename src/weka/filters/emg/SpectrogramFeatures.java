package weka.filters.emg;

import emg.feature.Extractor;
import emg.feature.SpectrogramExtractor;
import emg.transform.Frames;
import weka.core.OptionMetadata;
import weka.core.TechnicalInformation;
import weka.core.TechnicalInformationHandler;
import weka.emg.Paper;

/** Features of each channel's spectrogram. */
public class SpectrogramFeatures extends FeatureFilter implements TechnicalInformationHandler {
  private static final long serialVersionUID = 1L;

  private String frame = "256ms";
  private double overlap = 0.5;
  private String features = SpectrogramExtractor.ALL_FEATURES;

  @Override
  public String globalInfo() {
    return "Takes the spectrogram of each channel of EMG trials, and gives features of how its"
        + " power is spread over time and frequency, with a row for each trial or window."
        + " ch1_spec_MNF is the mean frequency of channel 1.\n\n"
        + "The features are CM (concentration), SE (spectral entropy), SSE (Shannon entropy),"
        + " ESVD (entropy of the singular values), MNF and MDF (mean and median frequency), RE"
        + " (Renyi entropy), MEAN, VAR (variance) and COV (coefficient of variation).\n\n"
        + getTechnicalInformation();
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    return Paper.SPECTROGRAM_WINDOWS.information();
  }

  @Override
  protected Extractor plainExtractor() {
    return new SpectrogramExtractor(Frames.parse(frame, overlap), features);
  }

  public String getFrame() {
    return frame;
  }

  @OptionMetadata(
      displayName = "frame",
      description =
          "The length of signal in each spectrum, such as 256ms or 512samples. A longer frame"
              + " resolves frequency better and time worse.",
      commandLineParamSynopsis = "-frame <length>",
      displayOrder = 1)
  public void setFrame(String frame) {
    this.frame = frame;
  }

  public double getOverlap() {
    return overlap;
  }

  @OptionMetadata(
      displayName = "overlap",
      description = "The share of a frame that the next one repeats: from 0 to under 1.",
      commandLineParamSynopsis = "-overlap <share>",
      displayOrder = 2)
  public void setOverlap(double overlap) {
    this.overlap = overlap;
  }

  public String getFeatures() {
    return features;
  }

  @OptionMetadata(
      displayName = "features",
      description =
          "The features, separated by commas: any of " + SpectrogramExtractor.ALL_FEATURES + ".",
      commandLineParamSynopsis = "-features <names>",
      displayOrder = 20)
  public void setFeatures(String features) {
    this.features = features;
  }
}
