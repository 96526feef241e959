package weka.emg.grid;

import emg.evaluation.SplitRule;
import weka.core.OptionMetadata;
import weka.emg.evaluation.SplitOptions;

/** A named way to split the data. */
public class Protocol extends SplitOptions {
  private static final long serialVersionUID = 1L;

  private String name = "by-trial";

  public static Protocol of(String name, SplitRule rule) {
    Protocol protocol = new Protocol();
    protocol.name = name;
    protocol.follow(rule);
    return protocol;
  }

  public String globalInfo() {
    return "A way to split the data into training and test rows, with the options of"
        + " GroupedResultProducer.";
  }

  public String getName() {
    return name;
  }

  @OptionMetadata(
      displayName = "name",
      description = "What the results call this protocol.",
      commandLineParamSynopsis = "-name <text>",
      displayOrder = 1)
  public void setName(String name) {
    this.name = name;
  }
}
