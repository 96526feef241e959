package weka.core.converters;

import java.util.Objects;
import weka.core.OptionMetadata;
import weka.emg.Options;
import weka.gui.ProgrammaticProperty;

/** The options of {@link EmgLoader} that say how a file is laid out, where it does not show. */
public abstract class EmgLayoutOptions extends EmgLoaderOptions {
  private static final long serialVersionUID = 1L;

  // These are null in a loader that release 1.0.0 saved.
  private String time = "";
  private String ids = "";
  private String targets = "";
  private String labelFile = "";
  private String axes = "";
  private String binary = "";
  private String sheet = "";
  private String encoding = "";
  private boolean continuous;
  private boolean shareRest;

  EmgLayoutOptions() {}

  public String getTime() {
    return Objects.toString(time, "");
  }

  @OptionMetadata(
      displayName = "time",
      description =
          "The column or variable that holds the times, by name or number; 'none' takes none for"
              + " time. Blank finds it.",
      commandLineParamName = "time",
      commandLineParamSynopsis = "-time <name>",
      displayOrder = Options.ADVANCED + 15)
  @ProgrammaticProperty
  public void setTime(String time) {
    this.time = time;
  }

  public String getIds() {
    return Objects.toString(ids, "");
  }

  @OptionMetadata(
      displayName = "ids",
      description =
          "The columns or variables that are further ids, as in position,effort. subject=NAME,"
              + " session=NAME and repetition=NAME give those ids; 'none' takes no id from a"
              + " heading.",
      commandLineParamName = "ids",
      commandLineParamSynopsis = "-ids <list>",
      displayOrder = Options.ADVANCED + 16)
  @ProgrammaticProperty
  public void setIds(String ids) {
    this.ids = ids;
  }

  public String getTargets() {
    return Objects.toString(targets, "");
  }

  @OptionMetadata(
      displayName = "targets",
      description =
          "The columns or the variable to regress on, sample by sample, with * for any characters."
              + " Rest is then kept.",
      commandLineParamName = "targets",
      commandLineParamSynopsis = "-targets <list>",
      displayOrder = Options.ADVANCED + 17)
  @ProgrammaticProperty
  public void setTargets(String targets) {
    this.targets = targets;
  }

  public String getLabelFile() {
    return Objects.toString(labelFile, "");
  }

  @OptionMetadata(
      displayName = "labelFile",
      description =
          "A file of labels beside each recording, as in {name}_labels.csv: one a sample, or rows"
              + " of start,end,label in seconds, or Audacity's label track. {name} is the"
              + " recording's name without its extension, and the fields of the pattern work too.",
      commandLineParamName = "label-file",
      commandLineParamSynopsis = "-label-file <name>",
      displayOrder = Options.ADVANCED + 18)
  @ProgrammaticProperty
  public void setLabelFile(String labelFile) {
    this.labelFile = labelFile;
  }

  public String getAxes() {
    return Objects.toString(axes, "");
  }

  @OptionMetadata(
      displayName = "axes",
      description =
          "The stored axes, from sample, channel, trial and class, as in trial,channel,sample."
              + " trial,sample is a trial a row. A size splits a row or a raw stream:"
              + " sample,channel=8.",
      commandLineParamName = "axes",
      commandLineParamSynopsis = "-axes <list>",
      displayOrder = Options.ADVANCED + 19)
  @ProgrammaticProperty
  public void setAxes(String axes) {
    this.axes = axes;
  }

  public String getBinary() {
    return Objects.toString(binary, "");
  }

  @OptionMetadata(
      displayName = "binary",
      description =
          "Reads raw values without a header: int8, uint8, int16 and so on to float64,"
              + " little-endian unless be is appended. Give the number of channels with the axes:"
              + " sample,channel=8.",
      commandLineParamName = "binary",
      commandLineParamSynopsis = "-binary <type>",
      displayOrder = Options.ADVANCED + 20)
  @ProgrammaticProperty
  public void setBinary(String binary) {
    this.binary = binary;
  }

  public String getSheet() {
    return Objects.toString(sheet, "");
  }

  @OptionMetadata(
      displayName = "sheet",
      description = "The sheet of a workbook to read, by name or number.",
      commandLineParamName = "sheet",
      commandLineParamSynopsis = "-sheet <name>",
      displayOrder = Options.ADVANCED + 21)
  @ProgrammaticProperty
  public void setSheet(String sheet) {
    this.sheet = sheet;
  }

  public String getEncoding() {
    return Objects.toString(encoding, "");
  }

  @OptionMetadata(
      displayName = "encoding",
      description =
          "The encoding of the text in a file, such as windows-1252. Blank reads UTF-8, and a"
              + " byte-order mark overrules both.",
      commandLineParamName = "encoding",
      commandLineParamSynopsis = "-encoding <name>",
      displayOrder = Options.ADVANCED + 22)
  @ProgrammaticProperty
  public void setEncoding(String encoding) {
    this.encoding = encoding;
  }

  public boolean getContinuous() {
    return continuous;
  }

  @OptionMetadata(
      displayName = "continuous",
      description =
          "Keeps every sample in time order, rest and unlabelled stretches too, and gives each"
              + " trial the id first_sample. EmgPredict -stream sets it.",
      commandLineParamName = "continuous",
      commandLineParamIsFlag = true,
      displayOrder = Options.ADVANCED + 23)
  @ProgrammaticProperty
  public void setContinuous(boolean continuous) {
    this.continuous = continuous;
  }

  public boolean getShareRest() {
    return shareRest;
  }

  @OptionMetadata(
      displayName = "shareRest",
      description =
          "Gives each movement the nearer half of the rest on each side, so that no sample is lost"
              + " and rest makes no trials. It is meant for regression.",
      commandLineParamName = "share-rest",
      commandLineParamIsFlag = true,
      displayOrder = Options.ADVANCED + 24)
  @ProgrammaticProperty
  public void setShareRest(boolean shareRest) {
    this.shareRest = shareRest;
  }
}
