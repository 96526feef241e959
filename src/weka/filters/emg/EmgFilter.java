package weka.filters.emg;

import emg.Text;
import emg.Warnings;
import java.util.Enumeration;
import java.util.HashSet;
import java.util.Set;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Option;
import weka.core.OptionMetadata;
import weka.core.Utils;
import weka.core.WeightedInstancesHandler;
import weka.emg.Configurable;
import weka.emg.Options;
import weka.emg.TrialTable;
import weka.emg.WekaOwner;
import weka.filters.Filter;
import weka.filters.SupervisedFilter;

/** A filter whose options are handled by {@link Options}. */
public abstract class EmgFilter extends Filter implements Configurable, WeightedInstancesHandler {
  private static final long serialVersionUID = 1L;

  /** The classes of this batch that the first one did not list. */
  private transient Set<String> strangers;

  private transient boolean isPlaced;

  /** The help text of the filter's dialog. */
  public abstract String globalInfo();

  /**
   * Whether what becomes of a row depends on the other rows of the first batch. Evaluations fit
   * such a filter on each training set, and apply any other once, before the split.
   */
  public boolean learns() {
    return true;
  }

  /** Whether what becomes of a row depends on the classes of any rows. */
  public boolean usesLabels() {
    return this instanceof SupervisedFilter;
  }

  /**
   * Whether it fits itself to the unlabelled rows of a later batch that has a new value of an id.
   */
  public boolean adaptsToNew(String id) {
    return false;
  }

  /**
   * Says that a pipeline has settled on which side of any split this copy runs. It then gives no
   * warning of what could be done with its output.
   */
  public final void place() {
    isPlaced = true;
  }

  final boolean isPlaced() {
    return isPlaced;
  }

  /** Whether Weka's FilteredClassifier is fitting this filter. */
  final boolean isInFilteredClassifier() {
    return !isPlaced && WekaOwner.isFilteredClassifier();
  }

  /** The class's simple name, which starts its messages. */
  protected final String name() {
    return getClass().getSimpleName();
  }

  /** Gives a warning that starts with the filter's name. */
  final void warn(String warning) {
    Warnings.warn(name() + ": " + warning);
  }

  /** Drops what is left of the last batch's output when a new one begins. */
  final void startBatch() {
    if (getInputFormat() == null) {
      throw new IllegalStateException("No input instance format defined");
    }
    if (m_NewBatch) {
      resetQueue();
      m_NewBatch = false;
      strangers = null;
    }
  }

  /** Warns, if this filter has just learned from rows that may yet be split. */
  final void warnOfLearning(int rows) {
    if (learns() && !isPlaced && !isInFilteredClassifier()) {
      Warnings.warn(
          "%s has learned from all %s. If some of them are tested on later, the accuracy is not"
              + " leak-free. To fit it on each training set, make it part of the filter of"
              + " WindowedClassifier, GroupedResultProducer or GroupedFoldMaker.",
          name(), Text.count(rows, "row"));
    }
  }

  /**
   * A row whose class is numbered as in the input format. Weka stores a class by its number, and a
   * later table may list other movements.
   */
  final Instance withOwnClass(Instance row) {
    Attribute own = TrialTable.classOf(getInputFormat());
    Attribute given =
        own == null || row.dataset() == null ? own : row.dataset().attribute(own.index());
    if (given == own || !own.isNominal() || given.isNumeric() || row.isMissing(given)) {
      return row;
    }
    String movement = row.stringValue(given);
    int number = own.indexOfValue(movement);
    if (number < 0) {
      warnOfStranger(movement);
    }
    Instance renumbered = (Instance) row.copy();
    renumbered.setValue(own.index(), number < 0 ? Utils.missingValue() : number);
    return renumbered;
  }

  private void warnOfStranger(String movement) {
    strangers = strangers == null ? new HashSet<>() : strangers;
    if (strangers.add(movement)) {
      Warnings.warn(
          "%s: the class '%s' is not among the training table's %s, so its rows lose their"
              + " class and are not scored. Train on it too, or list it for both loaders with"
              + " -classes.",
          name(), movement, TrialTable.movements(getInputFormat()));
    }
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
      displayName = "debug",
      description = "Weka's debug switch. It changes nothing here.",
      commandLineParamName = "output-debug-info",
      displayOrder = Options.ADVANCED + 1)
  @Override
  public void setDebug(boolean debug) {
    super.setDebug(debug);
  }

  @OptionMetadata(
      displayName = "doNotCheckCapabilities",
      description = "Skips Weka's check of the attribute types.",
      displayOrder = Options.ADVANCED + 2)
  @Override
  public void setDoNotCheckCapabilities(boolean skip) {
    super.setDoNotCheckCapabilities(skip);
  }
}
