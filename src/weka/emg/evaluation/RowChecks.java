package weka.emg.evaluation;

import emg.EmgException;
import emg.Warnings;
import emg.evaluation.DefaultSplits;
import emg.evaluation.Split;
import emg.evaluation.SplitRule;
import emg.evaluation.Splits;
import emg.inspect.DuplicateTrials;
import emg.signal.TrialId;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import weka.core.Instance;
import weka.core.Instances;
import weka.emg.TrialFingerprints;
import weka.emg.TrialTable;

/** Finds rows that a split would take for independent, and that are not. A table is read once. */
final class RowChecks {
  private final List<TrialId> ids;
  private final Instances rows;
  private boolean isRead;
  private Set<TrialId> copies = Set.of();
  private String report;
  private boolean hasWindows;

  RowChecks(List<TrialId> ids, Instances rows) {
    this.ids = ids;
    this.rows = rows;
  }

  synchronized boolean hasWindows() {
    read();
    return hasWindows;
  }

  /**
   * The splits without the trials that repeat an earlier one, which could be tested on its copy.
   */
  synchronized Splits withoutCopies(Splits splits) {
    read();
    if (copies.isEmpty()) {
      return splits;
    }
    Warnings.warn(report);
    List<Split> kept =
        splits.list().stream()
            .map(
                split ->
                    new Split(
                        split.subject(), originals(split.training()), originals(split.test())))
            .filter(split -> split.training().length > 0 && split.test().length > 0)
            .toList();
    if (kept.isEmpty()) {
      throw new EmgException(report + " That leaves nothing to hold out.");
    }
    return new Splits(kept, splits.random());
  }

  private synchronized int[] originals(int[] numbers) {
    Set<TrialId> repeated = copies;
    return Arrays.stream(numbers).filter(row -> !repeated.contains(ids.get(row))).toArray();
  }

  /** Whether a rule can put parts of one recording on both sides. */
  boolean partsRecordings(SplitRule rule) {
    Map<String, Object> groups = new HashMap<>();
    for (int i = 0; i < ids.size(); i++) {
      String whole = ids.get(i).get(DefaultSplits.PART_OF);
      Object group = Objects.requireNonNullElse(rule.groupOf(ids.get(i)), i);
      if (whole != null && !groups.computeIfAbsent(whole, any -> group).equals(group)) {
        return true;
      }
    }
    return false;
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
    copies = found.copies();
    report = found.report("The copies are left out.").orElse("");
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
