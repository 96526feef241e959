package weka.emg.evaluation;

import static emg.testing.Messages.assertContains;
import static emg.testing.Messages.assertError;
import static emg.testing.Messages.warningsOf;
import static org.junit.Assert.assertEquals;

import emg.evaluation.Grouping;
import emg.evaluation.SplitRule;
import emg.signal.Signal;
import emg.signal.Trial;
import emg.signal.TrialSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.Test;
import weka.classifiers.lazy.IBk;
import weka.core.Instances;
import weka.emg.TrialTable;
import weka.emg.testing.Producers;
import weka.emg.testing.RandomLabels;
import weka.emg.testing.Subjects;
import weka.emg.testing.Tables;
import weka.filters.emg.SplitTrials;
import weka.filters.emg.TimeDomainFeatures;
import weka.filters.emg.WaveletFeatures;

public class GroupedTableTest {
  private static final SplitRule BY_TRIAL =
      SplitRule.folds(Grouping.TRIAL, SplitRule.LEAVE_ONE_OUT, true);

  @Test
  public void oneTrialAClassIsRefusedAndItsRemedyWorks() throws Exception {
    Instances once = Tables.noise(3, 2000, 1);
    assertError(
        () -> GroupedTable.of(once).split(BY_TRIAL, 1, true),
        "subject s1",
        "'open', 'close', 'pinch'",
        "Bursts",
        "SplitTrials");
    Instances parts = Tables.apply(new SplitTrials(), "", once);
    assertEquals(
        4,
        GroupedTable.of(parts)
            .split(SplitRule.folds(Grouping.REPETITION, 0, true), 1, true)
            .list()
            .size());
  }

  @Test
  public void oneClassIsRefused() {
    Instances table = Tables.noise(9, 20, 1);
    table.removeIf(row -> row.classValue() > 0);
    assertError(
        () -> GroupedTable.of(table).split(BY_TRIAL, 1, true),
        "only one class, 'open'",
        "-movements");
  }

  @Test
  public void aTestClassThatTrainingLacksIsNamed() {
    List<String> warnings =
        warningsOf(() -> GroupedTable.of(Tables.noise(5, 20, 1)).split(BY_TRIAL, 1, true));
    assertContains(warnings, "in 1 of 5 folds, 'pinch' is tested on but not trained on");
    assertEquals(
        List.of(),
        warningsOf(() -> GroupedTable.of(Tables.noise(6, 20, 1)).split(BY_TRIAL, 1, true)));
  }

  @Test
  public void aSubjectRecordedUnderTwoNamesIsNamedByEveryRoute() throws Exception {
    TrialSet set = TrialTable.read(Subjects.table(2));
    List<Trial> trials = new ArrayList<>(set.trials());
    set.trials()
        .subList(0, 12)
        .forEach(
            trial ->
                trials.add(
                    trial.with(
                        trial
                            .id()
                            .with(
                                "s3", null, trial.id().repetition(), "copy-" + trial.id().trial()),
                        trial.movement())));
    Instances table = TrialTable.of(set.with(trials));
    String[] expected = {
      "12 trials are identical",
      "'copy-s1-t1' is 's1-t1'",
      "Subject s3 repeats trials of subject s1"
    };
    assertContains(warningsOf(() -> GroupedTable.of(table).split(BY_TRIAL, 1, true)), expected);
    assertContains(warningsOf(() -> Tables.apply(new TimeDomainFeatures(), "", table)), expected);
    Instances features = Tables.apply(new WaveletFeatures(), "-window 100ms -keep-ids", table);
    assertContains(warningsOf(() -> GroupedTable.of(features).split(BY_TRIAL, 1, true)), expected);
    assertContains(
        warningsOf(
            () ->
                Producers.results(
                    Producers.grid(
                        "-per-subject",
                        RandomLabels.steps("TimeDomainFeatures -keep-ids"),
                        new IBk()),
                    table,
                    1)),
        expected);
  }

  @Test
  public void flatTrialsAreNoCopiesOfEachOther() {
    Signal[] flat = new Signal[6];
    Arrays.fill(flat, new Signal(1000, new double[100]));
    assertEquals(
        List.of(), warningsOf(() -> GroupedTable.of(Tables.of(flat)).split(BY_TRIAL, 1, true)));
  }
}
