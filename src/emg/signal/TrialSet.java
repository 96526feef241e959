package emg.signal;

import java.util.List;

/**
 * Trials that share their channels.
 *
 * @param movements every movement that a trial may have, in the order of the class attribute
 * @param targets the names of the trials' targets, if they have any
 */
public record TrialSet(
    String name,
    DataSet dataSet,
    List<String> channels,
    List<String> movements,
    List<Trial> trials,
    List<String> targets) {
  /** Simulated subjects' names start so. Unlike metadata, a name survives every file format. */
  public static final String SIMULATED = "simulated";

  public TrialSet {
    channels = List.copyOf(channels);
    movements = List.copyOf(movements);
    trials = List.copyOf(trials);
    targets = List.copyOf(targets);
  }

  /** Trials without targets. */
  public TrialSet(
      String name,
      DataSet dataSet,
      List<String> channels,
      List<String> movements,
      List<Trial> trials) {
    this(name, dataSet, channels, movements, trials, List.of());
  }

  public TrialSet with(List<Trial> others) {
    return new TrialSet(name, dataSet, channels, movements, others, targets);
  }

  /** The names of the further ids that any trial has. */
  public List<String> furtherIds() {
    return trials.stream()
        .flatMap(trial -> trial.id().further().keySet().stream())
        .distinct()
        .toList();
  }

  /** Whether every trial is known to be in microvolts. */
  public boolean isUnitKnown() {
    return !trials.isEmpty() && trials.stream().allMatch(Trial::unitKnown);
  }

  /** Whether any trial is simulated. */
  public boolean isSimulated() {
    return trials.stream()
        .map(trial -> trial.id().subject())
        .anyMatch(subject -> subject != null && subject.startsWith(SIMULATED));
  }
}
