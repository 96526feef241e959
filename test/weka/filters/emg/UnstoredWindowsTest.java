package weka.filters.emg;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static weka.filters.emg.TimeDomainFeaturesTest.EVERY_FEATURE;

import emg.Text;
import emg.Warnings;
import emg.signal.Signal;
import emg.testing.Signals;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.Test;
import weka.core.Instances;
import weka.emg.Ids;
import weka.emg.testing.Tables;
import weka.filters.Filter;

/** A feature filter's own windows, with their shared sums, against those that Windowing stores. */
public class UnstoredWindowsTest {
  private static final String SUMS = "-features HTD,RMS,EMAV,EWL,MMAV,DASDV,HIST ";

  private final Random random = new Random(1);

  @Test
  public void everyFeatureAgreesOnRandomGrids() throws Exception {
    for (int run = 0; run < 40; run++) {
      String windows =
          Text.format(
              "-window %dsamples -step %dsamples -aggregate %d",
              1 + random.nextInt(60), 1 + random.nextInt(25), 1 + run % 3);
      Instances trials = Tables.of(signal(150), signal(3), signal(120 + random.nextInt(60)));
      String options = EVERY_FEATURE + (run % 2 == 0 ? "-log " : "");
      assertAgree(new TimeDomainFeatures(), options, windows, trials);
    }
  }

  @Test
  public void sharedSumsSurviveAnOffsetAndAnEarlierSpike() throws Exception {
    double[] offset = Arrays.stream(Signals.noise(random, 900, 10)).map(x -> x + 1e9).toArray();
    double[] spiked = Signals.noise(random, 900, 1e-3);
    spiked[20] = 1e15;
    Arrays.fill(spiked, 500, 700, 0);
    Instances trials = Tables.of(new Signal(1000, offset, spiked));
    assertAgree(new TimeDomainFeatures(), SUMS, "-window 64ms -step 10ms", trials);
  }

  @Test
  public void samplesOnTheEdgeOfABinFallAlike() throws Exception {
    double[] sine = new double[808];
    Arrays.setAll(sine, i -> Math.sin(Math.PI * (i % 8) / 4));
    Instances trials = Tables.of(new Signal(1000, sine));
    assertAgree(new TimeDomainFeatures(), "-features HIST ", "-window 40ms -step 3ms", trials);
  }

  @Test
  public void longTrialAgreesAcrossItsStretches() throws Exception {
    Instances trials = Tables.of(signal(40_000));
    for (String windows :
        List.of(
            "-window 90 -step 41", "-window 90 -step 20 -aggregate 3", "-window 50 -step 700")) {
      assertAgree(new TimeDomainFeatures(), SUMS + "-log ", windows, trials);
    }
  }

  @Test
  public void unionWithCovarianceAgrees() throws Exception {
    Instances trials = Tables.of(signal(200), signal(300));
    assertAgree(new FeatureUnion(), "-log ", "-window 50 -step 7 -aggregate 2", trials);
  }

  @Test
  public void threadCountChangesNoBit() throws Exception {
    Instances trials = Tables.of(signal(70_000));
    for (String options : List.of(SUMS, SUMS + "-log -window 200 -step 30")) {
      Instances one = quietly(new TimeDomainFeatures(), options + " -threads 1", trials);
      Instances five = quietly(new TimeDomainFeatures(), options + " -threads 5", trials);
      for (int i = 0; i < one.size(); i++) {
        assertArrayEquals(one.get(i).toDoubleArray(), five.get(i).toDoubleArray(), 0);
      }
    }
  }

  /** Noise, whole numbers with ties and zeros, and a dead channel. */
  private Signal signal(int length) {
    double[] steps = random.ints(length, -5, 6).asDoubleStream().toArray();
    return new Signal(1000, Signals.noise(random, length, 10), steps, new double[length]);
  }

  private static void assertAgree(Filter filter, String options, String windows, Instances trials)
      throws Exception {
    Instances stored = quietly(filter, options, quietly(new Windowing(), windows, trials));
    Instances unstored = quietly(filter, options + windows, trials);
    assertEquals(windows, stored.size(), unstored.size());
    for (int j = Ids.NAMES.size(); j < stored.numAttributes(); j++) {
      String what = stored.attribute(j).name() + " with " + windows;
      for (int i = 0; i < stored.size(); i++) {
        double expected = stored.get(i).value(j);
        assertEquals(what, expected, unstored.get(i).value(j), 1e-12 * (1 + Math.abs(expected)));
      }
    }
  }

  private static Instances quietly(Filter filter, String options, Instances table)
      throws Exception {
    return Warnings.redirect(warning -> {}, () -> Tables.apply(filter, options, table));
  }
}
