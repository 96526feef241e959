package weka.filters.emg;

import emg.feature.CwtExtractor;
import emg.feature.Extractor;
import emg.feature.PhasorExtractor;
import emg.transform.ContinuousWavelet;
import emg.transform.Scales;
import weka.core.OptionMetadata;
import weka.core.TechnicalInformation;
import weka.core.TechnicalInformationHandler;
import weka.emg.Paper;

/** Features of each scale of each channel's continuous wavelet transform. */
public class CwtFeatures extends SeriesFeatureFilter implements TechnicalInformationHandler {
  private static final long serialVersionUID = 1L;

  private String wavelet = "mexh";
  private String scales = "1-32";

  public CwtFeatures() {
    super("MAV,WL");
  }

  @Override
  public String globalInfo() {
    return help(
        "Applies the continuous wavelet transform to each channel of EMG trials, and gives features"
            + " of every scale, with a row for each trial or window. ch1_s16_MAV is the MAV of"
            + " channel 1 at scale 16.",
        getTechnicalInformation());
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    return Paper.WAVELET_FAMILIES.information();
  }

  @Override
  protected Extractor plainExtractor() {
    return PhasorExtractor.around(
        new CwtExtractor(new ContinuousWavelet(wavelet), scales, seriesFeatures()));
  }

  public String getWavelet() {
    return wavelet;
  }

  @OptionMetadata(
      displayName = "wavelet",
      description = "The wavelet: " + ContinuousWavelet.CHOICES + ".",
      commandLineParamSynopsis = "-wavelet <name>",
      displayOrder = 1)
  public void setWavelet(String wavelet) {
    this.wavelet = wavelet;
  }

  public String getScales() {
    return scales;
  }

  @OptionMetadata(
      displayName = "scales",
      description =
          "Whole numbers and ranges from 1 to "
              + Scales.LARGEST
              + ", such as 1-8,12,16. A larger scale sees lower frequencies.",
      commandLineParamSynopsis = "-scales <list>",
      displayOrder = 2)
  public void setScales(String scales) {
    this.scales = scales;
  }
}
