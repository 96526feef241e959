package weka.core.converters;

import emg.EmgException;
import emg.Text;
import emg.Warnings;
import emg.signal.Trial;
import emg.signal.TrialSet;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.stream.Stream;
import weka.emg.Ids;
import weka.emg.TrialTable;

/** What came of reading everything: trials or a problem, and the warnings on the way. */
public record LoadResult(
    Optional<TrialSet> trials, Optional<EmgException> problem, List<String> warnings) {
  /** A data set may list many classes that the open files lack. */
  private static final int MOST_ABSENT = 3;

  public static LoadResult of(LoadRequest request) {
    Collection<String> warnings = new CopyOnWriteArraySet<>();
    try {
      TrialSet set = Warnings.redirect(warnings::add, () -> request.open().readAll());
      TrialTable.header(set.name(), set);
      return new LoadResult(Optional.of(set), Optional.empty(), List.copyOf(warnings));
    } catch (EmgException e) {
      return new LoadResult(Optional.empty(), Optional.of(e), List.copyOf(warnings));
    }
  }

  /** The names of the ids that any trial has. */
  public static List<String> ids(TrialSet set) {
    return Stream.concat(
            Stream.of(Ids.SUBJECT, Ids.SESSION, Ids.REPETITION), set.furtherIds().stream())
        .filter(id -> !valuesOf(id, set.trials()).isEmpty())
        .toList();
  }

  /** The values of one id, in natural order. */
  public static List<String> valuesOf(String id, List<Trial> trials) {
    return Text.inNaturalOrder(
        trials.stream().map(trial -> trial.id().get(id)).filter(Objects::nonNull).toList());
  }

  /** Headings, then for each class its trials, their seconds, and how many values each id has. */
  public static List<List<String>> byClass(TrialSet set) {
    List<String> ids = ids(set);
    List<String> headings = new ArrayList<>(List.of("class", "trials", "seconds"));
    ids.forEach(id -> headings.add(id + "s"));
    List<List<String>> rows = new ArrayList<>(List.of(headings));
    List<String> classes = new ArrayList<>(set.movements());
    if (set.trials().stream().anyMatch(trial -> trial.movement() == null)) {
      classes.add(null);
    }
    List<String> absent = new ArrayList<>(classes);
    set.trials().forEach(trial -> absent.remove(trial.movement()));
    if (absent.size() > MOST_ABSENT) {
      classes.removeAll(absent);
    }
    for (String name : classes) {
      List<Trial> trials =
          set.trials().stream().filter(trial -> Objects.equals(trial.movement(), name)).toList();
      double seconds =
          trials.stream().mapToDouble(t -> t.signal().length() / t.signal().rate()).sum();
      List<String> row = new ArrayList<>();
      row.add(name == null ? "(no label)" : name);
      row.add(Integer.toString(trials.size()));
      row.add(Text.format("%.2f", seconds));
      ids.forEach(id -> row.add(Integer.toString(valuesOf(id, trials).size())));
      rows.add(row);
    }
    return rows;
  }
}
