package weka.emg.predict;

import emg.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * How well a stream of decisions follows the true labels, by the offline measures of LibEMG. A
 * decision without a true label is not scored.
 */
public final class StreamScore {
  /** For each true label, how many of its decisions were right, and how many were not rejected. */
  private final Map<String, long[]> truths = new TreeMap<>(Text.NATURAL_ORDER);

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
    long[] own = truths.computeIfAbsent(truth, any -> new long[2]);
    if (label == null) {
      rejected++;
      return;
    }
    boolean isRight = label.equals(truth);
    own[0] += isRight ? 1 : 0;
    own[1]++;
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
    return truths.keySet();
  }

  /** A line for each measure, with its counts. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    lines.add(
        Text.format(
            "Decisions       %d scored, %d without a true label",
            right + wrong + rejected, unlabelled));
    measures().forEach(measure -> lines.add(measure.line()));
    balanced().ifPresent(figure -> lines.add("Balanced        " + figure));
    return lines;
  }

  /** The mean of the true labels' accuracies, and what any guess would have. */
  private Optional<String> balanced() {
    double[] shares =
        truths.values().stream()
            .filter(own -> own[1] > 0)
            .mapToDouble(own -> 100.0 * own[0] / own[1])
            .toArray();
    return Optional.of(shares)
        .filter(all -> all.length > 1)
        .map(all -> Text.format("%.2f%% (chance %.2f%%)", StatUtils.mean(all), 100.0 / all.length));
  }

  /** The measures that have a figure, in a sentence. */
  public String brief() {
    Stream<String> figures =
        measures().stream()
            .filter(measure -> measure.of > 0)
            .map(measure -> measure.name.toLowerCase(Locale.ROOT) + " " + measure.percent());
    return Stream.concat(
            Stream.concat(
                figures, balanced().stream().map(figure -> "balanced accuracy " + figure)),
            Stream.of(unlabelled)
                .filter(n -> n > 0)
                .map(n -> Text.format("%,d without a true label", n)))
        .collect(Collectors.joining(", "));
  }

  private List<Measure> measures() {
    long kept = right + wrong;
    return List.of(
        new Measure("Accuracy", right, kept, "right, of those not rejected"),
        new Measure("Rejection rate", rejected, kept + rejected, "rejected"),
        new Measure(
            "Active error", activeWrong, active, "wrong, of those neither rejected nor rest"),
        new Measure(
            "Instability",
            Math.max(0, excessChanges),
            kept,
            "changes beyond the true ones, in those not rejected"));
  }

  private record Measure(String name, long count, long of, String meaning) {
    String percent() {
      return Text.format("%.2f%%", 100.0 * count / of);
    }

    String line() {
      return of == 0
          ? Text.format("%-16snone: no decision is left to score", name)
          : Text.format("%-16s%s  (%d / %d %s)", name, percent(), count, of, meaning);
    }
  }
}
