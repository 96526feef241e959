package weka.filters.emg;

import emg.Text;
import emg.signal.Conditioner;
import emg.signal.RateRange;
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
        + " different devices can share a table or a model. A low-pass prevents aliasing, as in"
        + " SciPy's resample_poly. It draws on later samples, so it cannot run live.\n\n"
        + "Raising a rate adds no frequencies: features of a 200 Hz recording still differ from"
        + " those of a true 1000 Hz one. For mixed rates, choose the lowest.";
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
    RateRange bands = RateRange.of(trials.stream().mapToDouble(t -> Math.min(t.rate(), rate)));
    if (bands.isMixed()) {
      warn(
          Text.format(
              "the trials at %s Hz gain no frequencies by being raised, so their features still"
                  + " differ from the others'. To make them alike, use -rate %1$s.",
              Text.number(bands.lowest())));
    }
    return new PolyphaseResampler(rate);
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
