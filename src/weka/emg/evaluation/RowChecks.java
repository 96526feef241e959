package weka.emg.evaluation;

import emg.Warnings;
import emg.evaluation.Grouping;
import emg.evaluation.SplitRule;
import emg.inspect.DuplicateTrials;
import emg.signal.TrialId;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import weka.core.Instance;
import weka.core.Instances;
import weka.emg.TrialFingerprints;
import weka.emg.TrialTable;
import weka.emg.pipeline.Leak;

/** Finds rows that a split would take for independent, and that are not. A table is read once. */
final class RowChecks {
  private final List<TrialId> ids;
  private final Instances rows;
  private boolean isRead;
  private Optional<String> duplicates = Optional.empty();
  private boolean hasWindows;

  RowChecks(List<TrialId> ids, Instances rows) {
    this.ids = ids;
    this.rows = rows;
  }

  synchronized boolean hasWindows() {
    read();
    return hasWindows;
  }

  synchronized void warn(SplitRule rule) {
    read();
    duplicates.ifPresent(Warnings::warn);
    if (hasWindows && rule.grouping() == Grouping.NONE) {
      Warnings.warn(Leak.SHUFFLED_WINDOWS.advice());
    }
  }

  /** A trial is known by its first row. */
  private void read() {
    if (isRead) {
      return;
    }
    DuplicateTrials found = new DuplicateTrials();
    Set<TrialId> trials = new HashSet<>();
    for (int i = 0; i < ids.size(); i++) {
      String trial = ids.get(i).trial();
      if (trial != null && trials.add(ids.get(i))) {
        found.add(ids.get(i), print(rows.get(i)));
      } else {
        hasWindows |= trial != null;
      }
    }
    duplicates = found.report();
    isRead = true;
  }

  private long print(Instance row) {
    if (TrialTable.matches(rows)) {
      return TrialFingerprints.print(row);
    }
    double[] features = row.toDoubleArray();
    features[rows.classIndex()] = 0;
    // Counts are few enough for two trials to share them.
    return Arrays.stream(features).allMatch(value -> value % 1 == 0)
        ? DuplicateTrials.NO_PRINT
        : DuplicateTrials.print(features.length, features);
  }
}
