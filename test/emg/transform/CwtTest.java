package emg.transform;

import static emg.testing.Messages.assertError;
import static emg.testing.Reference.assertClose;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;

import emg.testing.Reference;
import emg.testing.Signals;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.Test;

public class CwtTest {
  private static final double[] START = Arrays.copyOf(Reference.signal().channel(0), 101);
  private static final ContinuousWavelet MEXH = new ContinuousWavelet("mexh");

  @Test
  public void coefficientsMatchTheReference() {
    for (Reference.Row row : Reference.rows("cwt.tsv")) {
      String[] words = row.name().split(" ");
      Cwt cwt = Cwt.of(new ContinuousWavelet(words[0]), START);
      assertClose(row.name(), row.values(), cwt.coefficients(Integer.parseInt(words[1])));
    }
  }

  @Test
  public void slidingAndBlockwiseFiltersFollowThePlainSum() {
    Random random = new Random(1);
    for (String name : new String[] {"haar", "db2", "sym6", "mexh", "meyr", "gaus4"}) {
      ContinuousWavelet wavelet = new ContinuousWavelet(name);
      for (int length : new int[] {1, 2, 26, 250, 256, 257, 1000, 1537, 4000}) {
        double[] x = Signals.noise(random, length, 50);
        Cwt cwt = Cwt.of(wavelet, x);
        for (int scale : new int[] {2, 3, 7, 16, 33, 5, length < 300 ? Scales.LARGEST : 60}) {
          double[] expected = slide(x, WaveletShape.of(wavelet).taps(scale, Integer.MAX_VALUE));
          assertArrayEquals(name + " " + scale, expected, cwt.coefficients(scale), 1e-9);
        }
      }
    }
  }

  @Test
  public void everyCascadeHasUnitEnergyAndNoMean() {
    List<String> names = ContinuousWavelet.names();
    for (String name : names.subList(names.indexOf("haar"), names.size())) {
      double[] taps = WaveletShape.of(new ContinuousWavelet(name)).taps(64, Integer.MAX_VALUE);
      assertEquals(name, 1, Arrays.stream(taps).map(tap -> tap * tap).sum(), 0.04);
      assertEquals(name, 0, Arrays.stream(taps).sum(), 1e-12);
    }
  }

  @Test
  public void reusedTransformKeepsNothingOfTheLastSeries() {
    Cwt reused = Cwt.of(MEXH, Signals.noise(new Random(2), START.length, 1e12));
    for (int scale : new int[] {2, 1, 20}) {
      reused.coefficients(scale);
    }
    reused.transform(START);
    for (int scale : new int[] {20, 1, 2}) {
      assertArrayEquals(Cwt.of(MEXH, START).coefficients(scale), reused.coefficients(scale), 0);
    }
  }

  @Test
  public void seriesInABatchGiveExactlyWhatTheyGiveAlone() {
    Random random = new Random(3);
    for (int length : new int[] {250, 2500}) {
      double[][] batch = new double[37][];
      Arrays.setAll(batch, s -> Signals.noise(random, length, s % 3 * 1e6 + s % 2));
      Cwt cwt = new Cwt(MEXH, length);
      cwt.transform(batch);
      double[][] results = new double[batch.length][length];
      for (int scale : new int[] {1, 9}) {
        cwt.coefficients(scale, results);
        for (int s = 0; s < batch.length; s++) {
          assertArrayEquals(Cwt.of(MEXH, batch[s]).coefficients(scale), results[s], 0);
        }
      }
    }
  }

  @Test
  public void batchesOfChangingSizeShareOneTransform() {
    Random random = new Random(4);
    Cwt cwt = new Cwt(MEXH, 250);
    for (int size : new int[] {40, 39, 31, 29, 41, 130, 100}) {
      double[][] batch = new double[size][];
      Arrays.setAll(batch, s -> Signals.noise(random, 250, 1));
      double[][] results = new double[size][250];
      cwt.transform(batch);
      cwt.coefficients(9, results);
      for (int s : new int[] {0, size - 1}) {
        assertArrayEquals(Cwt.of(MEXH, batch[s]).coefficients(9), results[s], 0);
      }
    }
  }

  @Test
  public void scaleOutOfRangeIsRefused() {
    assertThrows(IllegalArgumentException.class, () -> Cwt.of(MEXH, START).coefficients(0));
  }

  @Test
  public void scalesAreSortedAndCountOnce() {
    assertArrayEquals(new int[] {1, 2, 3, 4, 12, 16}, Scales.parse("16, 1 - 3,12,2-4,16,"));
  }

  @Test
  public void badScalesNameTheItemAndTheValidForm() {
    for (String item : new String[] {"1-100000", "0", "8-1", "1.5", "-3", "1:32", "99999999999"}) {
      assertError(() -> Scales.parse("4," + item), "-scales '" + item + "'", "1 to 1024");
    }
    assertError(() -> Scales.parse(" "), "names no scale");
  }

  @Test
  public void biorthogonalWaveletIsRefusedWithTheValidNames() {
    assertError(() -> new ContinuousWavelet("bior3.3"), "'bior3.3'", "mexh", "db1 to db20");
  }

  private static double[] slide(double[] x, double[] taps) {
    int reach = taps.length / 2;
    double[] result = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      for (int j = Math.max(0, i - reach); j <= Math.min(x.length - 1, i + reach); j++) {
        result[i] += taps[j - i + reach] * x[j];
      }
    }
    return result;
  }
}
