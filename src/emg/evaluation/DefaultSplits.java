package emg.evaluation;

import emg.signal.TrialId;
import emg.signal.TrialSet;
import emg.signal.TrialSource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/**
 * What is held out where the user does not say: each subject's repetitions, each subject's sessions
 * and whole subjects, as far as the recordings have them. The first is the default split.
 *
 * @param rules by name; none if nothing can be held out
 * @param notes why one is missing or unusual
 */
public record DefaultSplits(Map<String, SplitRule> rules, List<String> notes) {
  public static final String BY_REPETITION = "by-repetition";
  public static final String BY_TRIAL = "by-trial";
  public static final String BY_SESSION = "by-session";
  public static final String BY_SUBJECT = "by-subject";

  /** The id by which the parts that SplitTrials makes remember their recording. */
  public static final String PART_OF = "part_of";

  /** More groups than this are held out several at a time. */
  private static final int MOST_FOLDS = 10;

  private static final int TRIAL_FOLDS = 5;

  /** A labelled trial. Its movement is null in a regression. */
  public record Labelled(TrialId id, String movement) {}

  /** For the trials that have a movement, or targets. */
  public static DefaultSplits of(TrialSet set) {
    return of(
        set.trials().stream()
            .filter(trial -> trial.movement() != null || trial.targets() != null)
            .map(
                trial ->
                    new Labelled(trial.id(), trial.targets() == null ? trial.movement() : null))
            .toList());
  }

  /** For the labelled trials of all subjects. */
  public static DefaultSplits of(List<Labelled> trials) {
    Collection<List<Labelled>> subjects =
        trials.stream()
            .collect(Collectors.groupingBy(trial -> TrialSource.subjectOf(trial.id)))
            .values();
    Map<String, SplitRule> rules = new LinkedHashMap<>();
    List<String> notes = new ArrayList<>();
    if (allow(subjects, PART_OF)) {
      rules.put(
          BY_TRIAL,
          new SplitRule(
              Grouping.TRIAL,
              Math.min(TRIAL_FOLDS, most(subjects, PART_OF)),
              List.of(),
              0,
              true,
              1,
              1,
              PART_OF,
              List.of()));
      notes.add("The trials are parts of longer ones, which are held out whole.");
    } else if (allow(subjects, "repetition")) {
      rules.put(BY_REPETITION, withinSubjects(most(subjects, "repetition")));
    } else if (allow(subjects, "trial")) {
      rules.put(BY_TRIAL, withinSubjects(0));
      notes.add("Not every subject has two numbered repetitions, so whole trials are held out.");
    }
    if (allow(subjects, "session")) {
      rules.put(BY_SESSION, rule(Grouping.SESSION, most(subjects, "session")));
    } else if (most(subjects, "session") > 1) {
      notes.add("Sessions are not held out, since not every subject has two.");
    }
    if (subjects.size() > 1) {
      rules.put(BY_SUBJECT, rule(Grouping.SUBJECT, subjects.size()));
    }
    return new DefaultSplits(rules, notes);
  }

  /**
   * The default split of subjects with so many repetitions. With under two, it deals out trials.
   */
  public static SplitRule withinSubjects(int repetitions) {
    return repetitions < 2
        ? SplitRule.folds(Grouping.TRIAL, TRIAL_FOLDS, true)
        : rule(Grouping.REPETITION, repetitions);
  }

  /** Whether every subject has repetitions or trials to hold out. */
  public boolean splitsWithinSubjects() {
    return rules.containsKey(BY_REPETITION) || rules.containsKey(BY_TRIAL);
  }

  private static SplitRule rule(Grouping grouping, int groups) {
    return SplitRule.folds(
        grouping,
        groups > MOST_FOLDS ? MOST_FOLDS : SplitRule.LEAVE_ONE_OUT,
        grouping != Grouping.SUBJECT);
  }

  /** Whether every subject has all trials in groups, and some movement in two of them. */
  private static boolean allow(Collection<List<Labelled>> subjects, String id) {
    return !subjects.isEmpty()
        && subjects.stream()
            .allMatch(
                own ->
                    own.stream().allMatch(trial -> trial.id.get(id) != null)
                        && own.stream()
                                .map(trial -> Arrays.asList(trial.movement, trial.id.get(id)))
                                .distinct()
                                .count()
                            > own.stream().map(Labelled::movement).distinct().count());
  }

  /** The most groups that a subject has. */
  private static int most(Collection<List<Labelled>> subjects, String id) {
    return subjects.stream()
        .mapToInt(
            own ->
                (int)
                    own.stream()
                        .map(trial -> trial.id.get(id))
                        .filter(Objects::nonNull)
                        .distinct()
                        .count())
        .max()
        .orElse(0);
  }
}
