package weka.filters.emg;

import static emg.testing.Messages.assertContains;
import static emg.testing.Messages.warningsOf;
import static org.junit.Assert.assertEquals;

import emg.signal.DataSet;
import emg.signal.TrialSet;
import emg.testing.Signals;
import java.util.List;
import org.junit.Test;
import weka.classifiers.emg.PseudoLinearLDA;
import weka.core.Instances;
import weka.emg.TrialTable;
import weka.emg.testing.Flows;
import weka.emg.testing.Tables;
import weka.filters.Filter;
import weka.knowledgeflow.StepManager;
import weka.knowledgeflow.steps.TestSetMaker;
import weka.knowledgeflow.steps.TrainingSetMaker;

/** A filter that was fitted on one table, and then gets another. */
public class LaterBatchTest {
  private final TrialSet training = Signals.noiseTrials(12, 400, 1);
  private final TrialSet all = Signals.noiseTrials(12, 400, 2);

  @Test
  public void aFlowScoresATestSetThatLacksAMovement() throws Exception {
    Flows flow = new Flows();
    weka.knowledgeflow.steps.Filter features = flow.add(new weka.knowledgeflow.steps.Filter());
    features.setFilter(Tables.with(new TimeDomainFeatures(), "-features MAV"));
    flow.connect(
        flow.connect(
            flow.loader(TrialTable.of(training)),
            flow.add(new TrainingSetMaker()),
            StepManager.CON_DATASET),
        features,
        StepManager.CON_TRAININGSET);
    flow.connect(
        flow.connect(
            flow.loader(only("close", "pinch")),
            flow.add(new TestSetMaker()),
            StepManager.CON_DATASET),
        features,
        StepManager.CON_TESTSET);
    assertEquals(100, flow.accuracy(features, new PseudoLinearLDA()), 0);
  }

  @Test
  public void everyKindOfFilterMatchesClassesByName() throws Exception {
    for (Filter filter : List.of(new BandPass(), new Windowing(), new TimeDomainFeatures())) {
      Tables.apply(filter, "", TrialTable.of(training));
      assertEquals(
          List.of("close", "pinch"), movements(Filter.useFilter(only("pinch", "close"), filter)));
    }
    for (Filter filter : List.of(new DiscriminantProjection(), new SubjectStandardize())) {
      Tables.apply(
          filter, "", Tables.apply(new TimeDomainFeatures(), "-keep-ids", TrialTable.of(training)));
      Instances test = Tables.apply(new TimeDomainFeatures(), "-keep-ids", only("pinch", "close"));
      assertEquals(List.of("close", "pinch"), movements(Filter.useFilter(test, filter)));
    }
  }

  @Test
  public void aMovementThatTrainingLacksIsNamedAndLeftUnlabelled() throws Exception {
    Filter filter = new TimeDomainFeatures();
    Tables.apply(filter, "", only("open", "close"));
    List<String> warnings =
        warningsOf(
            () -> {
              assertEquals(
                  List.of("open", "close", "?"),
                  movements(Filter.useFilter(TrialTable.of(all), filter)));
              return null;
            });
    assertEquals(1, warnings.size());
    assertContains(warnings, "'pinch'", "not scored", "-classes");
  }

  @Test
  public void anotherUnitIsWarnedOfOnce() throws Exception {
    Filter filter = new TimeDomainFeatures();
    Tables.apply(filter, "", TrialTable.of(training));
    Filter saved = Filter.makeCopy(filter);
    assertEquals(List.of(), warningsOf(() -> Filter.useFilter(TrialTable.of(all), saved)));
    List<String> warnings =
        warningsOf(() -> Filter.useFilter(TrialTable.of(Signals.scaled(all, 1e-3)), saved));
    assertEquals(1, warnings.size());
    assertContains(warnings, "2 of 2 channels", "-unit");
  }

  private Instances only(String... movements) {
    List<String> names = List.of(movements);
    return TrialTable.of(
        new TrialSet(
            "test",
            DataSet.OTHER,
            all.channels(),
            names,
            all.trials().stream().filter(trial -> names.contains(trial.movement())).toList()));
  }

  private static List<String> movements(Instances table) {
    return table.stream().map(row -> row.toString(row.classIndex())).distinct().toList();
  }
}
