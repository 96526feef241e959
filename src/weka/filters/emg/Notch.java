package weka.filters.emg;

import emg.Text;
import emg.Warnings;
import emg.signal.Conditioner;
import emg.signal.condition.NotchFilter;
import java.util.List;
import weka.core.OptionMetadata;
import weka.emg.Options;
import weka.emg.TrialRow;

/** Removes mains hum from every channel. */
public class Notch extends RecursiveFilter {
  private static final long serialVersionUID = 1L;

  private double frequency = 50;
  private int harmonics = 1;
  private double width = 2;

  @Override
  public String globalInfo() {
    return "Removes mains hum from every channel of a trial table, with a narrow second-order notch"
        + " at the mains frequency and, if asked, at its multiples.\n\n"
        + "A notch takes about 1 / width seconds to settle, so some hum stays at the ends of"
        + " a trial. Apply it before cutting windows.";
  }

  @Override
  public void checkOptions() {
    Options.require(
        frequency > 0, "-frequency", frequency, "the mains frequency in Hz, such as 50 or 60");
    Options.require(harmonics >= 1, "-harmonics", harmonics, "1 or more");
    Options.require(
        width > 0 && width < frequency, "-width", width, "a width above 0 and below -frequency");
  }

  @Override
  public boolean learns() {
    return false;
  }

  @Override
  protected Conditioner conditionerFor(List<TrialRow> trials) {
    NotchFilter notch = new NotchFilter(frequency, harmonics, width, getCausal());
    double rate = trials.stream().mapToDouble(TrialRow::rate).min().orElseThrow();
    int notches = notch.notchesAt(rate);
    if (notches > 0 && notches < harmonics) {
      Warnings.warn(
          "Notch: -harmonics %d reaches half the sampling rate (%s Hz), so the last notch is at"
              + " %s Hz.",
          harmonics, Text.number(rate), Text.number(notches * frequency));
    }
    return notch;
  }

  public double getFrequency() {
    return frequency;
  }

  @OptionMetadata(
      displayName = "frequency",
      description =
          "The mains frequency in Hz: 50 in most of the world, 60 in most of the Americas.",
      commandLineParamSynopsis = "-frequency <Hz>",
      displayOrder = 1)
  public void setFrequency(double frequency) {
    this.frequency = frequency;
  }

  public int getHarmonics() {
    return harmonics;
  }

  @OptionMetadata(
      displayName = "harmonics",
      description =
          "How many notches: 1 for the mains frequency alone, 3 for it and its second and third"
              + " multiples.",
      displayOrder = 2)
  public void setHarmonics(int harmonics) {
    this.harmonics = harmonics;
  }

  public double getWidth() {
    return width;
  }

  @OptionMetadata(
      displayName = "width",
      description =
          "The width of each notch in Hz, between the points where one pass halves the power.",
      commandLineParamSynopsis = "-width <Hz>",
      displayOrder = 3)
  public void setWidth(double width) {
    this.width = width;
  }
}
