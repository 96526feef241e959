package weka.emg.study.design;

import emg.EmgException;
import emg.Text;
import emg.read.source.Recordings;
import emg.signal.DataSet;
import emg.signal.Trial;
import emg.signal.TrialSet;
import emg.signal.TrialSource;
import java.util.List;
import java.util.Objects;

/**
 * What a study needs to know of its recordings. All but the subjects come from the first subject.
 *
 * @param origin the path that the user gave
 * @param movements those that the first subject made
 * @param example a trial from the middle of the first subject's, for figures
 */
public record DataFacts(
    String origin,
    String name,
    DataSet dataSet,
    boolean simulated,
    List<String> subjects,
    List<String> channels,
    List<String> movements,
    List<String> repetitions,
    Trial example) {

  /** Reads the first subject of a source, which the study will need again. */
  public static DataFacts of(TrialSource source, String origin) {
    String first = source.subjects().get(0);
    return of(
        source instanceof Recordings files ? files.readInTurn(first, true) : source.read(first),
        source.subjects(),
        origin);
  }

  static DataFacts of(TrialSet trials) {
    List<String> subjects =
        trials.trials().stream()
            .map(trial -> TrialSource.subjectOf(trial.id()))
            .distinct()
            .toList();
    return of(trials, subjects, trials.name());
  }

  private static DataFacts of(TrialSet set, List<String> subjects, String origin) {
    List<Trial> trials = set.trials();
    if (trials.isEmpty()) {
      throw new EmgException(
          "%s: subject %s has no trials. Check -label, -movements and -subjects.",
          origin, subjects.get(0));
    }
    List<String> made =
        trials.stream().map(Trial::movement).filter(Objects::nonNull).distinct().toList();
    boolean numbered = trials.stream().allMatch(trial -> trial.id().repetition() != null);
    return new DataFacts(
        origin,
        set.name(),
        set.dataSet(),
        set.isSimulated(),
        subjects,
        set.channels(),
        set.movements().stream().filter(made::contains).toList(),
        numbered
            ? Text.inNaturalOrder(trials.stream().map(trial -> trial.id().repetition()).toList())
            : List.of(),
        trials.get(trials.size() / 2));
  }

  public double rate() {
    return example.signal().rate();
  }

  /** Whether these are real recordings of a public data set. */
  public boolean are(DataSet other) {
    return dataSet == other && !simulated;
  }
}
