package weka.emg;

import emg.inspect.DuplicateTrials;
import emg.inspect.TrialFingerprint;
import weka.core.Instance;

/** Glances at the rows of a trial table, without copying their samples. */
public final class TrialFingerprints {
  private TrialFingerprints() {}

  public static TrialFingerprint of(TrialRow trial) {
    return TrialFingerprint.of(trial.channelCount(), trial.length(), trial::sample);
  }

  /** The print of a row's signal, which may be missing. */
  public static long print(Instance row) {
    return row.isMissing(row.dataset().attribute(TrialTable.SIGNAL))
        ? DuplicateTrials.NO_PRINT
        : of(TrialRow.of(row)).print();
  }
}
