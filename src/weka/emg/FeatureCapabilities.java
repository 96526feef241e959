package weka.emg;

import emg.EmgException;
import java.util.Arrays;
import weka.classifiers.Classifier;
import weka.core.Attribute;
import weka.core.Capabilities;
import weka.core.Capabilities.Capability;
import weka.core.CapabilitiesHandler;
import weka.core.Instances;

/**
 * The capabilities of a scheme that takes a feature table. Given signals or ids instead, it says
 * what to do, also when a meta classifier is the one that asks.
 */
public final class FeatureCapabilities extends Capabilities {
  private static final long serialVersionUID = 1L;

  /** Numeric and nominal attributes, a nominal class, and missing values. */
  public FeatureCapabilities(CapabilitiesHandler owner) {
    super(owner);
    enable(Capability.NUMERIC_ATTRIBUTES);
    enable(Capability.DATE_ATTRIBUTES);
    enable(Capability.NOMINAL_ATTRIBUTES);
    enable(Capability.MISSING_VALUES);
    enable(Capability.NOMINAL_CLASS);
    enable(Capability.UNARY_CLASS);
    enable(Capability.MISSING_CLASS_VALUES);
    // FeatureEncoding explains a table without labelled rows better than Weka does.
    setMinimumNumberInstances(0);
  }

  @Override
  public void testWithFail(Instances table) throws Exception {
    String name = getOwner().getClass().getSimpleName();
    if (TrialTable.matches(table)) {
      throw new EmgException(
          "%s: this is a trial table, with raw signals, and features are needed. Apply a feature"
              + " filter such as TimeDomainFeatures first%s",
          name,
          getOwner() instanceof Classifier
              ? ", or classify with WindowedClassifier, which takes trials."
              : ".");
    }
    if (!handles(Capability.STRING_ATTRIBUTES) && hasIds(table)) {
      throw new EmgException(
          name
              + ": the table has id attributes (subject, session, repetition, trial), which must"
              + " not be learned from. Leave out -keep-ids in the feature filter, or remove them."
              + " Only grouped evaluation needs them, and it removes them itself.");
    }
    super.testWithFail(table);
  }

  /** Ids that went through a CSV file are no longer strings, but all four are still there. */
  private static boolean hasIds(Instances table) {
    Attribute[] ids =
        Ids.NAMES.stream().map(table::attribute).filter(id -> id != null).toArray(Attribute[]::new);
    return ids.length == Ids.NAMES.size() || Arrays.stream(ids).anyMatch(Attribute::isString);
  }
}
