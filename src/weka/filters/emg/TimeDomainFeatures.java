package weka.filters.emg;

import emg.feature.Extractor;
import emg.feature.PhasorExtractor;
import emg.feature.TimeDomainExtractor;
import weka.core.TechnicalInformation;
import weka.core.TechnicalInformationHandler;
import weka.emg.Paper;

/** Time-domain features of each channel. */
public class TimeDomainFeatures extends SeriesFeatureFilter implements TechnicalInformationHandler {
  private static final long serialVersionUID = 1L;

  public TimeDomainFeatures() {
    super("MAV,WL,ZC,SSC");
  }

  @Override
  public String globalInfo() {
    return help(
        "Turns EMG trials into time-domain features of each channel, with a row for each trial"
            + " or window. ch2_MAV is the mean absolute value of channel 2. The manual's page on"
            + " features has every formula and its source.",
        getTechnicalInformation());
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    return cite(Paper.ENHANCED_FEATURES, Paper.ANALYSIS_WINDOWS);
  }

  @Override
  protected Extractor plainExtractor() {
    return PhasorExtractor.around(
        new TimeDomainExtractor(getFeatures(), getThreshold(), getArOrder()));
  }
}
