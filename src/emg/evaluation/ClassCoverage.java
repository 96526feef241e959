package emg.evaluation;

import emg.EmgException;
import emg.Text;
import emg.Warnings;
import emg.signal.TrialSource;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Checks that every class that is tested on was trained on, and that there is a choice of classes.
 *
 * @param classes each row's class, as an index into the names
 * @param unit what is held out, as a noun
 */
public record ClassCoverage(int[] classes, List<String> names, String unit) {
  private static final String CUT =
      "cut long recordings into repetitions, with the filter Bursts if each holds several"
          + " contractions or SplitTrials if it is one long hold. For a study, save that table and"
          + " give it as -data: weka.Run .SplitTrials -i recordings.emg -o parts.arff";

  /** Refuses splits whose accuracy is settled before training, and warns of untrained classes. */
  public void check(List<Split> splits) {
    Map<String, List<Split>> byOwner = new LinkedHashMap<>();
    for (Split split : splits) {
      boolean isNamed =
          split.subject() != null && !split.subject().equals(TrialSource.UNKNOWN_SUBJECT);
      byOwner
          .computeIfAbsent(
              isNamed ? "subject " + split.subject() + ": " : "", any -> new ArrayList<>())
          .add(split);
    }
    byOwner.forEach(this::check);
  }

  private void check(String owner, List<Split> splits) {
    BitSet all = new BitSet();
    BitSet untrained = new BitSet();
    boolean canScore = false;
    int spoilt = 0;
    for (Split split : splits) {
      BitSet trained = classesOf(split.training());
      BitSet tested = classesOf(split.test());
      all.or(trained);
      all.or(tested);
      canScore |= tested.intersects(trained);
      tested.andNot(trained);
      untrained.or(tested);
      spoilt += tested.isEmpty() ? 0 : 1;
    }
    if (all.cardinality() == 1) {
      throw new EmgException(
          "%sthere is only one class, %s, so any classifier would score 100%%. Use at least two"
              + " movements: check the loader's -movements, -label and -pattern.",
          owner, named(all));
    } else if (!canScore) {
      throw new EmgException(
          "%seach tested class (%s) lies only in the %s that is held out, so it is never"
              + " trained on and no accuracy can be measured. Record more, hold out something"
              + " else, or %s",
          owner, named(untrained), unit, CUT);
    } else if (spoilt > 0) {
      Warnings.warn(
          "%sin %d of %s, %s is tested on but not trained on, so those rows can only be wrong."
              + " Record it in another %s, leave it out with the loader's -movements, or cut"
              + " long recordings into repetitions with Bursts or SplitTrials.",
          owner,
          spoilt,
          Text.count(splits.size(), "fold"),
          (untrained.cardinality() > 1 ? "one of " : "") + named(untrained),
          unit);
    }
  }

  private BitSet classesOf(int[] rows) {
    BitSet found = new BitSet();
    for (int row : rows) {
      found.set(classes[row]);
    }
    return found;
  }

  private String named(BitSet some) {
    return some.stream().mapToObj(k -> "'" + names.get(k) + "'").collect(Collectors.joining(", "));
  }
}
