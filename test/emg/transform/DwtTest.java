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
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.Test;

public class DwtTest {
  /** For these two JWave has MATLAB's taps, and those of PyWavelets differ. */
  private static final Map<String, Double> TOLERANCES = Map.of("coif4", 1e-6, "coif5", 1e-3);

  private static final List<Reference.Row> COEFFICIENTS =
      Stream.of("dwt.tsv", "reverse-dwt.tsv")
          .flatMap(file -> Reference.rows(file).stream())
          .toList();

  private static final double[] START = Arrays.copyOf(Reference.signal().channel(0), 101);

  @Test
  public void coefficientsMatchPyWavelets() {
    for (Reference.Row row : COEFFICIENTS) {
      String[] words = row.name().split(" ");
      Band band = band(words[1]);
      double[] actual = Dwt.of(new Wavelet(words[0]), band.level(), START).coefficients(band);
      assertClose(row.name(), row.values(), actual, TOLERANCES.getOrDefault(words[0], 1e-8));
    }
  }

  @Test
  public void everyWaveletHasReferenceValues() {
    assertEquals(
        Set.copyOf(Wavelet.names()),
        COEFFICIENTS.stream().map(row -> row.name().split(" ")[0]).collect(Collectors.toSet()));
  }

  @Test
  public void rebuiltBandsMatchPyWavelets() {
    for (Reference.Row row : Reference.rows("dwt-reconstructed.tsv")) {
      String[] words = row.name().split(" ");
      Dwt dwt = Dwt.of(new Wavelet(words[0]), 3, START);
      assertClose(row.name(), row.values(), dwt.reconstruct(band(words[1].substring(1))));
    }
  }

  @Test
  public void bandsSumToTheSignal() {
    Random random = new Random(1);
    for (String name : Wavelet.names()) {
      for (int length : new int[] {1, 2, 3, 4 + random.nextInt(40), 250, 1025, 2051}) {
        int levels = 1 + random.nextInt(8);
        double[] x = Signals.noise(random, length, 50);
        Dwt dwt = Dwt.of(new Wavelet(name), levels, x);
        double[] sum = new double[length];
        for (Band band : BandSet.STANDARD.of(levels)) {
          double[] rebuilt = dwt.reconstruct(band);
          Arrays.setAll(sum, i -> sum[i] + rebuilt[i]);
        }
        assertClose(name + " on " + length, x, sum, TOLERANCES.containsKey(name) ? 1e-6 : 1e-8);
      }
    }
  }

  @Test
  public void coefficientsFollowThePlainDefinitionAtAnyLength() {
    Random random = new Random(2);
    for (String name : Wavelet.names()) {
      FilterBank bank = FilterBank.of(new Wavelet(name));
      for (int length : new int[] {1, 2, 5, 38, 1023, 1300}) {
        double[] x = Signals.noise(random, length, 50);
        Dwt dwt = Dwt.of(new Wavelet(name), 3, x);
        for (int level = 1; level <= 3; level++) {
          double[] detail = filterAndHalve(x, bank.analysisHigh());
          x = filterAndHalve(x, bank.analysisLow());
          assertArrayEquals(name, detail, dwt.coefficients(Band.detail(level)), 1e-10);
          assertArrayEquals(name, x, dwt.coefficients(Band.approximation(level)), 1e-10);
        }
      }
    }
  }

  @Test
  public void reusedTransformKeepsNothingOfTheLastSeries() {
    Wavelet wavelet = new Wavelet("coif2");
    Dwt reused = Dwt.of(wavelet, 5, Signals.noise(new Random(3), START.length, 1e12));
    reused.reconstruct(Band.detail(5));
    reused.transform(START);
    for (Band band : BandSet.ALL.of(5)) {
      assertArrayEquals(Dwt.of(wavelet, 5, START).reconstruct(band), reused.reconstruct(band), 0);
    }
  }

  @Test
  public void seriesOfAnotherLengthIsRefused() {
    Dwt dwt = new Dwt(new Wavelet("haar"), 1, 100);
    assertThrows(IllegalArgumentException.class, () -> dwt.transform(START));
  }

  @Test
  public void namesIgnoreCaseAndUnknownOnesListTheValid() {
    assertEquals(new Wavelet("bior3.3"), new Wavelet(" Bior3.3 "));
    assertError(() -> new Wavelet("db21"), "'db21'", "db1 to db20", "bior6.8");
  }

  private static Band band(String name) {
    return new Band(name.startsWith("D"), Integer.parseInt(name.substring(1)));
  }

  private static double[] filterAndHalve(double[] x, double[] taps) {
    double[] result = new double[(x.length + taps.length - 1) / 2];
    for (int i = 0; i < result.length; i++) {
      for (int k = 0; k < taps.length; k++) {
        int index = Math.floorMod(2 * i + 1 - k, 2 * x.length);
        result[i] += taps[k] * x[Math.min(index, 2 * x.length - 1 - index)];
      }
    }
    return result;
  }
}
