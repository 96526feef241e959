package weka.filters.emg;

import emg.EmgException;
import emg.Parallel;
import emg.signal.Trial;
import java.io.ObjectStreamException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import weka.core.Attribute;
import weka.core.Capabilities;
import weka.core.Capabilities.Capability;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Utils;
import weka.emg.Ids;
import weka.emg.TrialRow;
import weka.emg.TrialTable;
import weka.filters.UnsupervisedFilter;

/**
 * A filter that takes a trial table. It learns from its first batch only, and passes each later row
 * on at once. Unlike Weka's own buffering, it neither copies nor walks the signals that it holds.
 */
public abstract class TrialFilter extends EmgFilter implements UnsupervisedFilter, Cloneable {
  private static final long serialVersionUID = 1L;

  /** The trials that wait for the end of their batch. */
  private transient List<TrialRow> waiting;

  /** The empty output table for an empty input table. */
  protected abstract Instances outputFormat(Instances input);

  /** Learns from the first batch, which has at least one trial, just before it is processed. */
  protected abstract void fit(List<TrialRow> trials);

  /** Pushes the output rows of the whole first batch, or of later trials. */
  protected abstract void process(List<TrialRow> trials);

  /** Gives the warnings that sum up a batch. */
  protected void endBatch() {}

  /**
   * Whether {@link #fit} sets the output format. A first batch without trials gets the usual one.
   */
  boolean formatWaitsForTrials() {
    return false;
  }

  /** Whether a later trial, and all after it, must wait for the end of their batch. */
  boolean needsItsBatch(TrialRow trial) {
    return false;
  }

  /** The name of a trial's class, or null. */
  final String movementOf(TrialRow trial) {
    Attribute label = TrialTable.classOf(getInputFormat());
    double value =
        label == null || !label.isNominal()
            ? Utils.missingValue()
            : trial.valueFor(label.index(), label);
    return Utils.isMissingValue(value) ? null : label.value((int) value);
  }

  /** An empty table with one attribute replaced. */
  static Instances withAttribute(Instances table, int index, Attribute attribute) {
    Instances changed = new Instances(table, 0);
    changed.setClassIndex(-1);
    changed.replaceAttributeAt(attribute, index);
    changed.setClassIndex(table.classIndex());
    return changed;
  }

  /** Whether it cuts new trials out of the old, and so has to come before a split. */
  public boolean makesTrials() {
    return false;
  }

  @Override
  public Capabilities getCapabilities() {
    Capabilities capabilities = super.getCapabilities();
    capabilities.enable(Capability.NO_CLASS);
    return capabilities;
  }

  @Override
  public final boolean setInputFormat(Instances table) throws Exception {
    try {
      checkOptions();
      TrialTable.require(table);
      if (makesTrials()) {
        requireRoomForNewTrials(table);
      }
      super.setInputFormat(new Instances(table, 0));
      waiting = null;
      if (!formatWaitsForTrials()) {
        setOutputFormat(outputFormat(getInputFormat()));
      }
      return isOutputFormatDefined();
    } catch (EmgException e) {
      throw e.in(name());
    }
  }

  @Override
  public final boolean input(Instance given) {
    startBatch();
    try {
      requireSameLayout(given.dataset());
      TrialRow trial = TrialRow.of(withOwnClass(given));
      if (isFirstBatchDone() && waiting == null && !needsItsBatch(trial)) {
        process(List.of(trial));
        return numPendingOutput() > 0;
      }
      if (waiting == null) {
        waiting = new ArrayList<>();
      }
      waiting.add(trial);
      return false;
    } catch (EmgException e) {
      throw e.in(name());
    }
  }

  @Override
  public final boolean batchFinished() {
    startBatch();
    m_NewBatch = true;
    try {
      List<TrialRow> trials = waiting;
      waiting = null;
      if (trials != null && isFirstBatchDone()) {
        process(trials);
      } else if (trials != null) {
        fit(trials);
        process(trials);
        warnOfLearning(trials.size());
        m_FirstBatchDone = true;
      }
      if (!isOutputFormatDefined()) {
        setOutputFormat(outputFormat(getInputFormat()));
      }
      endBatch();
      if (numPendingOutput() == 0) {
        forgetOutput();
      }
      return numPendingOutput() > 0;
    } catch (EmgException e) {
      throw e.in(name());
    }
  }

  /**
   * Pushes the pieces of each trial, which are made on every core. A piece has its own ids, signal
   * and targets, and the rest of its trial's row: also the class, unless it names a movement.
   */
  final void pushPieces(List<TrialRow> trials, Function<TrialRow, Stream<Trial>> pieces) {
    Instances output = outputFormatPeek();
    List<List<PackedTrial>> packed =
        Parallel.map(
            trials.size(),
            Parallel.ALL_CORES,
            t -> pieces.apply(trials.get(t)).map(piece -> PackedTrial.of(piece, output)).toList());
    for (int t = 0; t < trials.size(); t++) {
      for (PackedTrial piece : packed.get(t)) {
        push(piece.row(trials.get(t), output), false);
      }
    }
  }

  /** Rejects what cannot work with a filter that cuts new trials out of the old. */
  private void requireRoomForNewTrials(Instances table) {
    for (String name : List.of(Ids.TRIAL, Ids.REPETITION)) {
      if (table.attribute(name) != null && !table.attribute(name).isString()) {
        throw new EmgException(
            "the new trials need names, so '"
                + name
                + "' must be a string attribute. Apply this filter before the one that changed"
                + " it.");
      }
    }
    if (isInFilteredClassifier()) {
      throw new EmgException(
          "one trial becomes many, and FilteredClassifier can predict from only one. Apply this"
              + " filter to the table first, in Preprocess.");
    }
  }

  /** Saves the filter without the signals and ids that its output attributes have collected. */
  protected final Object writeReplace() throws ObjectStreamException {
    if (!isOutputFormatDefined()) {
      return this;
    }
    try {
      TrialFilter copy = (TrialFilter) clone();
      copy.forgetOutput();
      return copy;
    } catch (CloneNotSupportedException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Lets go of the signals and ids that the output attributes have collected. */
  private void forgetOutput() {
    Instances format = outputFormatPeek();
    setOutputFormat(format);
    outputFormatPeek().setRelationName(format.relationName());
  }

  private void requireSameLayout(Instances table) {
    TrialTable.require(table);
    List<String> expected = TrialTable.channels(getInputFormat());
    List<String> found = TrialTable.channels(table);
    if (!found.equals(expected)) {
      throw new EmgException(
          "it was set up for the channels %s, but this trial has %s. Open the recording with"
              + " the same channels (-channels).",
          expected, found);
    }
    if (!haveSameKinds(table, getInputFormat())) {
      throw new EmgException(
          "it was set up for a table with the attributes %s, but this one has %s. Prepare both"
              + " alike, with the same -ids and -targets.",
          names(getInputFormat()), names(table));
    }
  }

  private static boolean haveSameKinds(Instances one, Instances other) {
    return one.numAttributes() == other.numAttributes()
        && TrialTable.targets(one).equals(TrialTable.targets(other))
        && one.attribute(TrialTable.SIGNAL).index() == other.attribute(TrialTable.SIGNAL).index();
  }

  private static List<String> names(Instances table) {
    return IntStream.range(0, table.numAttributes())
        .mapToObj(j -> table.attribute(j).name())
        .toList();
  }
}
