package weka.filters.emg;

import emg.EmgException;
import emg.Text;
import emg.read.ChannelList;
import emg.signal.Conditioner;
import emg.signal.condition.AddedNoise;
import java.util.List;
import weka.core.OptionMetadata;
import weka.core.TechnicalInformation;
import weka.core.TechnicalInformationHandler;
import weka.emg.Options;
import weka.emg.Paper;
import weka.emg.TrialRow;
import weka.emg.TrialTable;

/**
 * Adds white Gaussian noise. It is not {@link weka.core.Randomizable}, because MultiFilter and
 * FilteredClassifier overwrite the seed of a filter that is.
 */
public class SignalNoise extends ConditioningFilter implements TechnicalInformationHandler {
  private static final long serialVersionUID = 1L;
  private static final double DEFAULT_SNR = 45;
  private static final double WIDEST_SNR = 300;

  private String snr = "";
  private String sd = "";
  private String channels = "";
  private int seed = 1;

  @Override
  public String globalInfo() {
    return "Adds white Gaussian noise to a trial table, to test how a pipeline stands up to it."
        + " Give either a signal-to-noise ratio or a standard deviation. A trial's noise"
        + " depends only on the seed and on that trial's samples. Without either level, the"
        + " ratio is the 45 dB of:\n\n"
        + getTechnicalInformation();
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    return Paper.DWT_NETWORKS.information();
  }

  @Override
  public void checkOptions() {
    level();
  }

  @Override
  public boolean learns() {
    return false;
  }

  @Override
  protected Conditioner conditionerFor(List<TrialRow> trials) {
    return new AddedNoise(
        level(), sd.isBlank(), chosen(TrialTable.channels(getInputFormat())), seed);
  }

  /** Reads -channels as the loader does. */
  private List<Integer> chosen(List<String> names) {
    ChannelList known = new ChannelList(names);
    return Text.items(channels.isBlank() ? "*" : channels).stream()
        .flatMapToInt(known::find)
        .distinct()
        .boxed()
        .toList();
  }

  private double level() {
    if (sd.isBlank()) {
      String valid = "a ratio in dB from -300 to 300";
      double ratio = snr.isBlank() ? DEFAULT_SNR : NumberText.parse("-snr", snr, valid);
      Options.require(Math.abs(ratio) <= WIDEST_SNR, "-snr", ratio, valid);
      return ratio;
    } else if (!snr.isBlank()) {
      throw new EmgException("-snr and -sd both set the level of the noise. Keep one.");
    }
    String valid = "0 or more, in the signal's unit";
    double deviation = NumberText.parse("-sd", sd, valid);
    Options.require(deviation >= 0, "-sd", deviation, valid);
    return deviation;
  }

  public String getSnr() {
    return snr;
  }

  @OptionMetadata(
      displayName = "snr",
      description =
          "The signal-to-noise ratio in dB, against each channel's variance in each trial. Without"
              + " this or a standard deviation, it is 45.",
      commandLineParamSynopsis = "-snr <dB>",
      displayOrder = 1)
  public void setSnr(String snr) {
    this.snr = snr;
  }

  public String getSd() {
    return sd;
  }

  @OptionMetadata(
      displayName = "sd",
      description =
          "The standard deviation of the noise in the signal's unit, in place of a ratio.",
      commandLineParamSynopsis = "-sd <number>",
      displayOrder = 2)
  public void setSd(String sd) {
    this.sd = sd;
  }

  public String getChannels() {
    return channels;
  }

  @OptionMetadata(
      displayName = "channels",
      description =
          "The channels that get noise: names, or numbers from 1 with ranges, such as 1-3,8."
              + " Without any, all do.",
      commandLineParamSynopsis = "-channels <list>",
      displayOrder = 3)
  public void setChannels(String channels) {
    this.channels = channels;
  }

  public int getSeed() {
    return seed;
  }

  @OptionMetadata(displayName = "seed", description = "The seed of the noise.", displayOrder = 4)
  public void setSeed(int seed) {
    this.seed = seed;
  }
}
