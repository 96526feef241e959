package weka.filters.emg;

import emg.EmgException;
import java.util.List;
import weka.core.Attribute;
import weka.core.Capabilities;
import weka.core.Capabilities.Capability;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.Instances;
import weka.emg.FeatureCapabilities;
import weka.emg.FeatureEncoding;
import weka.emg.TrialTable;

/**
 * A filter from feature table to feature table. It learns from its first batch only, and passes ids
 * and the class through. If no class is set, the attribute named class is taken.
 */
public abstract class FeatureTableFilter extends EmgFilter {
  private static final long serialVersionUID = 1L;

  /** The empty output table for an empty input table. */
  abstract Instances outputFormat(Instances input);

  /** Learns from the first batch, which has at least one row. */
  abstract void fit(Instances rows);

  /** Pushes the output of some rows, or fails before pushing any. */
  abstract void process(List<Instance> rows);

  /** Whether a row after the first batch has to wait for the rest of its own batch. */
  boolean needsItsBatch(Instance row) {
    return false;
  }

  @Override
  public Capabilities getCapabilities() {
    Capabilities capabilities = new FeatureCapabilities(this);
    capabilities.enable(Capability.STRING_ATTRIBUTES);
    capabilities.enable(Capability.NO_CLASS);
    return capabilities;
  }

  @Override
  public final boolean setInputFormat(Instances table) throws Exception {
    try {
      checkOptions();
      Instances header = new Instances(table, 0);
      Attribute label = TrialTable.classOf(header);
      header.setClassIndex(label == null ? -1 : label.index());
      super.setInputFormat(header);
      setOutputFormat(outputFormat(getInputFormat()));
      return true;
    } catch (EmgException e) {
      throw e.in(name());
    }
  }

  @Override
  public final boolean input(Instance given) {
    startBatch();
    try {
      FeatureEncoding.requireLayout(given, getInputFormat());
      Instance row = withOwnClass(given);
      if (isFirstBatchDone() && getInputFormat().isEmpty() && !needsItsBatch(row)) {
        process(List.of(row));
        return true;
      }
      bufferInput(row);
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
      Instances waiting = getInputFormat();
      if (!waiting.isEmpty()) {
        if (!isFirstBatchDone()) {
          fit(waiting);
          noteLearning();
        }
        process(waiting);
        m_FirstBatchDone = true;
      }
      return numPendingOutput() > 0;
    } catch (EmgException e) {
      throw e.in(name());
    } finally {
      flushInput();
    }
  }

  /** A row's value as that of an output attribute, which has its own list of strings. */
  final double passedOn(Instance row, int from, int to) {
    Attribute target = outputFormatPeek().attribute(to);
    return target.isString() && !row.isMissing(from)
        ? target.addStringValue(row.stringValue(from))
        : row.value(from);
  }

  final void push(Instance row, double[] values) {
    push(new DenseInstance(row.weight(), values), false);
  }
}
