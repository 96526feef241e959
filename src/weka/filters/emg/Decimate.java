package weka.filters.emg;

import emg.EmgException;
import emg.signal.Conditioner;
import emg.signal.condition.Decimator;
import java.util.List;
import weka.core.OptionMetadata;
import weka.core.TechnicalInformation;
import weka.core.TechnicalInformationHandler;
import weka.emg.Paper;
import weka.emg.TrialRow;

/** Lowers the sampling rate by a whole factor. */
public class Decimate extends ConditioningFilter implements TechnicalInformationHandler {
  private static final long serialVersionUID = 1L;

  private static final String AUTO = "auto";

  /** The rate that auto aims at: enough for surface EMG, which has little above 500 Hz. */
  private static final double USUAL_RATE = 1000;

  /** Lets a measured rate of 1,999 Hz count as 2,000. */
  private static final double SLACK = 0.95;

  private String factor = "2";

  @Override
  public String globalInfo() {
    return "Lowers the sampling rate of a trial table by a whole factor. A zero-phase low-pass"
        + " (Chebyshev type I of order 8, at 80% of half the new rate) prevents aliasing,"
        + " then every n-th sample is kept. The attribute 'rate' follows. Decimation by 2 is"
        + " the first step of:\n\n"
        + getTechnicalInformation();
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    return Paper.SPECTROGRAM_WINDOWS.information();
  }

  @Override
  public void checkOptions() {
    if (!isAuto() && !factor.strip().matches("0*[1-9]\\d{0,8}")) {
      throw new EmgException(
          "-factor " + factor + " is not valid. Use a whole number, 1 or more, or auto.");
    }
  }

  /** With auto it reads the rates, but no sample. */
  @Override
  public boolean learns() {
    return false;
  }

  @Override
  protected Conditioner conditionerFor(List<TrialRow> trials) {
    if (!isAuto()) {
      return new Decimator(Integer.parseInt(factor.strip()));
    }
    double lowest = trials.stream().mapToDouble(TrialRow::rate).min().orElseThrow();
    return new Decimator((int) Math.max(1, lowest / (SLACK * USUAL_RATE)));
  }

  private boolean isAuto() {
    return factor.strip().equalsIgnoreCase(AUTO);
  }

  public String getFactor() {
    return factor;
  }

  @OptionMetadata(
      displayName = "factor",
      description =
          "What the rate is divided by: 2 takes 2000 Hz to 1000 Hz, and 1 changes nothing. With"
              + " auto, it is the largest that leaves about 1000 Hz or more.",
      commandLineParamSynopsis = "-factor <number|auto>",
      displayOrder = 1)
  public void setFactor(String factor) {
    this.factor = factor;
  }
}
