package weka.filters.emg;

import emg.EmgException;
import emg.feature.Extractor;
import emg.linear.Zeros;
import emg.signal.Signal;
import emg.signal.WindowGrid;
import java.util.Arrays;
import weka.core.Attribute;
import weka.core.Instances;
import weka.core.Utils;
import weka.emg.AttributeRoles;
import weka.emg.Ids;
import weka.emg.TrialRow;
import weka.emg.TrialTable;

/**
 * Lays out the rows of a feature table: ids, targets, features and class.
 *
 * @param first how many ids and targets come before the features
 */
record FeatureRows(Instances input, Instances output, boolean keepTime, int first) {
  /** A trial's ids and class, as the output's attributes store them. */
  record Labels(double[] ids, double movement) {}

  FeatureRows(Instances input, Instances output, boolean keepTime) {
    this(input, output, keepTime, firstFeature(output));
  }

  private static int firstFeature(Instances output) {
    int first = 0;
    while (output.attribute(Ids.TRIAL) != null
        && AttributeRoles.isAside(output.attribute(first), output)) {
      first++;
    }
    return first;
  }

  Labels labels(TrialRow trial) {
    double[] ids = new double[first];
    Arrays.fill(ids, Utils.missingValue());
    Ids.write(trial.id(), output, ids);
    Attribute label = TrialTable.classOf(input);
    return new Labels(
        ids, label == null ? 0 : trial.valueFor(label.index(), output.classAttribute()));
  }

  /** The finished rows of a stretch. */
  double[][] extract(Extractor fitted, TrialStretch stretch, Signal signal, Labels labels) {
    WindowGrid grid = stretch.grid();
    double[][] rows = Zeros.of(grid.count(), output.numAttributes());
    if (rows.length > 0) {
      fitted.extract(signal, grid, rows);
    }
    for (double[] row : rows) {
      if (first > 0) {
        System.arraycopy(row, 0, row, first, row.length - first);
      }
      for (int j = first; j < row.length; j++) {
        if (!Double.isFinite(row[j])) {
          throw new EmgException(
              "the samples of %s are too large to compute %s. Check the recording and its"
                  + " unit.",
              stretch.trial(), output.attribute(j).name());
        }
      }
      System.arraycopy(labels.ids(), 0, row, 0, first);
      if (output.classIndex() >= 0) {
        row[output.classIndex()] = labels.movement();
      }
    }
    if (keepTime) {
      stretch.writeStarts(rows, output.attribute(AttributeRoles.START).index());
    }
    if (first > 0) {
      stretch.writeTargets(rows, first);
    }
    return rows;
  }
}
