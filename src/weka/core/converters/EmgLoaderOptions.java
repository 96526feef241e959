package weka.core.converters;

import emg.read.ReadOptions;
import emg.read.source.PathPattern;
import java.util.Enumeration;
import java.util.Objects;
import weka.core.Option;
import weka.core.OptionMetadata;
import weka.emg.Configurable;
import weka.emg.Options;
import weka.gui.ProgrammaticProperty;

/** The options of {@link EmgLoader}. Each is written only when it is not the default. */
public abstract class EmgLoaderOptions extends AbstractFileLoader implements Configurable {
  private static final long serialVersionUID = 1L;

  private double rate;
  private String channels = "";
  private String label = "";
  private String variable = "";
  private String unit = "";
  private String pattern = "";
  private String subjects = "";
  private String movements = "";
  private boolean keepRest;
  private boolean cueLabels;
  private String fillGaps = "";

  // These are null in a loader that release 1.0.0 saved.
  private String exclude = "";
  private String rename = "";
  private String classes = "";

  EmgLoaderOptions() {}

  @Override
  public Enumeration<Option> listOptions() {
    return Options.list(this);
  }

  @Override
  public String[] getOptions() {
    return Options.get(this);
  }

  @Override
  public void setOptions(String[] options) {
    Options.set(this, options);
  }

  @Override
  public void checkOptions() {
    checked(Options.get(this));
  }

  static ReadOptions checked(String[] words) {
    ReadOptions options = ReadOptions.parse(words);
    PathPattern.check(options.pattern());
    return options;
  }

  public double getRate() {
    return rate;
  }

  @OptionMetadata(
      displayName = "rate",
      description =
          "The sampling rate in Hz, for files that do not give it. 0 takes it from the file.",
      commandLineParamSynopsis = "-rate <Hz>",
      displayOrder = Options.ADVANCED + 1)
  public void setRate(double rate) {
    this.rate = rate;
  }

  public String getChannels() {
    return channels;
  }

  @OptionMetadata(
      displayName = "channels",
      description =
          "The channels to load: names (* for any characters), or numbers from 1 with ranges, as in"
              + " 1-4,7. Numbers count signals, not time or label columns. Blank loads the EMG.",
      commandLineParamSynopsis = "-channels <list>",
      displayOrder = Options.ADVANCED + 2)
  public void setChannels(String channels) {
    this.channels = channels;
  }

  public String getLabel() {
    return label;
  }

  @OptionMetadata(
      displayName = "label",
      description =
          "The column, variable or signal that holds the labels, by name or number; 'none' ignores"
              + " the file's labels. Blank finds them by their name.",
      commandLineParamSynopsis = "-label <name>",
      displayOrder = Options.ADVANCED + 3)
  public void setLabel(String label) {
    this.label = label;
  }

  public String getVariable() {
    return variable;
  }

  @OptionMetadata(
      displayName = "variable",
      description =
          "The variable of a MAT, HDF5, NumPy or JSON file that holds the samples, such as emg or"
              + " data.raw.",
      commandLineParamSynopsis = "-variable <name>",
      displayOrder = Options.ADVANCED + 4)
  public void setVariable(String variable) {
    this.variable = variable;
  }

  public String getUnit() {
    return unit;
  }

  @OptionMetadata(
      displayName = "unit",
      description =
          "The unit of the stored samples, for files that do not give it: V, mV or uV. Samples are"
              + " converted to microvolts.",
      commandLineParamSynopsis = "-unit <V|mV|uV>",
      displayOrder = Options.ADVANCED + 5)
  public void setUnit(String unit) {
    this.unit = unit;
  }

  public String getPattern() {
    return pattern;
  }

  @OptionMetadata(
      displayName = "pattern",
      description =
          "Takes ids and labels from the end of each path, and skips other files:"
              + " S{subject}/{session}/{class}_{repetition}.csv. {channel} joins files that hold an"
              + " electrode each, any other name is a further id, and * stands for any characters"
              + " in a name.",
      commandLineParamSynopsis = "-pattern <pattern>",
      displayOrder = Options.ADVANCED + 6)
  public void setPattern(String pattern) {
    this.pattern = pattern;
  }

  public String getSubjects() {
    return subjects;
  }

  @OptionMetadata(
      displayName = "subjects",
      description =
          "The subjects to load: comma-separated names, with * for any characters. Blank loads"
              + " all.",
      commandLineParamSynopsis = "-subjects <list>",
      displayOrder = Options.ADVANCED + 7)
  public void setSubjects(String subjects) {
    this.subjects = subjects;
  }

  public String getMovements() {
    return movements;
  }

  @OptionMetadata(
      displayName = "movements",
      description =
          "The movements to load: comma-separated names, with * for any characters. The class keeps"
              + " all its values. Blank loads all.",
      commandLineParamSynopsis = "-movements <list>",
      displayOrder = Options.ADVANCED + 8)
  public void setMovements(String movements) {
    this.movements = movements;
  }

  public boolean getKeepRest() {
    return keepRest;
  }

  @OptionMetadata(
      displayName = "keepRest",
      description = "Keeps the rest between movements as trials.",
      displayOrder = Options.ADVANCED + 9)
  public void setKeepRest(boolean keepRest) {
    this.keepRest = keepRest;
  }

  public boolean getCueLabels() {
    return cueLabels;
  }

  @OptionMetadata(
      displayName = "cueLabels",
      description =
          "Labels NinaPro by the cue on the screen (stimulus), not by the corrected onsets"
              + " (restimulus).",
      displayOrder = Options.ADVANCED + 10)
  public void setCueLabels(boolean cueLabels) {
    this.cueLabels = cueLabels;
  }

  public String getFillGaps() {
    return fillGaps;
  }

  @OptionMetadata(
      displayName = "fillGaps",
      description =
          "Fills gaps up to this length, such as 10ms or 5samples, by linear interpolation. Blank"
              + " makes every gap an error.",
      commandLineParamSynopsis = "-fill-gaps <length>",
      displayOrder = Options.ADVANCED + 11)
  public void setFillGaps(String fillGaps) {
    this.fillGaps = fillGaps;
  }

  public String getExclude() {
    return Objects.toString(exclude, "");
  }

  @OptionMetadata(
      displayName = "exclude",
      description =
          "Files and folders to pass over, as in summary*,*/old/*. * stands for any characters in a"
              + " name.",
      commandLineParamName = "exclude",
      commandLineParamSynopsis = "-exclude <list>",
      displayOrder = Options.ADVANCED + 12)
  @ProgrammaticProperty
  public void setExclude(String exclude) {
    this.exclude = exclude;
  }

  public String getRename() {
    return Objects.toString(rename, "");
  }

  @OptionMetadata(
      displayName = "rename",
      description =
          "Names for labels, as in 1=fist,2=open. Two labels may share a name. Naming 0 as a"
              + " movement keeps its samples.",
      commandLineParamName = "rename",
      commandLineParamSynopsis = "-rename <pairs>",
      displayOrder = Options.ADVANCED + 13)
  @ProgrammaticProperty
  public void setRename(String rename) {
    this.rename = rename;
  }

  public String getClasses() {
    return Objects.toString(classes, "");
  }

  @OptionMetadata(
      displayName = "classes",
      description =
          "The values of the class in their order, whether or not they occur, so that a test set"
              + " fits its training set; or 'present', for only those that occur.",
      commandLineParamName = "classes",
      commandLineParamSynopsis = "-classes <list|present>",
      displayOrder = Options.ADVANCED + 14)
  @ProgrammaticProperty
  public void setClasses(String classes) {
    this.classes = classes;
  }
}
