package weka.filters.emg;

import static emg.testing.Messages.assertContains;
import static emg.testing.Messages.assertError;
import static emg.testing.Messages.warningsOf;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNull;

import emg.signal.Signal;
import emg.testing.Signals;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.Test;
import weka.classifiers.bayes.NaiveBayes;
import weka.classifiers.meta.FilteredClassifier;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;
import weka.emg.Ids;
import weka.emg.testing.Tables;
import weka.filters.Filter;

/** What all feature filters share, tried on TimeDomainFeatures. */
public class FeatureFilterTest {
  private final Instances trials = Tables.noise(6, 200, 1);
  private final double[] noise = Signals.noise(new Random(2), 200, 10);

  @Test
  public void logTreatsEachKindOfFeatureInItsOwnWay() throws Exception {
    String options = "-features MAV,ZC,MAVS,MMAV2 -window 50ms -drop-ids";
    Instances plain = extract(options, trials);
    Instances logged = extract(options + " -log", trials);
    for (int i = 0; i < plain.size(); i++) {
      double[] x = plain.get(i).toDoubleArray();
      assertArrayEquals(
          new double[] {Math.log(x[0]), Math.log(1 + x[1]), x[2], x[3]},
          Arrays.copyOf(logged.get(i).toDoubleArray(), 4),
          1e-14);
    }
  }

  @Test
  public void logFloorOfADeadChannelScalesWithTheData() throws Exception {
    for (double unit : new double[] {1e-20, 1, 1e20}) {
      Signal signal = new Signal(1000, new double[] {unit, -unit}, new double[2]);
      Instances table = extract("-features MAV -log", Tables.of(signal));
      assertEquals(Math.log(1e-12 * unit), Tables.column(table, "ch2_MAV")[0], 1e-12);
    }
  }

  @Test
  public void logFloorIsNotRaisedByASpikeOrAnotherChannel() throws Exception {
    double[] loud = {1e9, 1e9, 1e9};
    Signal signal = new Signal(1000, new double[] {1e12, 2, 3}, loud);
    Instances table = extract("-features SSI -log -window 1samples", Tables.of(signal));
    assertEquals(Math.log(4), Tables.column(table, "ch1_SSI")[1], 1e-14);
  }

  @Test
  public void windowsKeepTheIdsClassAndWeightOfTheirTrial() throws Exception {
    trials.get(1).setWeight(3);
    Instances table = extract("-keep-ids -window 100ms", trials);
    Instance row = table.get(3);
    assertEquals("t2", row.stringValue(table.attribute("trial")));
    assertEquals("close", row.stringValue(table.classAttribute()));
    assertEquals(3, row.weight(), 0);
    assertArrayEquals(
        Tables.column(extract("-window 100ms", trials), "ch2_SSC"),
        Tables.column(table, "ch2_SSC"),
        0);
  }

  @Test
  public void worksInsideFilteredClassifier() throws Exception {
    FilteredClassifier classifier = classifier("-features HTD,HIST -log");
    classifier.buildClassifier(Tables.noise(60, 400, 3));
    for (Instance trial : Tables.noise(9, 400, 4)) {
      assertEquals(trial.classValue(), classifier.classifyInstance(trial), 0);
    }
  }

  @Test
  public void windowsInsideFilteredClassifierPointToWindowedClassifier() {
    assertError(() -> classifier("-window 50ms").buildClassifier(trials), "WindowedClassifier");
  }

  @Test
  public void ordinaryUseGivesNoWarning() throws Exception {
    assertEquals(List.of(), warningsOf(() -> extract("", trials)));
  }

  @Test
  public void windowsKeepTheirIdsUnlessTheyAreDropped() throws Exception {
    assertEquals("t1", Ids.read(extract("-window 50ms", trials).get(0)).trial());
    assertEquals(List.of(), warningsOf(() -> extract("-window 50ms -step 25ms", trials)));
    assertNull(extract("", trials).attribute(Ids.TRIAL));
    assertNull(extract("-window 50ms -drop-ids", trials).attribute(Ids.TRIAL));
    assertWarning("-window 50ms -drop-ids", trials, "not leak-free");
    assertError(() -> extract("-window 50ms -drop-ids -keep-ids", trials), "Use one of them");
  }

  @Test
  public void thresholdThatLeavesAFeatureConstantIsWarnedOf() throws Exception {
    assertWarning("-features MAV,WA -threshold 1000 -log", trials, "2 features", "ch1_WA");
  }

