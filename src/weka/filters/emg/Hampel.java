package weka.filters.emg;

import emg.signal.Conditioner;
import emg.signal.condition.HampelFilter;
import emg.signal.condition.SpectralHampelFilter;
import java.util.List;
import weka.core.OptionMetadata;
import weka.core.TechnicalInformation;
import weka.core.TechnicalInformationHandler;
import weka.emg.Options;
import weka.emg.Paper;
import weka.emg.TrialRow;

/** Removes spikes from every channel, or narrow lines from its spectrum. */
public class Hampel extends ConditioningFilter implements TechnicalInformationHandler {
  private static final long serialVersionUID = 1L;
  private static final String AUTO = "auto";
  private static final int SAMPLES = 3;
  private static final int BINS = 50;

  private String neighbours = AUTO;
  private double sigmas = 3;
  private boolean spectral;

  @Override
  public String globalInfo() {
    return "Removes spikes from every channel of a trial table. A sample that is more than sigmas x"
        + " 1.4826 x the median absolute deviation from the median of its neighbours is"
        + " replaced by that median.\n\n"
        + "With 'spectral', the same test finds narrow lines in each trial's spectrum, such"
        + " as mains hum at any frequency, and they are removed. A Hampel filter is used"
        + " against hum in:\n\n"
        + getTechnicalInformation();
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    return Paper.SPECTROGRAM_WINDOWS.information();
  }

  @Override
  public void checkOptions() {
    neighbourCount();
    Options.require(sigmas >= 0, "-sigmas", sigmas, "0 or more");
  }

  @Override
  public boolean learns() {
    return false;
  }

  @Override
  protected Conditioner conditionerFor(List<TrialRow> trials) {
    return spectral
        ? new SpectralHampelFilter(neighbourCount(), sigmas)
        : new HampelFilter(neighbourCount(), sigmas);
  }

  private int neighbourCount() {
    if (neighbours.strip().equalsIgnoreCase(AUTO)) {
      return spectral ? BINS : SAMPLES;
    }
    String valid = "a whole number from 1, or auto";
    double count = NumberText.parse("-neighbours", neighbours, valid);
    Options.require(count >= 1 && count % 1 == 0, "-neighbours", count, valid);
    return (int) count;
  }

  public String getNeighbours() {
    return neighbours;
  }

  @OptionMetadata(
      displayName = "neighbours",
      description =
          "How many neighbours on each side a value is compared with. auto is 3 samples, or 50 bins"
              + " of the spectrum.",
      commandLineParamSynopsis = "-neighbours <number|auto>",
      displayOrder = 1)
  public void setNeighbours(String neighbours) {
    this.neighbours = neighbours;
  }

  public double getSigmas() {
    return sigmas;
  }

  @OptionMetadata(
      displayName = "sigmas",
      description =
          "How many robust standard deviations from the median make an outlier: 0 or more.",
      displayOrder = 2)
  public void setSigmas(double sigmas) {
    this.sigmas = sigmas;
  }

  public boolean getSpectral() {
    return spectral;
  }

  @OptionMetadata(
      displayName = "spectral",
      description = "Looks along the spectrum instead of along time, to remove mains hum.",
      displayOrder = 3)
  public void setSpectral(boolean spectral) {
    this.spectral = spectral;
  }
}
