package weka.emg.internal;

import emg.inspect.internal.Glance;
import emg.inspect.internal.Twins;
import weka.core.Instance;
import weka.emg.TrialRow;
import weka.emg.TrialTable;

/** Glances at the rows of a trial table, without copying their samples. */
public final class Glances {
  private Glances() {}

  public static Glance of(TrialRow trial) {
    return Glance.of(trial.channelCount(), trial.length(), trial::sample);
  }

  /** The print of a row's signal, which may be missing. */
  public static long print(Instance row) {
    return row.isMissing(row.dataset().attribute(TrialTable.SIGNAL))
        ? Twins.NO_PRINT
        : of(TrialRow.of(row)).print();
  }
}
