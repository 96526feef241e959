package emg.transform;

import static emg.testing.Reference.assertClose;
import static org.junit.Assert.assertEquals;

import emg.linear.Sums;
import emg.testing.Reference;
import emg.testing.Signals;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.Test;

public class WaveletPacketsTest {
  private static final double[] START = Arrays.copyOf(Reference.signal().channel(0), 101);

  @Test
  public void coefficientsAndRebuiltBandsMatchPyWavelets() {
    for (String file : List.of("wavelet-packets.tsv", "packets-reconstructed.tsv")) {
      for (Reference.Row row : Reference.rows(file)) {
        String[] words = row.name().split(" ");
        WaveletPackets packets =
            WaveletPackets.of(new Wavelet(words[0]), Integer.parseInt(words[1]), START);
        int band = Integer.parseInt(words[2].replaceAll("\\D", "")) - 1;
        assertClose(
            row.name(),
            row.values(),
            words[2].startsWith("r") ? packets.reconstruct(band) : packets.coefficients(band));
      }
    }
  }

  @Test
  public void toneInTheMiddleOfABandIsStrongestThere() {
    for (int levels = 1; levels <= 5; levels++) {
      int count = 1 << levels;
      for (int band = 0; band < count; band++) {
        double angle = Math.PI * (band + 0.5) / count;
        double[] tone = IntStream.range(0, 4096).mapToDouble(i -> Math.sin(angle * i)).toArray();
        WaveletPackets packets = WaveletPackets.of(new Wavelet("db10"), levels, tone);
        int strongest =
            IntStream.range(0, count)
                .boxed()
                .max(Comparator.comparingDouble(k -> Sums.ofMagnitudes(packets.coefficients(k))))
                .orElseThrow();
        assertEquals(band, strongest);
      }
    }
  }

  @Test
  public void bandsSumToTheSignal() {
    Random random = new Random(1);
    for (String name : List.of("haar", "db4", "sym20", "bior3.3", "rbio6.8")) {
      for (int length : new int[] {1, 2, 3, 4 + random.nextInt(40), 250, 1025}) {
        int levels = 1 + random.nextInt(WaveletPackets.MOST_LEVELS);
        double[] x = Signals.noise(random, length, 50);
        WaveletPackets packets = WaveletPackets.of(new Wavelet(name), levels, x);
        double[] sum = new double[length];
        for (int band = 0; band < 1 << levels; band++) {
          double[] rebuilt = packets.reconstruct(band);
          Arrays.setAll(sum, i -> sum[i] + rebuilt[i]);
        }
        assertClose(name + " on " + length, x, sum);
      }
    }
  }
}
