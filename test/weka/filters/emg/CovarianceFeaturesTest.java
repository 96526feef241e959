package weka.filters.emg;

import static emg.testing.Messages.assertError;
import static emg.testing.Reference.assertClose;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import emg.signal.Signal;
import emg.testing.Reference;
import emg.testing.Signals;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.Test;
import weka.core.Attribute;
import weka.core.Instances;
import weka.emg.testing.Tables;

public class CovarianceFeaturesTest {
  /** From numpy.cov and scipy.linalg.logm, for {@link #threeChannels}. */
  private static final double[] SCIPY = {
    6.570621719018,
    -0.02804713802629,
    0.2403626533465,
    4.575965338917,
    0.00918633277679,
    7.195007940395
  };

  @Test
  public void matchesScipy() throws Exception {
    assertClose("logarithm", SCIPY, features("", threeChannels()));
  }

  @Test
  public void columnsNameBothChannels() throws Exception {
    Instances table = Tables.apply(new CovarianceFeatures(), "", Tables.noise(1, 20, 1));
    assertEquals(
        List.of("ch1_ch1_COV", "ch1_ch2_COV", "ch2_ch2_COV"),
        Collections.list(table.enumerateAttributes()).stream().map(Attribute::name).toList());
  }

  @Test
  public void neitherOffsetNorLogChangesThem() throws Exception {
    Signal offset = threeChannels().map(x -> Arrays.stream(x).map(v -> v + 1e8).toArray());
    assertClose("offset", SCIPY, features("-log", offset));
  }

  @Test
  public void unitShiftsOnlyTheDiagonal() throws Exception {
    for (double unit : new double[] {1e-12, 1e12}) {
      double[] expected = SCIPY.clone();
      for (int diagonal : new int[] {0, 3, 5}) {
        expected[diagonal] += 2 * Math.log(unit);
      }
      Signal scaled = threeChannels().map(x -> Arrays.stream(x).map(v -> v * unit).toArray());
      assertClose("unit " + unit, expected, features("", scaled));
    }
  }

  @Test
  public void deadChannelGetsTheRidge() throws Exception {
    Signal signal = new Signal(1000, new double[] {-2, 0, 2}, new double[3]);
    assertArrayEquals(
        new double[] {Math.log(4.002), 0, Math.log(0.002)}, features("", signal), 1e-12);
  }

  @Test
  public void copiesOfOneChannelMatchTheClosedForm() throws Exception {
    double[][] copies = new double[16][];
    Arrays.fill(copies, new double[] {-1, 0, 1});
    double[] features = features("", new Signal(1000, copies));
    double shared = (Math.log(16.001) - Math.log(0.001)) / 16;
    assertEquals(Math.log(0.001) + shared, features[0], 1e-10);
    assertEquals(shared, features[1], 1e-10);
  }

  /**
   * Channel c is the sum of a few cosines k over whole periods, each weighted by a row of a
   * Hadamard matrix. So those rows are the eigenvectors, and all other eigenvalues are the ridge.
   */
  @Test
  public void gridsWithMoreChannelsThanSamplesMatchTheClosedForm() throws Exception {
    int length = 100;
    int rank = 40;
    for (int size : new int[] {128, 256}) {
      double[][] channels = new double[size][length];
      double[] variances = new double[rank];
      for (int k = 0; k < rank; k++) {
        variances[k] = (k + 1.0) * (k + 1) * length / (2 * (length - 1));
        for (int c = 0; c < size; c++) {
          for (int i = 0; i < length; i++) {
            channels[c][i] += sign(k, c) * (k + 1) * Math.cos(2 * Math.PI * (k + 1) * i / length);
          }
        }
      }
      double ridge = Arrays.stream(variances).sum() / 1000;
      double[] features = features("", new Signal(1000, channels));
      int next = 0;
      for (int i = 0; i < size; i++) {
        for (int j = i; j < size; j++) {
          double expected = i == j ? Math.log(ridge) : 0;
          for (int k = 0; k < rank; k++) {
            expected += sign(k, i) * sign(k, j) * Math.log1p(size * variances[k] / ridge) / size;
          }
          assertEquals(expected, features[next++], 1e-9);
        }
      }
    }
  }

  @Test
  public void shortWindowsOfNoiseOnManyChannelsConverge() throws Exception {
    Random random = new Random(1);
    for (int size : new int[] {64, 128, 256}) {
      for (int length : new int[] {2, 20, 50, 200}) {
        double[][] channels = new double[size][];
        Arrays.setAll(channels, c -> Signals.noise(random, length, c % 10 == 0 ? 0 : 50));
        double[] features = features("", new Signal(1000, channels));
        assertTrue(Arrays.stream(features).allMatch(Double::isFinite));
        assertEquals("a dead channel is tied to no other", 0, features[1], 1e-9);
      }
    }
  }

  private static int sign(int row, int column) {
    return Integer.bitCount(row & column) % 2 == 0 ? 1 : -1;
  }

  @Test
  public void flatWindowGivesZeros() throws Exception {
    Signal flat = new Signal(1000, new double[] {0.1, 0.1, 0.1}, new double[3]);
    assertArrayEquals(new double[3], features("", flat), 0);
  }

  @Test
  public void overflowIsAnErrorThatNamesTheTrial() {
    Signal huge = new Signal(1000, Signals.noise(new Random(1), 9, 1e200), new double[9]);
    assertError(() -> features("", huge), "trial 't1'", "too large");
  }

  private static Signal threeChannels() {
    Signal two = Reference.signal();
    double[] third = new double[two.length()];
    Arrays.setAll(third, i -> two.channel(0)[i] * two.channel(1)[i] / 10);
    return new Signal(1000, two.channel(0), two.channel(1), third);
  }

  private static double[] features(String options, Signal signal) throws Exception {
    Instances table = Tables.apply(new CovarianceFeatures(), options, Tables.of(signal));
    return Arrays.copyOf(table.firstInstance().toDoubleArray(), table.classIndex());
  }
}
