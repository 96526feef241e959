package emg.signal.condition;

import emg.EmgException;
import emg.Text;
import emg.signal.Conditioner;
import emg.signal.Signal;
import emg.transform.fourier.Fourier;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.DoubleUnaryOperator;

/**
 * Removes narrow lines, such as mains hum, from the spectrum of a whole signal. A line is a bin
 * whose log magnitude is more than sigmas × 1.4826 × MAD above the median of its neighbourhood,
 * with the bins beside it that stay above that median. The mean is kept.
 *
 * <p>On plain magnitudes the same rule would take 4% or more of a clean signal's energy, because
 * their distribution has a long upper tail.
 *
 * @param neighbours bins on each side
 */
public record SpectralHampelFilter(int neighbours, double sigmas) implements Conditioner {
  private static final long serialVersionUID = 1L;

  @Override
  public Signal apply(Signal signal) {
    Fourier fft = new Fourier(signal.length());
    return signal.map(channel -> clean(channel, fft));
  }

  @Override
  public DoubleUnaryOperator stream(double rate) {
    throw new EmgException(
        "it needs the spectrum of the whole recording. Train again with Notch -causal in its"
            + " place.");
  }

  private double[] clean(double[] x, Fourier fft) {
    double mean = Arrays.stream(x).sum() / x.length;
    double[] spectrum = fft.forward(Arrays.stream(x).map(value -> value - mean).toArray());
    double[] levels = new double[x.length / 2];
    Arrays.setAll(levels, k -> Math.log(Fourier.power(spectrum, k + 1) + Double.MIN_NORMAL));
    BitSet lines = lines(levels);
    if (lines.isEmpty()) {
      return x;
    }
    lines.stream().forEach(k -> fft.remove(spectrum, k + 1));
    return Arrays.stream(fft.inverse(spectrum)).map(value -> value + mean).toArray();
  }

  /** A line that falls between two bins leaks into a slope on each side, which goes with it. */
  private BitSet lines(double[] levels) {
    BitSet lines = new BitSet();
    Neighbourhood around = new Neighbourhood(levels, neighbours);
    for (int peak = 0; peak < levels.length; peak++) {
      around.advance();
      double floor = around.median();
      if (levels[peak] - floor > sigmas * around.sigma()) {
        for (int k = peak; k >= 0 && peak - k <= neighbours && levels[k] > floor; k--) {
          lines.set(k);
        }
        for (int k = peak; k < levels.length && k - peak <= neighbours && levels[k] > floor; k++) {
          lines.set(k);
        }
      }
    }
    return lines;
  }

  @Override
  public String toString() {
    return Text.format(
        "spectral Hampel filter, %s a side, %s sigmas",
        Text.count(neighbours, "bin"), Text.number(sigmas));
  }
}
