package emg.signal.condition;

import emg.Parallel;
import emg.signal.Signal;
import emg.transform.fourier.Fourier;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The automatic low-pass cut-off of Aljebory, Jwmah and Mohammed (2024): the start of the first 10
 * Hz band, above the strongest, whose share of the spectral entropy is under 1e-4 of the largest
 * band's.
 */
public final class EntropyCutOff {
  private static final int BAND_HZ = 10;
  private static final double WEAK = 1e-4;

  private EntropyCutOff() {}

  /**
   * The cut-off in Hz for all channels of some signals together, or none if no band is that weak.
   *
   * @param rate the lowest rate among the signals
   * @param above the cut-off must be above this frequency
   */
  public static OptionalDouble find(
      int count, IntFunction<Signal> signals, double rate, double above) {
    int bands = (int) (rate / 2 / BAND_HZ);
    double[] power = new double[bands * BAND_HZ];
    for (double[] part :
        Parallel.map(count, Parallel.ALL_CORES, t -> power(signals.apply(t), power.length))) {
      Arrays.setAll(power, hz -> power[hz] + part[hz]);
    }
    double total = Arrays.stream(power).sum();
    double[] entropy = new double[bands];
    for (int hz = 0; hz < power.length; hz++) {
      double share = power[hz] / total;
      entropy[hz / BAND_HZ] -= share > 0 ? share * Math.log(share) : 0;
    }
    int strongest = 0;
    for (int band = 1; band < bands; band++) {
      strongest = entropy[band] > entropy[strongest] ? band : strongest;
    }
    for (int band = strongest + 1; band < bands; band++) {
      if (entropy[band] < WEAK * entropy[strongest] && band * BAND_HZ > above) {
        return OptionalDouble.of((double) band * BAND_HZ);
      }
    }
    return OptionalDouble.empty();
  }

  /**
   * The periodogram, summed over channels, in cells of 1 Hz. A Hann taper keeps leakage from hiding
   * a weak band, and zero padding leaves no cell empty.
   */
  private static double[] power(Signal signal, int cells) {
    int n = signal.length();
    int size = 2 * Integer.highestOneBit(Math.max(n, (int) signal.rate()));
    Fourier fft = new Fourier(size);
    double[] taper = new double[n];
    Arrays.setAll(taper, i -> 1 - Math.cos(2 * Math.PI * (i + 1) / (n + 1)));
    double[] power = new double[cells];
    int[] bins = new int[cells];
    for (int c = 0; c < signal.channelCount(); c++) {
      double[] x = signal.channel(c);
      double mean = Arrays.stream(x).sum() / n;
      double[] spectrum =
          fft.forward(IntStream.range(0, n).mapToDouble(i -> taper[i] * (x[i] - mean)).toArray());
      for (int k = 0; k * signal.rate() / size < cells; k++) {
        int hz = (int) (k * signal.rate() / size);
        power[hz] += Fourier.power(spectrum, k);
        bins[hz]++;
      }
    }
    Arrays.setAll(power, hz -> power[hz] / bins[hz]);
    return power;
  }
}
