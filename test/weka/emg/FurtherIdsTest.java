package weka.emg;

import static emg.testing.Messages.assertError;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import emg.evaluation.Split;
import emg.signal.DataSet;
import emg.signal.Signal;
import emg.signal.Trial;
import emg.signal.TrialId;
import emg.signal.TrialSet;
import emg.testing.Signals;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.Test;
import weka.classifiers.emg.WindowedClassifier;
import weka.classifiers.rules.ZeroR;
import weka.core.Instances;
import weka.emg.evaluation.CrossValidation;
import weka.emg.evaluation.Measures;
import weka.emg.evaluation.SplitOptions;
import weka.emg.pipeline.Pipeline;
import weka.emg.testing.Producers;
import weka.emg.testing.RandomLabels;
import weka.emg.testing.Tables;
import weka.filters.Filter;
import weka.filters.emg.Decimate;
import weka.filters.emg.DiscriminantProjection;
import weka.filters.emg.Notch;
import weka.filters.emg.SplitTrials;
import weka.filters.emg.SubjectStandardize;
import weka.filters.emg.TimeDomainFeatures;
import weka.filters.emg.Windowing;

/** Further ids and targets travel with a trial, and stop before the learner. */
public class FurtherIdsTest {
  private final Instances table = table();

  /** Fails if it is shown anything but two features and the class. */
  public static final class Spy extends ZeroR {
    private static final long serialVersionUID = 1L;

    @Override
    public void buildClassifier(Instances data) throws Exception {
      assertEquals(List.of("ch1_MAV", "ch2_MAV", "class"), names(data));
      super.buildClassifier(data);
    }
  }

  @Test
  public void aPlainTableHasNoOtherAttributes() {
    assertEquals(
        List.of("subject", "session", "repetition", "trial", "rate", "signal", "class"),
        names(Tables.noise(3, 10, 1)));
  }

  @Test
  public void theySurviveArff() throws Exception {
    TrialSet read = TrialTable.read(new Instances(new StringReader(table.toString())));
    assertEquals(List.of("angle"), read.targets());
    assertEquals(Map.of("position", "low"), read.trials().get(1).id().further());
    assertEquals(1199, read.trials().get(1).targets().channel(0)[199], 0);
  }

  @Test
  public void targetsFollowTheSamplesThroughEveryKindOfFilter() throws Exception {
    assertEquals(1007, target(new Notch(), "", 1, 7), 0);
    assertEquals(1014, target(new Decimate(), "", 1, 7), 0);
    assertEquals(1107, target(new Windowing(), "-window 100ms", 3, 7), 0);
    assertEquals(1107, target(new SplitTrials(), "-parts 2 -gap 0", 3, 7), 0);
  }

  @Test
  public void aWindowHasItsStartAndTheTargetAtItsLastSample() throws Exception {
    Instances features =
        Tables.apply(new TimeDomainFeatures(), "-features MAV -window 100ms -keep-time", table);
    assertEquals(
        List.of(
            "subject",
            "session",
            "repetition",
            "trial",
            "position",
            "start",
            "target:angle",
            "ch1_MAV",
            "ch2_MAV",
            "class"),
        names(features));
    for (Instances later :
        List.of(
            features,
            Tables.apply(new SubjectStandardize(), "", features),
            Tables.apply(new DiscriminantProjection(), "", features))) {
      assertEquals("low", later.get(3).stringValue(later.attribute("position")));
      assertEquals(0.1, later.get(3).value(later.attribute("start")), 0);
      assertEquals(1199, later.get(3).value(later.attribute("target:angle")), 0);
    }
  }

  @Test
  public void noLearnerSeesThem() throws Exception {
    for (String options : List.of("", " -keep-ids", " -keep-time")) {
      WindowedClassifier classifier = new WindowedClassifier();
      classifier.setFilter(
          RandomLabels.filter("TimeDomainFeatures -features MAV -window 100ms" + options));
      classifier.setClassifier(new Spy());
      classifier.buildClassifier(table);
      assertEquals(3, classifier.distributionForInstance(table.firstInstance()).length);
    }
    Filter filter = RandomLabels.filter("TimeDomainFeatures -features MAV -keep-time");
    assertArrayEquals(
        new double[] {6, 6},
        Tables.column(
            Producers.results(
                Producers.grouped("-group-by position -folds 0", filter, new Spy()), table, 1),
            Measures.TESTED),
        0);
  }

  @Test
  public void namedGroupsAreTrainedOnAndTheRestIsTestedOnOrLeftOut() throws Exception {
    assertEquals(List.of(3, 9), sizes("-group repetition -train-groups 2"));
    assertEquals(List.of(6, 3), sizes("-group repetition -train-groups 1,2 -test-groups 4"));
    assertEquals(List.of(6, 6), sizes("-group-by position -train-groups low"));
    assertError(
        () -> sizes("-group-by position -train-groups top"), "nothing to train on", "high, low");
    assertError(() -> sizes("-group-by effort"), "'effort'", "trial, position");
    assertError(() -> sizes("-group repetition -train-groups 1 -test-groups 1"), "share a group");
    assertError(() -> sizes("-group session -group-by position"), "Keep one");
  }

  @Test
  public void aKnownUnitSurvivesFilters() throws Exception {
    assertTrue(TrialTable.read(Tables.apply(new Notch(), "", table)).isUnitKnown());
    assertFalse(TrialTable.read(Tables.noise(3, 10, 1)).isUnitKnown());
  }

  private List<Integer> sizes(String options) throws Exception {
    Split split =
        CrossValidation.of(Pipeline.of(), table, Tables.with(new SplitOptions(), options).rule())
            .splits(1)
            .list()
            .get(0);
    return List.of(split.training().length, split.test().length);
  }

  private double target(Filter filter, String options, int row, int sample) throws Exception {
    Trial trial = TrialTable.trial(Tables.apply(filter, options, table).get(row));
    assertEquals("low", trial.id().get("position"));
    return trial.targets().channel(0)[sample];
  }

  private static List<String> names(Instances table) {
    return IntStream.range(0, table.numAttributes())
        .mapToObj(j -> table.attribute(j).name())
        .toList();
  }

  /** The target of trial t is 1000 t plus the sample's number. */
  private static Instances table() {
    TrialSet plain = Signals.noiseTrials(12, 200, 1);
    List<Trial> trials = new ArrayList<>();
    for (Trial trial : plain.trials()) {
      int t = trials.size();
      TrialId id =
          new TrialId(
              "s1",
              null,
              trial.id().repetition(),
              trial.id().trial(),
              Map.of("position", t % 2 == 0 ? "high" : "low"));
      trials.add(
          new Trial(
              id,
              trial.movement(),
              trial.signal(),
              new Signal(
                  1000, IntStream.range(1000 * t, 1000 * t + 200).asDoubleStream().toArray()),
              true));
    }
    return TrialTable.of(
        new TrialSet(
            "ids", DataSet.OTHER, plain.channels(), plain.movements(), trials, List.of("angle")));
  }
}
