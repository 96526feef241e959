package emg.evaluation;

import emg.signal.TrialId;
import emg.signal.TrialSource;
import java.util.ArrayList;
import java.util.Collection;
import java.util.IntSummaryStatistics;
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

  /** More groups than this are held out several at a time. */
  private static final int MOST_FOLDS = 10;

  private static final int TRIAL_FOLDS = 5;

  /** For the labelled trials of all subjects. */
  public static DefaultSplits of(List<TrialId> ids) {
    Collection<List<TrialId>> subjects =
        ids.stream().collect(Collectors.groupingBy(TrialSource::subjectOf)).values();
    Map<String, SplitRule> rules = new LinkedHashMap<>();
    List<String> notes = new ArrayList<>();
    IntSummaryStatistics repetitions = counts(subjects, Grouping.REPETITION);
    if (repetitions.getMax() > 1 && repetitions.getMin() > 1) {
      rules.put(BY_REPETITION, withinSubjects(repetitions.getMax()));
    } else if (!ids.isEmpty() && counts(subjects, Grouping.TRIAL).getMin() > 1) {
      rules.put(BY_TRIAL, withinSubjects(0));
      notes.add("Not every subject has two numbered repetitions, so whole trials are held out.");
    }
    IntSummaryStatistics sessions = counts(subjects, Grouping.SESSION);
    if (sessions.getMax() > 1 && sessions.getMin() > 1) {
      rules.put(BY_SESSION, rule(Grouping.SESSION, sessions.getMax()));
    } else if (sessions.getMax() > 1) {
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

  /** How many groups the subjects have. One with a trial outside any has none. */
  private static IntSummaryStatistics counts(
      Collection<List<TrialId>> subjects, Grouping grouping) {
    return subjects.stream()
        .map(own -> own.stream().map(grouping::of).distinct().toList())
        .mapToInt(groups -> groups.stream().anyMatch(Objects::isNull) ? 0 : groups.size())
        .summaryStatistics();
  }
}
