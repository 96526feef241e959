package weka.filters.emg;

import static emg.testing.Messages.assertContains;
import static emg.testing.Messages.assertError;
import static emg.testing.Messages.warningsOf;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import emg.signal.Signal;
import emg.signal.Trial;
import emg.testing.Reference;
import emg.testing.Signals;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.Test;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Utils;
import weka.emg.TrialTable;
import weka.emg.testing.Tables;
import weka.filters.Filter;

public class ConditioningFilterTest {
  /** A filter of this package, from its simple name and options. */
  static ConditioningFilter filter(String command) throws Exception {
    String[] words = Utils.splitOptions(command);
    String name = "weka.filters.emg." + words[0];
    Filter filter = Class.forName(name).asSubclass(Filter.class).getConstructor().newInstance();
    filter.setOptions(Arrays.copyOfRange(words, 1, words.length));
    return (ConditioningFilter) filter;
  }

  static Instances apply(Filter filter, Instances table) throws Exception {
    filter.setInputFormat(table);
    return Filter.useFilter(table, filter);
  }

  static Signal apply(String command, Signal signal) throws Exception {
    return TrialTable.trial(apply(filter(command), Tables.of(signal)).firstInstance()).signal();
  }

  @Test
  public void bandPassMatchesTheReference() throws Exception {
    List<Reference.Row> rows = Reference.rows("band-pass.tsv");
    assertEquals(2, rows.size());
    for (Reference.Row row : rows) {
      String command =
          "BandPass -low 5 -high 160" + (row.name().equals("causal") ? " -causal" : "");
      Reference.assertClose(
          row.name(), row.values(), apply(command, Reference.signal()).channel(0));
    }
  }

  @Test
  public void everyFilterMatchesSciPy() throws Exception {
    Signal start = Reference.signal().map(channel -> Arrays.copyOf(channel, 120));
    for (Reference.Row row : Reference.rows("conditioning.tsv")) {
      Reference.assertClose(row.name(), row.values(), apply(row.name(), start).channel(0));
    }
  }

  @Test
  public void zeroPhaseBandPassIgnoresAHugeOffset() throws Exception {
    Signal whole = Reference.signal().map(x -> Arrays.stream(x).map(Math::rint).toArray());
    Signal offset = whole.map(x -> Arrays.stream(x).map(value -> value + 1e12).toArray());
    Reference.assertClose(
        "offset", apply("BandPass", whole).channel(0), apply("BandPass", offset).channel(0));
  }

  @Test
  public void automaticDecimationLeavesAboutOneKilohertz() throws Exception {
    for (double[] rates : new double[][] {{200, 200}, {1259, 1259}, {1999, 999.5}, {4000, 1000}}) {
      Instances table = Tables.of(new Signal(rates[0], new double[64]));
      assertEquals(
          rates[1], Tables.column(apply(filter("Decimate -factor auto"), table), "rate")[0], 0);
    }
  }

  @Test
  public void idsClassAndWeightPassThroughAndTheRateFollowsDecimation() throws Exception {
    Instances table = Tables.noise(5, 101, 1);
    table.instance(3).setWeight(2.5);
    Instances result = apply(filter("Decimate -factor 4"), table);
    for (int t = 0; t < table.size(); t++) {
      Trial before = TrialTable.trial(table.instance(t));
      Trial after = TrialTable.trial(result.instance(t));
      assertEquals(before, after.with(before.signal()));
      assertEquals(250, after.signal().rate(), 0);
      assertEquals(26, after.signal().length());
      assertEquals(table.instance(t).weight(), result.instance(t).weight(), 0);
    }
  }

  @Test
  public void fittedConditionerGivesWhatTheFilterGives() throws Exception {
    ConditioningFilter filter = filter("Notch -harmonics 2");
    Instance row = apply(filter, Tables.of(Reference.signal())).firstInstance();
    assertArrayEquals(
        TrialTable.trial(row).signal().channel(1),
        filter.conditioner().apply(Reference.signal()).channel(1),
        0);
  }

  @Test
  public void laterRowWhoseRateCannotWorkIsNamed() throws Exception {
    Instance slow = Tables.of(new Signal(80, new double[50], new double[50])).firstInstance();
    for (String command : List.of("BandPass", "Notch")) {
      Filter filter = filter(command);
      apply(filter, Tables.noise(2, 50, 1));
      assertError(() -> filter.input(slow), command + ": trial 't1'", "(80 Hz)", "under 40");
    }
  }

  @Test
  public void laterRowsAreLetGoOfOnceCollected() throws Exception {
    Filter filter = filter("Notch");
    Instances table = Tables.noise(3, 50, 1);
    apply(filter, table);
    for (Instance trial : table) {
      filter.input(trial);
      Instance row = filter.output();
      filter.batchFinished();
      assertEquals(50, TrialTable.trial(row).signal().length());
    }
    assertEquals(0, filter.getOutputFormat().attribute(TrialTable.SIGNAL).numValues());
  }

