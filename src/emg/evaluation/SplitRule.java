package emg.evaluation;

import emg.EmgException;
import emg.Text;
import emg.signal.TrialId;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How a table is divided into training and test rows.
 *
 * @param folds used unless test groups or a percentage are given
 * @param testGroups the groups to test on, or empty
 * @param testPercent the share of the groups to test on, or 0
 * @param perSubject whether each subject is split, trained and tested alone
 * @param repeats how many times a random division is drawn
 * @param groupBy the name of any id to group by in place of the grouping, or empty
 * @param trainGroups the groups to train on, or empty for all that are not tested on
 */
public record SplitRule(
    Grouping grouping,
    int folds,
    List<String> testGroups,
    double testPercent,
    boolean perSubject,
    int repeats,
    int seed,
    String groupBy,
    List<String> trainGroups) {
  /** As a number of folds: one for each group. */
  public static final int LEAVE_ONE_OUT = 0;

  public SplitRule {
    testGroups = List.copyOf(testGroups);
    trainGroups = List.copyOf(trainGroups);
    require(
        groupBy.isEmpty() || grouping == Grouping.TRIAL || groupBy.equals(Text.nameOf(grouping)),
        "-group "
            + Text.nameOf(grouping)
            + " and -group-by "
            + groupBy
            + " both say what to group by. Keep one.");
    require(
        trainGroups.isEmpty() || testPercent == 0 && grouping != Grouping.NONE,
        "-train-groups names whole groups to train on. Use it without -test-percent, and with a"
            + " -group other than none.");
    require(
        Collections.disjoint(trainGroups, testGroups),
        "-train-groups and -test-groups share a group, which would be tested on its own training"
            + " rows. Name it once.");
    require(
        folds == LEAVE_ONE_OUT || folds >= 2,
        "-folds " + folds + " is out of range. Use 2 or more, or 0 to leave one group out.");
    require(
        testPercent >= 0 && testPercent < 100,
        "-test-percent "
            + Text.number(testPercent)
            + " is out of range. Use a share between 0 and 100.");
    require(repeats >= 1, "-repeats " + repeats + " is out of range. Use 1 or more.");
    require(
        testGroups.isEmpty() || testPercent == 0,
        "-test-groups and -test-percent are two ways to choose the test rows. Keep one.");
    require(
        testGroups.isEmpty() || grouping != Grouping.NONE,
        "-test-groups needs groups. Use -group trial, repetition, session or subject.");
    require(
        !perSubject
            || grouping != Grouping.SUBJECT && !groupBy.equals(Text.nameOf(Grouping.SUBJECT)),
        "-per-subject leaves no other subject to train on. Drop it, or use another -group.");
  }

  /** Cross-validation, drawn once with seed 1. */
  public static SplitRule folds(Grouping grouping, int folds, boolean perSubject) {
    return new SplitRule(grouping, folds, List.of(), 0, perSubject, 1, 1, "", List.of());
  }

  /** One random split, drawn with seed 1. */
  public static SplitRule percentage(Grouping grouping, double testPercent, boolean perSubject) {
    return new SplitRule(
        grouping, LEAVE_ONE_OUT, List.of(), testPercent, perSubject, 1, 1, "", List.of());
  }

  /** One split that tests on the groups named. */
  public static SplitRule named(Grouping grouping, List<String> testGroups, boolean perSubject) {
    return new SplitRule(grouping, LEAVE_ONE_OUT, testGroups, 0, perSubject, 1, 1, "", List.of());
  }

  /**
   * Divides rows. No group has rows on both sides of a split. A subject's splits do not depend on
   * which other subjects there are.
   *
   * @param classes each row's class; a row with a negative one is unlabelled and left out
   * @param run from 1; each run draws other random divisions
   */
  public Splits apply(List<TrialId> ids, int[] classes, int run) {
    return new Splitter(this, ids, classes).split(run);
  }

  /** The rule in plain words. */
  public String describe() {
    return division() + (perSubject ? ", each subject alone" : ", subjects pooled");
  }

  /** The same without a word on the subjects, for recordings that have only one. */
  public String division() {
    String unit = unit();
    String how;
    if (namesGroups()) {
      how =
          Stream.of(side("training", trainGroups), side("testing", testGroups))
              .filter(side -> !side.isEmpty())
              .collect(Collectors.joining(", "));
    } else if (testPercent > 0) {
      how = Text.format("testing on a random %s%% of the %ss", Text.number(testPercent), unit);
    } else if (folds == LEAVE_ONE_OUT) {
      how = "leaving one " + unit + " out at a time";
    } else {
      how =
          Text.format(
              "%d-fold cross-validation over %s%ss",
              folds, grouping == Grouping.NONE ? "shuffled " : "whole ", unit);
    }
    return how + (repeats > 1 ? ", drawn " + repeats + " times" : "");
  }

  /** What is dealt out, as a noun: "row", or the name of an id. */
  public String unit() {
    if (!groupBy.isEmpty()) {
      return groupBy;
    }
    return grouping == Grouping.NONE ? "row" : Text.nameOf(grouping);
  }

  /** The name of a row's group, or null if it has none. */
  public String groupOf(TrialId id) {
    return groupBy.isEmpty() ? grouping.of(id) : id.get(groupBy);
  }

  boolean namesGroups() {
    return !testGroups.isEmpty() || !trainGroups.isEmpty();
  }

  private String side(String verb, List<String> groups) {
    return groups.isEmpty()
        ? ""
        : Text.format(
            "%s on %s%s %s",
            verb, unit(), groups.size() > 1 ? "s" : "", String.join(" and ", groups));
  }

  private static void require(boolean isValid, String message) {
    if (!isValid) {
      throw new EmgException(message);
    }
  }
}
