package emg.read.source;

import emg.EmgException;
import emg.Text;
import emg.Warnings;
import emg.read.Names;
import emg.signal.DataSet;
import emg.signal.Trial;
import emg.signal.TrialSet;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Turns the labels of recordings into the values of the class, by -rename and -classes. */
public final class ClassValues {
  private static final String PRESENT = "present";
  private static final String REST = "rest";

  private final Map<String, String> newNames;
  private final List<String> listed;
  private final boolean onlyPresent;
  private final String movements;

  public ClassValues(Selection selection) {
    movements = selection.movements();
    newNames = pairs(selection.rename());
    onlyPresent = selection.classes().equalsIgnoreCase(PRESENT);
    listed = names(onlyPresent ? "" : selection.classes());
  }

  /** Rejects options that are not well formed. */
  public static void check(String rename, String classes) {
    pairs(rename);
    names(classes);
  }

  /** Whether label 0, which is otherwise rest, is given the name of a movement. */
  public boolean namesZero() {
    return !newNames.getOrDefault("0", REST).equalsIgnoreCase(REST);
  }

  /** The class value of a label, which may be null. */
  public String nameOf(String label) {
    if (label == null) {
      return null;
    }
    String name = find(label, newNames.keySet()).map(newNames::get).orElse(label);
    return find(name, listed).orElse(name);
  }

  public Trial renamed(Trial trial) {
    return trial.with(trial.id(), nameOf(trial.movement()));
  }

  /**
   * Gives renamed and selected trials their class.
   *
   * @param labels every label of the source, as it is stored
   * @param present the class values of all the selected trials, of which these may be a part
   */
  public TrialSet classify(
      TrialSet set, Supplier<List<String>> labels, Supplier<Collection<String>> present) {
    List<String> values =
        listed.isEmpty() ? labels.get().stream().map(this::nameOf).distinct().toList() : listed;
    Names.select("-movements", movements, values);
    requireListed(set, values);
    if (onlyPresent) {
      values = values.stream().filter(present.get()::contains).toList();
    }
    // Published figures are for the published classes.
    DataSet kind = newNames.isEmpty() ? set.dataSet() : DataSet.OTHER;
    return new TrialSet(set.name(), kind, set.channels(), values, set.trials(), set.targets());
  }

  /** Warns of the names in -rename that no label takes, unless -classes expects that. */
  public void warnOfUnused(String source, Supplier<List<String>> labels) {
    newNames.forEach(
        (old, name) -> {
          boolean isExpected = name.equalsIgnoreCase(REST) || find(name, listed).isPresent();
          if (!isExpected && find(old, labels.get()).isEmpty()) {
            String there = labels.get().isEmpty() ? "none" : String.join(", ", labels.get());
            Warnings.warn(
                Text.format(
                    "%s: -rename '%s' matches no label. There are: %s.", source, old, there));
          }
        });
  }

  private static Map<String, String> pairs(String rename) {
    Map<String, String> pairs = new LinkedHashMap<>();
    for (String item : Text.items(Names.composed(rename))) {
      String[] pair = item.split("\\s*=\\s*", 2);
      if (pair.length < 2 || pair[0].isEmpty() || pair[1].isEmpty()) {
        throw new EmgException(
            "-rename '" + item + "' is not a pair. Write label=name, as in 1=fist,2=open.");
      } else if (pairs.put(pair[0], pair[1]) != null) {
        throw new EmgException("-rename names '" + pair[0] + "' twice. Keep one.");
      }
    }
    return pairs;
  }

  private static List<String> names(String classes) {
    List<String> names = new ArrayList<>();
    for (String item : Text.items(Names.composed(classes))) {
      if (names.contains(item)) {
        throw new EmgException("-classes lists '" + item + "' twice. Keep one.");
      }
      names.add(item);
    }
    return names;
  }

  private void requireListed(TrialSet set, List<String> values) {
    for (Trial trial : listed.isEmpty() ? List.<Trial>of() : set.trials()) {
      if (trial.movement() != null && !values.contains(trial.movement())) {
        throw new EmgException(
            Text.format(
                "trial '%s' is of '%s', which -classes does not list. Add it there, give it a"
                    + " listed name with -rename, or leave it out with -movements '%s'.",
                trial.id().trial(), trial.movement(), String.join(",", values)));
      }
    }
  }

  /** The name as it is spelt, or else in another letter case. */
  private static Optional<String> find(String name, Collection<String> names) {
    return names.contains(name)
        ? Optional.of(name)
        : names.stream().filter(name::equalsIgnoreCase).findFirst();
  }
}
