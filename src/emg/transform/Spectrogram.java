package emg.transform;

import emg.EmgException;
import emg.transform.fourier.Fourier;
import emg.transform.fourier.FrameFft;
import java.util.Arrays;
import java.util.function.BiConsumer;

/**
 * The one-sided spectra of a series' frames, with a Hann taper and no detrending. An incomplete
 * last frame is dropped, and a series shorter than one frame is padded with zeros.
 *
 * <pre>{@code
 * Spectrogram spectrogram = Spectrogram.of(Frames.parse("256ms", 0.5), samples, rate);
 * double power = spectrogram.density(frame, bin);
 * }</pre>
 *
 * <p>An instance keeps its buffers for the next series of its length, so it serves one thread.
 */
public final class Spectrogram {
  /** 256 MB. */
  private static final int MOST_CELLS = 1 << 25;

  private final int length;
  private final double rate;
  private final int hop;
  private final double[] taper;
  private final double densityScale;
  private final BiConsumer<double[], double[][]> fft;
  private final double[][] squaredMagnitudes;

  /** A spectrogram for series of one length, at least 1, that has not been given one yet. */
  public Spectrogram(Frames frames, int length, double rate) {
    Lengths.requireSamples(length);
    this.length = length;
    this.rate = rate;
    int size = frames.size(rate);
    hop = frames.hop(rate);
    int count = Math.max(0, length - size) / hop + 1;
    int bins = size / 2 + 1;
    if ((long) count * bins > MOST_CELLS) {
      throw new EmgException(
          "a spectrogram of %,d samples would have %,d frames of %,d frequencies, over the"
              + " limit of %,d values. Use a smaller -overlap, or cut the trial with -window.",
          length, count, bins, MOST_CELLS);
    }
    taper = new double[size];
    Arrays.setAll(taper, i -> 0.5 * (1 - StrictMath.cos(2 * Math.PI * (i + 1) / (size + 1))));
    densityScale = 1 / (rate * Arrays.stream(taper).map(weight -> weight * weight).sum());
    fft =
        FrameFft.suit(size, count)
            ? new FrameFft(taper, hop, count)::squaredMagnitudes
            : frameByFrame(new Fourier(size));
    squaredMagnitudes = new double[count][bins];
  }

  /** The spectrogram of one series, of so many samples a second. */
  public static Spectrogram of(Frames frames, double[] x, double rate) {
    Spectrogram spectrogram = new Spectrogram(frames, x.length, rate);
    spectrogram.transform(x);
    return spectrogram;
  }

  /** Transforms another series, overwriting the spectra of the last. */
  public void transform(double[] x) {
    Lengths.require(length, x);
    fft.accept(x, squaredMagnitudes);
  }

  public int frameCount() {
    return squaredMagnitudes.length;
  }

  /** The number of frequencies, from 0 to half the rate. */
  public int binCount() {
    return taper.length / 2 + 1;
  }

  /** The middle of a frame, in seconds. */
  public double time(int frame) {
    return ((double) frame * hop + taper.length / 2.0) / rate;
  }

  /** A bin's frequency in Hz. */
  public double frequency(int bin) {
    return bin * rate / taper.length;
  }

  /** S, for each bin of a frame. The array is this spectrogram's own: do not change it. */
  public double[] squaredMagnitudes(int frame) {
    return squaredMagnitudes[frame];
  }

  /**
   * How often a bin counts in the power: twice, for its negative frequency, or once at the ends.
   */
  public int sides(int bin) {
    return bin == 0 || 2 * bin == taper.length ? 1 : 2;
  }

  /** P, the power density, in the signal's unit squared per Hz. */
  public double density(int frame, int bin) {
    return sides(bin) * densityScale * squaredMagnitudes[frame][bin];
  }

  /** The power spectrum of the whole series by Welch's method: each bin's mean density. */
  public double[] powerSpectrum() {
    double[] mean = new double[binCount()];
    for (int frame = 0; frame < frameCount(); frame++) {
      for (int bin = 0; bin < mean.length; bin++) {
        mean[bin] += density(frame, bin) / frameCount();
      }
    }
    return mean;
  }

  private BiConsumer<double[], double[][]> frameByFrame(Fourier fourier) {
    double[] buffer = new double[taper.length];
    int filled = Math.min(length, buffer.length);
    return (x, result) -> {
      for (int frame = 0; frame < result.length; frame++) {
        System.arraycopy(x, frame * hop, buffer, 0, filled);
        Arrays.fill(buffer, filled, buffer.length, 0);
        for (int i = 0; i < buffer.length; i++) {
          buffer[i] *= taper[i];
        }
        fourier.squaredMagnitudes(buffer, result[frame]);
      }
    };
  }
}