  @Test
  public void overflowIsAnErrorAndNotInfinity() {
    Signal huge = new Signal(1000, new double[] {1e308, -1e308, 1e308, -1e308});
    assertError(() -> apply("BandPass", huge), "too large");
  }

  @Test
  public void badOptionsNameTheValidValues() {
    assertError(() -> filter("BandPass -low 100 -high 50"), "-high 50", "above -low 100");
    assertError(() -> filter("BandPass -low auto"), "-low 'auto'", "in Hz");
    assertError(() -> filter("BandPass -high -3"), "-high -3", "auto");
    assertError(() -> filter("BandPass -low 0 -high none"), "both off");
    assertError(() -> filter("BandPass -order 0"), "1 to 12");
    assertError(() -> filter("Notch -harmonics 0"), "1 or more");
    assertError(() -> filter("Notch -width 50"), "below -frequency");
    assertError(() -> filter("Hampel -neighbours 2.5"), "whole number");
    assertError(() -> filter("Decimate -factor 0"), "1 or more");
    assertError(() -> filter("SignalNoise -snr 3 -sd 2"), "Keep one");
    assertError(() -> filter("SignalNoise -sd NaN"), "not a number");
  }

  @Test
  public void notchesPastHalfTheRateAreLeftOut() throws Exception {
    Signal signal = new Signal(200, Signals.noise(new Random(1), 100, 1));
    assertArrayEquals(
        apply("Notch", signal).channel(0), apply("Notch -harmonics 4", signal).channel(0), 0);
  }

  @Test
  public void automaticCutOffIsWhereTheSpectrumEndsAndIsKeptForLaterRows() throws Exception {
    Random random = new Random(1);
    double[] x = new double[4000];
    for (int hz = 20; hz <= 156; hz++) {
      addLine(x, hz, 1, random.nextDouble());
    }
    ConditioningFilter filter = filter("BandPass -low 5 -high auto");
    assertContains(warningsOf(() -> apply(filter, Tables.of(new Signal(1000, x)))), "chose 160 Hz");
    Filter.useFilter(Tables.of(new Signal(1000, Signals.noise(random, 500, 1))), filter);
    assertContains(filter.conditioner(), "5 to 160 Hz");
  }

  @Test
  public void automaticCutOffSaysWhenNoBandIsWeakEnough() throws Exception {
    Instances flat = Tables.of(new Signal(1000, new double[100]));
    for (Instances table : List.of(Tables.noise(3, 40, 1), flat)) {
      ConditioningFilter filter = filter("BandPass -high auto");
      assertContains(warningsOf(() -> apply(filter, table)), "no low-pass");
      assertContains(filter.conditioner(), "high-pass at 20 Hz");
    }
  }

  @Test
  public void spectralHampelRemovesHumAndKeepsTheRest() throws Exception {
    Random random = new Random(1);
    for (int length : new int[] {1000, 2501, 5000}) {
      for (double hz : new double[] {50, 49.9, 50.5}) {
        Signal white = new Signal(1000, Signals.noise(random, length, 10));
        Signal clean = apply("BandPass -low 30 -high 200 -order 1", white);
        double[] hum = new double[length];
        addLine(hum, hz, 30, random.nextDouble());
        double[] x = new double[length];
        Arrays.setAll(x, i -> clean.channel(0)[i] + hum[i]);
        double[] y = apply("Hampel -spectral", new Signal(1000, x)).channel(0);
        String what = length + " samples, " + hz + " Hz";
        assertTrue(what, Math.abs(dot(y, hum)) < 0.1 * dot(x, hum));
        double[] kept = apply("Hampel -spectral", clean).channel(0);
        assertTrue(what, dot(kept, kept) > 0.95 * dot(clean.channel(0), clean.channel(0)));
        double[] rest = withoutMains(y);
        double[] restBefore = withoutMains(x);
        assertTrue(what, dot(rest, rest) > 0.95 * dot(withoutMains(clean.channel(0)), restBefore));
      }
    }
  }

  @Test
  public void spectralHampelKeepsTheMean() throws Exception {
    double[] x = Arrays.stream(Signals.noise(new Random(1), 999, 1)).map(v -> v + 500).toArray();
    addLine(x, 50, 20, 0);
    double[] y = apply("Hampel -spectral", new Signal(1000, x)).channel(0);
    assertEquals(Arrays.stream(x).sum(), Arrays.stream(y).sum(), 1e-6);
  }

  /** What lies away from 50 Hz. */
  private static double[] withoutMains(double[] x) throws Exception {
    return apply("Notch -width 20", new Signal(1000, x)).channel(0);
  }

  private static void addLine(double[] x, double hz, double amplitude, double phase) {
    Arrays.setAll(x, i -> x[i] + amplitude * Math.sin(2 * Math.PI * (hz * i / 1000 + phase)));
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
