package emg.transform.fourier;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jtransforms.fft.DoubleFFT_1D;

/**
 * The Fourier transform of one series of any length, by JTransforms. A spectrum is two-sided, and
 * holds each bin's two parts in turn.
 */
public final class Fourier {
  /** Longer plans are not kept, since they take as much memory as a series. */
  private static final int LONGEST_KEPT = 1 << 16;

  /** Plans for powers of two change nothing as they run, so threads can share them. */
  private static final Map<Integer, Fourier> KEPT = new ConcurrentHashMap<>();

  private final int length;
  private final DoubleFFT_1D plan;

  public Fourier(int length) {
    this.length = length;
    plan = FftPlans.of(length);
  }

  /** The transform of the first power of two that holds so many samples. */
  public static Fourier holding(int samples) {
    int length = powerOfTwo(samples);
    return length > LONGEST_KEPT ? new Fourier(length) : KEPT.computeIfAbsent(length, Fourier::new);
  }

  /** The first that holds so many samples, of at least one. */
  public static int powerOfTwo(int samples) {
    return Integer.highestOneBit(2 * samples - 1);
  }

  public int length() {
    return length;
  }

  /** Writes |X|² from 0 to half the rate, for a real series of the length, which is overwritten. */
  public void squaredMagnitudes(double[] x, double[] result) {
    plan.realForward(x);
    int last = length / 2;
    result[0] = x[0] * x[0];
    for (int k = 1; k < last; k++) {
      result[k] = power(x, k);
    }
    if (last > 0) {
      // Slot 1 holds the last bin's real part, or for an odd length its imaginary part.
      double real = length % 2 == 0 ? 0 : x[2 * last];
      result[last] = real * real + x[1] * x[1];
    }
  }

  /** The spectrum of a real series, which is padded with zeros to the length. */
  public double[] forward(double[] x) {
    double[] spectrum = new double[2 * length];
    for (int i = 0; i < x.length; i++) {
      spectrum[2 * i] = x[i];
    }
    plan.complexForward(spectrum);
    return spectrum;
  }

  /** The real series of a spectrum, which is overwritten. */
  public double[] inverse(double[] spectrum) {
    plan.complexInverse(spectrum, true);
    double[] x = new double[length];
    Arrays.setAll(x, i -> spectrum[2 * i]);
    return x;
  }

  /** Sets a bin above 0, and its mirror image, to zero. */
  public void remove(double[] spectrum, int bin) {
    Arrays.fill(spectrum, 2 * bin, 2 * bin + 2, 0);
    Arrays.fill(spectrum, 2 * (length - bin), 2 * (length - bin) + 2, 0);
  }

  public static double power(double[] spectrum, int bin) {
    return spectrum[2 * bin] * spectrum[2 * bin] + spectrum[2 * bin + 1] * spectrum[2 * bin + 1];
  }
}
