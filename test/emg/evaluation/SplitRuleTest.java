package emg.evaluation;

import static emg.testing.Messages.assertContains;
import static emg.testing.Messages.assertError;
import static emg.testing.Messages.warningsOf;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import emg.Warnings;
import emg.signal.TrialId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.Test;

public class SplitRuleTest {
  private final List<TrialId> ids = new ArrayList<>();
  private final List<Integer> classes = new ArrayList<>();

  @Test
  public void noGroupIsOnBothSidesOfAnySplit() {
    Random random = new Random(1);
    for (int round = 0; round < 200; round++) {
      fill(2 + random.nextInt(3), 2 + random.nextInt(5), 1 + random.nextInt(4));
      Grouping grouping = Grouping.values()[1 + random.nextInt(4)];
      boolean perSubject = grouping != Grouping.SUBJECT && random.nextBoolean();
      List<String> named = random.nextInt(4) == 0 ? List.of(grouping.of(ids.get(0))) : List.of();
      double percent = named.isEmpty() && random.nextBoolean() ? 1 + random.nextInt(98) : 0;
      perSubject &= named.isEmpty() || grouping != Grouping.TRIAL;
      SplitRule rule =
          new SplitRule(
              grouping,
              2 * random.nextInt(4),
              named,
              percent,
              perSubject,
              1 + random.nextInt(2),
              round,
              "",
              List.of());
      for (Split split : Warnings.redirect(ignored -> {}, () -> apply(rule, 1)).list()) {
        Set<String> training = groups(grouping, split.training());
        Set<String> test = groups(grouping, split.test());
        assertFalse(rule.toString(), training.isEmpty() || test.isEmpty());
        assertTrue(rule.toString(), Collections.disjoint(training, test));
        assertEquals(
            perSubject ? count(split.subject()) : ids.size(),
            split.training().length + split.test().length);
      }
    }
  }

  @Test
  public void crossValidationTestsEveryRowOnce() {
    fill(3, 5, 2);
    for (Grouping grouping : Grouping.values()) {
      int[] tested =
          apply(SplitRule.folds(grouping, 2, false), 1).list().stream()
              .flatMapToInt(split -> Arrays.stream(split.test()))
              .sorted()
              .toArray();
      assertArrayEquals(IntStream.range(0, ids.size()).toArray(), tested);
    }
  }

  @Test
  public void foldsAndPercentagesOfTrialsAreStratified() {
    fill(1, 10, 1);
    for (SplitRule rule :
        List.of(
            SplitRule.folds(Grouping.TRIAL, 5, false),
            SplitRule.percentage(Grouping.TRIAL, 20, false))) {
      for (Split split : apply(rule, 1).list()) {
        assertArrayEquals(
            new int[] {0, 0, 0, 0, 1, 1, 1, 1, 2, 2, 2, 2},
            Arrays.stream(split.test()).map(classes::get).sorted().toArray());
      }
    }
  }

  @Test
  public void namedGroupsAreTheTestRows() {
    fill(2, 6, 2);
    Splits splits = apply(SplitRule.named(Grouping.REPETITION, List.of("2", "5"), true), 1);
    assertEquals(List.of("s0", "s1"), splits.list().stream().map(Split::subject).toList());
    assertEquals(Set.of("2", "5"), groups(Grouping.REPETITION, splits.list().get(1).test()));
    assertFalse(splits.random());
  }

  @Test
  public void oneSeedGivesOneDivisionAndEachRunAnother() {
    fill(1, 10, 1);
    SplitRule rule = SplitRule.folds(Grouping.TRIAL, 5, false);
    int[] first = apply(rule, 1).list().get(0).test();
    assertArrayEquals(first, apply(rule, 1).list().get(0).test());
    assertFalse(Arrays.equals(first, apply(rule, 2).list().get(0).test()));
  }

  @Test
  public void leavingOneOutIsNotRepeated() {
    fill(1, 4, 1);
    SplitRule rule =
        new SplitRule(Grouping.REPETITION, 10, List.of(), 0, false, 3, 1, "", List.of());
    List<String> warnings =
        warningsOf(
            () -> {
              assertEquals(4, apply(rule, 1).list().size());
              return null;
            });
    assertContains(warnings, "not repeated", "4 repetitions cannot fill 10 folds");
  }

  @Test
  public void unlabelledRowsAreLeftOutWithAWarning() {
    fill(1, 2, 1);
    classes.set(3, -1);
    List<String> warnings =
        warningsOf(
            () -> {
              Split split = apply(SplitRule.folds(Grouping.TRIAL, 2, false), 1).list().get(0);
              assertEquals(ids.size() - 1, split.training().length + split.test().length);
              return null;
            });
    assertContains(warnings, "1 row");
  }

  @Test
  public void impossibleSplitsSayWhy() {
    fill(1, 3, 1);
    assertError(() -> apply(SplitRule.folds(Grouping.SUBJECT, 0, false), 1), "only one subject");
    assertError(
        () -> apply(SplitRule.named(Grouping.REPETITION, List.of("9"), true), 1),
        "nothing to test on",
        "1, 2, 3");
    assertError(
        () -> apply(SplitRule.named(Grouping.SUBJECT, List.of("s0"), true), 1), "-per-subject");
    assertError(() -> SplitRule.folds(Grouping.TRIAL, 1, false), "-folds 1", "2 or more");
    ids.set(4, new TrialId("s0", "a", null, "x"));
    assertError(
        () -> apply(SplitRule.folds(Grouping.REPETITION, 0, false), 1), "row 5", "{repetition}");
  }

  /** Two sessions of three movements. */
  private void fill(int subjects, int repetitions, int windows) {
    ids.clear();
    classes.clear();
    for (int trial = 0; trial < subjects * 6 * repetitions; trial++) {
      TrialId id =
          new TrialId(
              "s" + trial / (6 * repetitions),
              trial % 6 < 3 ? "a" : "b",
              String.valueOf(1 + trial / 6 % repetitions),
              "t" + trial);
      ids.addAll(Collections.nCopies(windows, id));
      classes.addAll(Collections.nCopies(windows, trial % 3));
    }
  }

  private Splits apply(SplitRule rule, int run) {
    return rule.apply(ids, classes.stream().mapToInt(Integer::intValue).toArray(), run);
  }

  private Set<String> groups(Grouping grouping, int[] rows) {
    return Arrays.stream(rows).mapToObj(ids::get).map(grouping::of).collect(Collectors.toSet());
  }

  private long count(String subject) {
    return ids.stream().filter(id -> id.subject().equals(subject)).count();
  }
}
