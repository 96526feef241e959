package emg.transform;

import java.util.Arrays;
import org.jtransforms.fft.DoubleFFT_1D;

/** The Fourier transform of frames of any length, one after another. */
final class RealFft {
  private final double[] taper;
  private final int hop;
  private final DoubleFFT_1D plan;
  private final double[] buffer;

  /** A transform of frames that start a hop apart. */
  RealFft(double[] taper, int hop) {
    this.taper = taper;
    this.hop = hop;
    plan = FftPlans.of(taper.length);
    buffer = new double[taper.length];
  }

  /** Writes the squared magnitudes of each tapered frame of a series, padded if it is short. */
  void squaredMagnitudes(double[] x, double[][] result) {
    int filled = Math.min(x.length, buffer.length);
    for (int frame = 0; frame < result.length; frame++) {
      System.arraycopy(x, frame * hop, buffer, 0, filled);
      Arrays.fill(buffer, filled, buffer.length, 0);
      for (int i = 0; i < buffer.length; i++) {
        buffer[i] *= taper[i];
      }
      transform(buffer, result[frame]);
    }
  }

  private void transform(double[] x, double[] result) {
    plan.realForward(x);
    int last = x.length / 2;
    result[0] = x[0] * x[0];
    for (int k = 1; k < last; k++) {
      result[k] = x[2 * k] * x[2 * k] + x[2 * k + 1] * x[2 * k + 1];
    }
    // Slot 1 holds the last bin's real part, or for an odd length its imaginary part.
    double real = x.length % 2 == 0 ? 0 : x[2 * last];
    result[last] = real * real + x[1] * x[1];
  }
}
