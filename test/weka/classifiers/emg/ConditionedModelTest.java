package weka.classifiers.emg;

import static emg.testing.Messages.assertContains;
import static emg.testing.Messages.assertError;
import static emg.testing.Messages.warningsOf;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import emg.signal.Trial;
import emg.signal.live.Decision;
import java.util.ArrayList;
import java.util.List;
import org.junit.Test;
import weka.classifiers.AbstractClassifier;
import weka.core.Instances;
import weka.emg.TrialTable;
import weka.emg.testing.Tables;
import weka.filters.Filter;
import weka.filters.MultiFilter;
import weka.filters.emg.Bursts;
import weka.filters.emg.Envelope;
import weka.filters.emg.ReferenceNormalize;
import weka.filters.emg.ResampleSignal;
import weka.filters.emg.TimeDomainFeatures;
import weka.filters.emg.Trim;

/** Models whose steps trim, resample or scale. */
public class ConditionedModelTest {
  private static final Instances TRIALS = Tables.noise(12, 400, 1);
  private static final Trial TRIAL = TrialTable.trial(TRIALS.get(0));

  private static WindowedClassifier trained(Instances trials, Filter... steps) throws Exception {
    List<Filter> all = new ArrayList<>(List.of(steps));
    all.add(Tables.with(new TimeDomainFeatures(), "-features MAV,WL -window 50ms"));
    MultiFilter chain = new MultiFilter();
    chain.setFilters(all.toArray(Filter[]::new));
    WindowedClassifier classifier = new WindowedClassifier();
    classifier.setFilter(chain);
    classifier.buildClassifier(trials);
    return (WindowedClassifier) AbstractClassifier.makeCopy(classifier);
  }

  @Test
  public void causalStepsGiveTheSameDecisionsLiveAndARecordingIsNotTrimmed() throws Exception {
    WindowedClassifier model =
        trained(
            TRIALS,
            Tables.with(new Trim(), "-start 25%"),
            new ResampleSignal(),
            new ReferenceNormalize(),
            Tables.with(new Envelope(), "-causal -window 9ms"));
    assertContains(model, "72 windows");
    List<Decision> offline = model.decisions(TRIAL, model.channels());
    LiveClassifier live = new LiveClassifier(model, 1000);
    List<Decision> online = new ArrayList<>();
    for (int i = 0; i < 400; i++) {
      online.addAll(
          live.push(new double[] {TRIAL.signal().channel(0)[i], TRIAL.signal().channel(1)[i]}));
    }
    assertEquals(8, offline.size());
    assertEquals(8, online.size());
    for (int w = 0; w < 8; w++) {
      assertArrayEquals(offline.get(w).probabilities(), online.get(w).probabilities(), 1e-9);
    }
    assertArrayEquals(
        Decision.mean(model.decisions(TRIAL.slice(100, 400), model.channels()), model.movements())
            .probabilities(),
        model.distributionForInstance(TRIALS.get(0)),
        1e-9);
  }

  @Test
  public void modelThatResamplesTakesAnyRateButWarnsOfALowOne() throws Exception {
    WindowedClassifier model = trained(TRIALS, Tables.with(new ResampleSignal(), "-rate 500"));
    assertEquals(4, model.decisions(at(2000), model.channels()).size());
    assertContains(
        warningsOf(() -> model.decisions(at(200), model.channels())), "ResampleSignal -rate 200");
    assertError(() -> new LiveClassifier(model, 1000), "cannot run live", "without ResampleSignal");
  }

  @Test
  public void stepsThatAModelCannotHoldSayWhereToApplyThem() {
    assertError(() -> trained(TRIALS, new Bursts()), "Bursts", "Preprocess");
    Instances two = new Instances(TRIALS);
    two.subList(0, 2).forEach(row -> row.setValue(two.attribute("subject"), "other"));
    assertError(() -> trained(two, new ReferenceNormalize()), "2 subjects", "Preprocess");
  }

  private static Trial at(double rate) {
    return TRIAL.with(TRIAL.signal().map(rate, x -> x));
  }
}
