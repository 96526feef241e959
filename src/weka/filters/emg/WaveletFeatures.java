package weka.filters.emg;

import emg.feature.Extractor;
import emg.feature.PhasorExtractor;
import emg.feature.WaveletExtractor;
import emg.transform.BandSet;
import emg.transform.Dwt;
import emg.transform.Wavelet;
import emg.transform.WaveletPackets;
import weka.core.OptionMetadata;
import weka.core.TechnicalInformation;
import weka.core.TechnicalInformationHandler;
import weka.emg.Paper;

/** Features of the bands of each channel's discrete wavelet transform. */
public class WaveletFeatures extends SeriesFeatureFilter implements TechnicalInformationHandler {
  private static final long serialVersionUID = 1L;

  private String wavelet = "bior3.3";
  private int levels = 4;
  private BandSet bands = BandSet.ALL;
  private boolean reconstruct;

  public WaveletFeatures() {
    super("EMAV,EWL,MAV,WL");
  }

  @Override
  public String globalInfo() {
    return help(
        "Splits each channel of EMG trials into frequency bands with the discrete wavelet"
            + " transform, and gives features of every band, with a row for each trial or window."
            + " ch2_D3_EMAV is the EMAV of channel 2's third detail band.",
        getTechnicalInformation());
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    return cite(Paper.ENHANCED_FEATURES, Paper.WAVELET_FAMILIES);
  }

  @Override
  protected Extractor plainExtractor() {
    return PhasorExtractor.around(
        new WaveletExtractor(new Wavelet(wavelet), levels, bands, reconstruct, seriesFeatures()));
  }

  public String getWavelet() {
    return wavelet;
  }

  @OptionMetadata(
      displayName = "wavelet",
      description = "The wavelet: " + Wavelet.CHOICES + ".",
      commandLineParamSynopsis = "-wavelet <name>",
      displayOrder = 1)
  public void setWavelet(String wavelet) {
    this.wavelet = wavelet;
  }

  public int getLevels() {
    return levels;
  }

  @OptionMetadata(
      displayName = "levels",
      description = "How many times the lowest band is split in two: 1 to " + Dwt.MOST_LEVELS + ".",
      displayOrder = 2)
  public void setLevels(int levels) {
    this.levels = levels;
  }

  public BandSet getBands() {
    return bands;
  }

  @OptionMetadata(
      displayName = "bands",
      description =
          "The bands, for n levels: all (approximations A1 to An and details D1 to Dn), standard"
              + " (D1 to Dn and An), details (D1 to Dn) or packets (2^n bands of equal width, from"
              + " P1 upwards, for up to "
              + WaveletPackets.MOST_LEVELS
              + " levels).",
      commandLineParamSynopsis = "-bands <all|standard|details|packets>",
      displayOrder = 3)
  public void setBands(BandSet bands) {
    this.bands = bands;
  }

  public boolean getReconstruct() {
    return reconstruct;
  }

  @OptionMetadata(
      displayName = "reconstruct",
      description =
          "Rebuilds each band to the signal's length and takes the features of that, not of its"
              + " coefficients. The bands are then named rA1, rD1 and so on.",
      displayOrder = 4)
  public void setReconstruct(boolean reconstruct) {
    this.reconstruct = reconstruct;
  }
}
