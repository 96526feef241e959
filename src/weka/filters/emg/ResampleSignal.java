package weka.filters.emg;

import emg.signal.Conditioner;
import emg.signal.RateRange;
import emg.signal.condition.CommonBand;
import emg.signal.condition.PolyphaseResampler;
import java.util.List;
import weka.core.OptionMetadata;
import weka.emg.Options;
import weka.emg.TrialRow;

/** Takes every trial to one sampling rate. */
public class ResampleSignal extends ConditioningFilter {
  private static final long serialVersionUID = 1L;

  private double rate = 1000;

  @Override
  public String globalInfo() {
    return "Takes every trial to one sampling rate, whatever its own, so that recordings of"
        + " different devices can share a table or a model. A low-pass prevents aliasing, as"
        + " in SciPy's resample_poly. It draws on later samples, so it cannot run live.\n\n"
        + "Raising a rate adds no frequencies. So if the trials differ in rate, all keep"
        + " only the frequencies that the slowest has, up to 0.4 of its rate.";
  }

  @Override
  public void checkOptions() {
    Options.require(rate > 0 && Double.isFinite(rate), "-rate", rate, "a rate in Hz above 0");
  }

  @Override
  public boolean learns() {
    return false;
  }

  @Override
  protected Conditioner conditionerFor(List<TrialRow> trials) {
    RateRange rates = RateRange.of(trials.stream().mapToDouble(TrialRow::rate));
    return rates.isMixed()
        ? new CommonBand(Math.min(rates.lowest(), rate), rate)
        : new PolyphaseResampler(rate);
  }

  public double getRate() {
    return rate;
  }

  @OptionMetadata(
      displayName = "rate",
      description = "The new sampling rate in Hz.",
      commandLineParamSynopsis = "-rate <Hz>",
      displayOrder = 1)
  public void setRate(double rate) {
    this.rate = rate;
  }
}
