package weka.filters.emg;

import emg.EmgException;
import emg.Text;
import emg.Warnings;
import emg.signal.Conditioner;
import emg.signal.condition.ButterworthFilter;
import emg.signal.condition.EntropyCutOff;
import java.util.List;
import java.util.OptionalDouble;
import weka.core.OptionMetadata;
import weka.core.TechnicalInformation;
import weka.core.TechnicalInformationHandler;
import weka.emg.Options;
import weka.emg.Paper;
import weka.emg.TrialRow;

/** A Butterworth band-pass, high-pass or low-pass on every channel. */
public class BandPass extends RecursiveFilter implements TechnicalInformationHandler {
  private static final long serialVersionUID = 1L;
  private static final int HIGHEST_ORDER = 12;

  private String low = "20";
  private String high = "450";
  private int order = 4;
  private boolean adapt;

  @Override
  public String globalInfo() {
    return "Keeps the frequencies between two cut-offs in every channel of a trial table, with a"
        + " Butterworth filter. The low cut-off removes offset and movement artefacts, and"
        + " the high one removes noise.\n\n"
        + "With 'auto', the high cut-off is learned from the first batch: it is the start of"
        + " the first 10 Hz band, above the strongest, that holds under 1/10,000 of the"
        + " spectral entropy of the largest. The rule is from:\n\n"
        + getTechnicalInformation();
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    return Paper.DWT_NETWORKS.information();
  }

  @Override
  public void checkOptions() {
    Options.require(order >= 1 && order <= HIGHEST_ORDER, "-order", order, "1 to " + HIGHEST_ORDER);
    double bottom = lowCutOff();
    if (!isAuto()) {
      double top = highCutOff();
      if (top == ButterworthFilter.NONE && bottom == ButterworthFilter.NONE) {
        throw new EmgException("-low and -high are both off, which leaves nothing to do. Set one.");
      }
      Options.require(
          top == ButterworthFilter.NONE || top > bottom,
          "-high",
          top,
          "a frequency above -low " + Text.number(bottom) + ", auto or none");
    }
  }

  @Override
  public boolean learns() {
    return isAuto();
  }

  @Override
  protected Conditioner conditionerFor(List<TrialRow> trials) {
    return new ButterworthFilter(
        lowCutOff(), isAuto() ? learnCutOff(trials) : usableCutOff(trials), order, getCausal());
  }

  private double usableCutOff(List<TrialRow> trials) {
    double rate =
        trials.stream().mapToDouble(TrialRow::rate).min().orElse(Double.POSITIVE_INFINITY);
    if (!adapt || highCutOff() < rate / 2) {
      return highCutOff();
    }
    Warnings.warn(
        "BandPass: at %s Hz the recordings hold nothing above -high %s, so there is no"
            + " low-pass.",
        Text.number(rate), high.strip());
    return ButterworthFilter.NONE;
  }

  private double learnCutOff(List<TrialRow> trials) {
    double rate = trials.stream().mapToDouble(TrialRow::rate).min().orElseThrow();
    OptionalDouble found =
        EntropyCutOff.find(trials.size(), t -> trials.get(t).signal(), rate, lowCutOff());
    Warnings.warn(
        found.isPresent()
            ? "BandPass: -high auto chose " + Text.number(found.getAsDouble()) + " Hz."
            : "BandPass: -high auto found no 10 Hz band weak enough to cut at, so there is no"
                + " low-pass.");
    return found.orElse(ButterworthFilter.NONE);
  }

  private boolean isAuto() {
    return high.strip().equalsIgnoreCase("auto");
  }

  private double lowCutOff() {
    return cutOff("-low", low, "a frequency in Hz, or 0 or none for no high-pass");
  }

  private double highCutOff() {
    return cutOff("-high", high, "a frequency in Hz, auto, or 0 or none for no low-pass");
  }

  private static double cutOff(String option, String text, String valid) {
    if (text.strip().equalsIgnoreCase("none")) {
      return ButterworthFilter.NONE;
    }
    double frequency = NumberText.parse(option, text, valid);
    Options.require(frequency >= 0, option, frequency, valid);
    return frequency;
  }

  public String getLow() {
    return low;
  }

  @OptionMetadata(
      displayName = "low",
      description = "The low cut-off in Hz, or 0 or none for no high-pass.",
      commandLineParamSynopsis = "-low <Hz>",
      displayOrder = 1)
  public void setLow(String low) {
    this.low = low;
  }

  public String getHigh() {
    return high;
  }

  @OptionMetadata(
      displayName = "high",
      description =
          "The high cut-off in Hz, under half the sampling rate; auto to learn it; or 0 or none for"
              + " no low-pass.",
      commandLineParamSynopsis = "-high <Hz|auto|none>",
      displayOrder = 2)
  public void setHigh(String high) {
    this.high = high;
  }

  public int getOrder() {
    return order;
  }

  @OptionMetadata(
      displayName = "order",
      description = "The order of each side: 1 to 12. A higher one cuts more steeply.",
      displayOrder = 3)
  public void setOrder(int order) {
    this.order = order;
  }

  public boolean getAdapt() {
    return adapt;
  }

  @OptionMetadata(
      displayName = "adapt",
      description =
          "Leaves out the low-pass, with a warning, if the high cut-off is not under half the"
              + " sampling rate. Otherwise that is an error.",
      displayOrder = 4)
  public void setAdapt(boolean adapt) {
    this.adapt = adapt;
  }
}
