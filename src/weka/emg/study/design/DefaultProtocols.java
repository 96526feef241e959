package weka.emg.study.design;

import emg.EmgException;
import emg.evaluation.Grouping;
import emg.evaluation.SplitRule;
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
import weka.emg.Ids;
import weka.emg.TrialTable;
import weka.emg.evaluation.Regression;
import weka.emg.study.file.DryRun;
import weka.filters.Filter;

/**
 * The protocols that some recordings allow: by repetition, by session and by subject.
 *
 * @param notes why one is missing or unusual
 */
public record DefaultProtocols(Map<String, SplitRule> rules, List<String> notes) {
  public static final String BY_SESSION = "by-session";
  public static final String BY_TRIAL = "by-trial";

  /** More groups than this are held out several at a time. */
  private static final int MOST_FOLDS = 10;

  private static final int TRIAL_FOLDS = 5;

  /** Reads every subject, since one without a second session would fail a whole protocol. */
  public static DefaultProtocols of(TrialSource source, List<Filter> chain) {
    List<TrialId> ids = new ArrayList<>();
    for (String subject : source.subjects()) {
      DryRun.quietly(() -> DryRun.trials(TrialTable.of(source.read(subject)), chain)).stream()
          .filter(row -> !row.classIsMissing() || Regression.suits(row.dataset()))
          .forEach(row -> ids.add(Ids.read(row)));
    }
    return of(ids);
  }

  /** For the labelled trials of all subjects. */
  public static DefaultProtocols of(List<TrialId> ids) {
    Collection<List<TrialId>> subjects =
        ids.stream().collect(Collectors.groupingBy(TrialSource::subjectOf)).values();
    Map<String, SplitRule> rules = new LinkedHashMap<>();
    List<String> notes = new ArrayList<>();
    IntSummaryStatistics repetitions = counts(subjects, Grouping.REPETITION);
    if (repetitions.getMin() > 1) {
      rules.put(Design.BY_REPETITION, rule(Grouping.REPETITION, repetitions.getMax()));
    } else if (counts(subjects, Grouping.TRIAL).getMin() > 1) {
      rules.put(BY_TRIAL, SplitRule.folds(Grouping.TRIAL, TRIAL_FOLDS, true));
      notes.add("Not every subject has two numbered repetitions, so whole trials are held out.");
    }
    IntSummaryStatistics sessions = counts(subjects, Grouping.SESSION);
    if (sessions.getMin() > 1) {
      rules.put(BY_SESSION, rule(Grouping.SESSION, sessions.getMax()));
    } else if (sessions.getMax() > 1) {
      notes.add("Sessions are not held out, since not every subject has two.");
    }
    if (subjects.size() > 1) {
      rules.put(Design.BY_SUBJECT, rule(Grouping.SUBJECT, subjects.size()));
    }
    if (rules.isEmpty()) {
      throw new EmgException(
          "there are not two labelled trials, so none can be held out. Add recordings, or cut a"
              + " long trial into parts with 'prepare = SplitTrials'.");
    }
    return new DefaultProtocols(rules, notes);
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
