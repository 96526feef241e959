package emg.read.source;

import emg.EmgException;
import emg.Warnings;
import emg.read.Names;
import emg.read.ReadOption;
import emg.read.ReadOptions;
import emg.read.Span;
import emg.signal.DataSet;
import emg.signal.Trial;
import emg.signal.TrialSet;
import emg.signal.TrialSource;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * Turns the labels of recordings into the values of the class, by -rename and -classes, and keeps
 * those of -movements.
 */
public final class ClassValues {
  private static final String PRESENT = "present";

  private final Map<String, String> newNames;
  private final List<String> listed;
  private final boolean onlyPresent;
  private final List<String> movements;

  public ClassValues(ReadOptions options) {
    movements = options.get(ReadOption.MOVEMENTS);
    newNames = options.get(ReadOption.RENAME);
    onlyPresent = options.text(ReadOption.CLASSES).equalsIgnoreCase(PRESENT);
    listed = onlyPresent ? List.of() : options.get(ReadOption.CLASSES);
  }

  /** The class value of a label, which may be null. */
  private String nameOf(String label) {
    if (label == null) {
      return null;
    }
    String name = find(label, newNames.keySet()).map(newNames::get).orElse(label);
    return find(name, listed).orElse(name);
  }

  /** The trials of some subjects and of the wanted movements, under their new names. */
  public List<Trial> selected(List<Trial> trials, Set<String> subjects) {
    Predicate<String> isWanted =
        movements.stream().map(Names::matcher).reduce(Predicate::or).orElse(name -> true);
    return trials.stream()
        .filter(trial -> subjects.contains(TrialSource.subjectOf(trial.id())))
        .map(trial -> trial.with(trial.id(), nameOf(trial.movement())))
        .filter(trial -> isWanted.test(Objects.requireNonNullElse(trial.movement(), "")))
        .toList();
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
          boolean isExpected = name.equalsIgnoreCase(Span.REST) || find(name, listed).isPresent();
          if (!isExpected && find(old, labels.get()).isEmpty()) {
            String there = labels.get().isEmpty() ? "none" : String.join(", ", labels.get());
            Warnings.warn("%s: -rename '%s' matches no label. There are: %s.", source, old, there);
          }
        });
  }

  private void requireListed(TrialSet set, List<String> values) {
    for (Trial trial : listed.isEmpty() ? List.<Trial>of() : set.trials()) {
      if (trial.movement() != null && !values.contains(trial.movement())) {
        throw new EmgException(
            "trial '%s' is of '%s', which -classes does not list. Add it there, give it a"
                + " listed name with -rename, or leave it out with -movements '%s'.",
            trial.id().trial(), trial.movement(), String.join(",", values));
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
