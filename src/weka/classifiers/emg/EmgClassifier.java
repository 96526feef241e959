package weka.classifiers.emg;

import java.util.Enumeration;
import weka.classifiers.AbstractClassifier;
import weka.core.Option;
import weka.core.OptionMetadata;
import weka.emg.Configurable;
import weka.emg.Options;

/** A classifier whose options are handled by {@link Options}. */
public abstract class EmgClassifier extends AbstractClassifier implements Configurable {
  private static final long serialVersionUID = 1L;

  /** The help text of the classifier's dialog. */
  public abstract String globalInfo();

  /** The class's simple name, which starts its messages. */
  final String name() {
    return getClass().getSimpleName();
  }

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

  @OptionMetadata(
      displayName = "numDecimalPlaces",
      description = "The number of decimal places in the model's text.",
      displayOrder = Options.ADVANCED + 1)
  @Override
  public void setNumDecimalPlaces(int places) {
    super.setNumDecimalPlaces(places);
  }

  @OptionMetadata(
      displayName = "batchSize",
      description = "How many rows Weka should hand over at once for prediction.",
      commandLineParamSynopsis = "-batch-size <number>",
      displayOrder = Options.ADVANCED + 2)
  @Override
  public void setBatchSize(String size) {
    super.setBatchSize(size);
  }

  @OptionMetadata(
      displayName = "debug",
      description = "Weka's debug switch. It changes nothing here.",
      commandLineParamName = "output-debug-info",
      displayOrder = Options.ADVANCED + 3)
  @Override
  public void setDebug(boolean debug) {
    super.setDebug(debug);
  }

  @OptionMetadata(
      displayName = "doNotCheckCapabilities",
      description = "Skips Weka's check of the attribute types.",
      displayOrder = Options.ADVANCED + 4)
  @Override
  public void setDoNotCheckCapabilities(boolean skip) {
    super.setDoNotCheckCapabilities(skip);
  }
}
