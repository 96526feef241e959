package weka.emg.predict.internal;

import emg.Text;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * How well a stream of decisions follows the true labels, by the offline measures of LibEMG. A
 * decision without a true label is not scored.
 */
public final class StreamScore {
  private final Set<String> truths = new TreeSet<>(Text.NATURAL_ORDER);
  private long unlabelled;
  private long rejected;
  private long right;
  private long wrong;
  private long active;
  private long activeWrong;
  private long excessChanges;
  private String lastLabel;
  private String lastTruth;

  /** No change is counted between the end of one recording and the start of the next. */
  void nextRecording() {
    lastLabel = null;
  }

  /** Takes a decision's label, null if it was rejected, and the true one, null if there is none. */
  void add(String label, String truth) {
    if (truth == null) {
      unlabelled++;
      nextRecording();
      return;
    }
    truths.add(truth);
    if (label == null) {
      rejected++;
      return;
    }
    boolean isRight = label.equals(truth);
    right += isRight ? 1 : 0;
    wrong += isRight ? 0 : 1;
    if (!label.equals("0") && !label.equalsIgnoreCase("rest")) {
      active++;
      activeWrong += isRight ? 0 : 1;
    }
    if (lastLabel != null) {
      excessChanges += (label.equals(lastLabel) ? 0 : 1) - (truth.equals(lastTruth) ? 0 : 1);
    }
    lastLabel = label;
    lastTruth = truth;
  }

  /** The true labels that occurred. */
  Set<String> truths() {
    return truths;
  }

  public List<String> lines() {
    long kept = right + wrong;
    return List.of(
        Text.format(
            "Decisions       %d scored, %d without a true label", kept + rejected, unlabelled),
        line("Accuracy", right, kept, "right, of those not rejected"),
        line("Rejection rate", rejected, kept + rejected, "rejected"),
        line("Active error", activeWrong, active, "wrong, of those neither rejected nor rest"),
        line(
            "Instability",
            Math.max(0, excessChanges),
            kept,
            "changes beyond the true ones, in those not rejected"));
  }

  private static String line(String measure, long count, long of, String meaning) {
    return of == 0
        ? Text.format("%-16snone: no decision is left to score", measure)
        : Text.format("%-16s%.2f%%  (%d / %d %s)", measure, 100.0 * count / of, count, of, meaning);
  }
}