  @Test
  public void shortTrialsAreCountedInAWarning() throws Exception {
    Instances table = Tables.of(new Signal(1000, noise), new Signal(1000, new double[10]));
    assertContains(
        warningsOf(() -> extract("-features MAV -window 50ms", table)),
        "1 of 2 trials",
        "trial 't2'");
  }

  @Test
  public void windowLongerThanEveryTrialIsAnError() {
    assertError(() -> extract("-features HIST -log -window 1s", trials), "every trial is shorter");
  }

  @Test
  public void newRateIsRefused() throws Exception {
    Filter filter = new TimeDomainFeatures();
    Tables.apply(filter, "", trials);
    Instances slow = Tables.of(new Signal(200, noise, noise));
    assertError(() -> Filter.useFilter(slow, filter), "1000 Hz", "200 Hz");
  }

  @Test
  public void extraAttributeIsNotDroppedInSilence() throws Exception {
    trials.insertAttributeAt(new Attribute("age"), 0);
    assertWarning("", trials, "[age]");
  }

  @Test
  public void missingSampleIsLocatedEvenInTheTailOfALongTrial() {
    double[] x = new double[40_010];
    x[40_005] = Double.NaN;
    for (String options : List.of("", "-window 100ms")) {
      assertError(
          () -> extract(options, Tables.of(new Signal(1000, x))),
          "'t1', channel ch1, sample 40006");
    }
  }

  @Test
  public void overflowIsAnErrorThatNamesTheFeature() {
    Instances huge = Tables.of(new Signal(1000, new double[] {1e200}));
    assertError(() -> extract("-features RMS", huge), "trial 't1'", "ch1_RMS");
  }

  @Test
  public void badOptionsNameTheValidValues() {
    assertError(() -> extract("-features MVA", trials), "TimeDomainFeatures", "MAV, WL", "HTD");
    assertError(() -> extract("-threshold -1", trials), "-threshold -1", "0 or more");
    assertError(() -> extract("-threads -1", trials), "-threads -1", "0 for every core");
    assertError(() -> extract("-window long", trials), "250ms, 0.25s or 256samples");
    assertError(() -> extract("-step 10ms", trials), "need a window");
    assertError(() -> extract("-window 9 -aggregate 0", trials), "1 or more");
  }

  @Test
  public void tableThatCannotFitSaysHowMuchHeapItNeeds() {
    Instances many = Tables.noise(1, 10_000, 1);
    for (int i = 1; i < 10_000; i++) {
      many.add(many.firstInstance());
    }
    assertError(
        () -> extract("-features HIST -window 1samples", many),
        "100,000,000 rows and 45 attributes",
        "longer -step",
        "it needs -Xmx");
  }

  private static void assertWarning(String options, Instances table, String... parts)
      throws Exception {
    List<String> warnings = warningsOf(() -> extract(options, table));
    assertEquals(warnings.toString(), 1, warnings.size());
    assertContains(warnings.get(0), parts);
  }

  private static FilteredClassifier classifier(String options) throws Exception {
    FilteredClassifier classifier = new FilteredClassifier();
    classifier.setFilter(Tables.with(new TimeDomainFeatures(), options));
    classifier.setClassifier(new NaiveBayes());
    return classifier;
  }

  private static Instances extract(String options, Instances table) throws Exception {
    return Tables.apply(new TimeDomainFeatures(), options, table);
  }

  @Test
  public void stretchesThatShareTheirRoomGiveEachWindowsOwnValues() throws Exception {
    Random random = new Random(1);
    double[][] signals = new double[3][];
    Arrays.setAll(signals, t -> Signals.noise(random, 70_000, 10));
    double[] expected =
        Stream.of(signals)
            .flatMapToDouble(
                x ->
                    IntStream.range(0, 699)
                        .mapToDouble(
                            w ->
                                Arrays.stream(x, 100 * w, 100 * w + 200).map(Math::abs).sum()
                                    / 200))
            .toArray();
    Instances table =
        Tables.of(Stream.of(signals).map(x -> new Signal(1000, x)).toArray(Signal[]::new));
    for (int form = 0; form < 2; form++) {
      for (int threads : new int[] {1, 3}) {
        Instances features =
            extract("-features MAV -window 200ms -step 100ms -threads " + threads, table);
        assertArrayEquals(expected, Tables.column(features, "ch1_MAV"), 1e-11);
      }
      Tables.inRows(table);
    }
  }
}
