package weka.filters.emg;

import emg.feature.FeatureNames;
import emg.feature.SeriesFeatures;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import weka.core.Option;
import weka.core.OptionMetadata;
import weka.core.TechnicalInformation;
import weka.emg.Options;
import weka.emg.Paper;

/** A filter that applies time-domain features to samples or to the bands of a transform. */
public abstract class SeriesFeatureFilter extends FeatureFilter {
  private static final long serialVersionUID = 1L;

  private String features;
  private double threshold = SeriesFeatures.DEFAULT_THRESHOLD;

  /** Null in a filter that release 1.0.0 saved. */
  private Integer arOrder = SeriesFeatures.DEFAULT_AR_ORDER;

  /** Sets the default features. */
  protected SeriesFeatureFilter(String features) {
    this.features = features;
  }

  /** The chosen features, for use on the bands of a transform. */
  protected final SeriesFeatures seriesFeatures() {
    return SeriesFeatures.parse(features, threshold, getArOrder());
  }

  /** Every feature and group, for a filter's help text. */
  protected static String featureHelp() {
    return "The features and groups are:\n" + String.join("\n", FeatureNames.help());
  }

  /** A filter's help text: what it does, its features, and its papers. */
  static String help(String summary, TechnicalInformation papers) {
    return summary + "\n\n" + featureHelp() + "\n\n" + papers;
  }

  /** The citation of two papers. */
  static TechnicalInformation cite(Paper first, Paper second) {
    TechnicalInformation information = first.information();
    information.add(second.information());
    return information;
  }

  /** Adds the list of features to the help of -features. */
  @Override
  public Enumeration<Option> listOptions() {
    List<Option> options = Collections.list(super.listOptions());
    options.replaceAll(option -> option.name().equals("features") ? withNames(option) : option);
    return Collections.enumeration(options);
  }

  private static Option withNames(Option option) {
    String help = option.description() + "\n\t  " + String.join("\n\t  ", FeatureNames.help());
    return new Option(help, option.name(), option.numArguments(), option.synopsis());
  }

  public String getFeatures() {
    return features;
  }

  @OptionMetadata(
      displayName = "features",
      description =
          "The features or groups, separated by commas, such as EMAV,EWL,MAV,WL or HTD,RMS. The"
              + " help of TimeDomainFeatures lists them all.",
      commandLineParamSynopsis = "-features <names>",
      displayOrder = 20)
  public void setFeatures(String features) {
    this.features = features;
  }

  public double getThreshold() {
    return threshold;
  }

  @OptionMetadata(
      displayName = "threshold",
      description =
          "The smallest step or magnitude that ZC, SSC, WA, MYOP and CARD count, in the signal's"
              + " unit: 0 or more.",
      displayOrder = 21)
  public void setThreshold(double threshold) {
    this.threshold = threshold;
  }

  public int getArOrder() {
    return arOrder == null ? SeriesFeatures.DEFAULT_AR_ORDER : arOrder;
  }

  @OptionMetadata(
      displayName = "arOrder",
      description =
          "The order of the model behind AR and CC, and so how many values each has: 1 to "
              + SeriesFeatures.LARGEST_AR_ORDER
              + ".",
      displayOrder = Options.ADVANCED)
  public void setArOrder(int arOrder) {
    this.arOrder = arOrder;
  }
}
