package emg.transform;

import emg.transform.fourier.BlockConvolver;
import emg.transform.fourier.BlockConvolver.Blocks;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * The classic continuous wavelet transform, as in PyWavelets: the zero-padded series is convolved
 * with the wavelet's integral, stretched to a scale a, then differenced and multiplied by −√a.
 *
 * <pre>{@code
 * Cwt cwt = Cwt.of(new ContinuousWavelet("mexh"), samples);
 * double[] coefficients = cwt.coefficients(16);
 * }</pre>
 *
 * <p>Each scale is computed when asked for, on its own, so a scalogram need never be held whole. An
 * instance keeps its filters and buffers for the next series of its length, so it serves one
 * thread.
 */
public final class Cwt {
  /** Filters that reach no further to each side are quicker to slide than to apply by FFT. */
  private static final int SHORT_REACH = 14;

  /** How many numbers the kept filters may hold in all: 16 MB. */
  private static final int KEPT_NUMBERS = 1 << 21;

  /** The taps of a short filter, with no blocks; or the spectrum of a long one. */
  private record Filter(double[] values, Blocks blocks) {}

  private final WaveletShape shape;
  private final int length;
  private final double[] padded;
  private final SlidingFilters sliding;
  private final Map<Integer, Filter> filters = new HashMap<>();
  private final Map<Blocks, BlockConvolver> convolvers = new HashMap<>();
  private int keptNumbers;
  private double[][] series = {};
  private BlockConvolver loaded;

  /** A transform for series of one length, at least 1, that has not been given any yet. */
  public Cwt(ContinuousWavelet wavelet, int length) {
    Lengths.requireSamples(length);
    this.length = length;
    shape = WaveletShape.of(wavelet);
    padded = new double[length + 2 * SHORT_REACH];
    sliding = new SlidingFilters(1, length);
  }

  /** The transform of one series, which must not change while the transform is in use. */
  public static Cwt of(ContinuousWavelet wavelet, double[] x) {
    Cwt cwt = new Cwt(wavelet, x.length);
    cwt.transform(x);
    return cwt;
  }

  /**
   * Turns to other series, which are not copied. Short ones go fastest by the dozen, and none
   * affects the coefficients of another.
   */
  public void transform(double[]... batch) {
    for (double[] x : batch) {
      Lengths.require(length, x);
    }
    series = batch.clone();
    loaded = null;
  }

  /** A coefficient for each sample of the only series, at a scale up to {@link Scales#LARGEST}. */
  public double[] coefficients(int scale) {
    return coefficients(scale, new double[length]);
  }

  /**
   * Writes a scale's coefficients to an array of the only series' length, and returns that array.
   */
  public double[] coefficients(int scale, double[] result) {
    coefficients(scale, new double[][] {result});
    return result;
  }

  /** Writes a scale's coefficients to an array for each series, of the series' length. */
  public void coefficients(int scale, double[][] results) {
    for (double[] result : results) {
      Lengths.require(length, result);
    }
    Filter filter = filterOf(scale);
    if (filter.blocks() == null) {
      for (int s = 0; s < series.length; s++) {
        slide(filter.values(), series[s], results[s]);
      }
      return;
    }
    BlockConvolver convolver = convolvers.get(filter.blocks());
    if (convolver != loaded) {
      convolver.load(series);
      loaded = convolver;
    }
    convolver.apply(filter.values(), results);
  }

  private void slide(double[] taps, double[] x, double[] result) {
    int reach = taps.length / 2;
    Arrays.fill(padded, 0, reach, 0);
    System.arraycopy(x, 0, padded, reach, length);
    Arrays.fill(padded, reach + length, padded.length, 0);
    sliding.apply(new double[][] {taps}, new double[][] {padded}, length, result);
  }

  private Filter filterOf(int scale) {
    Filter filter = filters.get(scale);
    if (filter == null) {
      filter = makeFilter(scale);
      if (keptNumbers + filter.values().length <= KEPT_NUMBERS) {
        keptNumbers += filter.values().length;
        filters.put(scale, filter);
      }
    }
    return filter;
  }

  private Filter makeFilter(int scale) {
    if (scale < 1 || scale > Scales.LARGEST) {
      throw new IllegalArgumentException("Scale " + scale + " is out of range.");
    }
    double[] taps = shape.taps(scale, length - 1);
    if (taps.length / 2 <= SHORT_REACH) {
      return new Filter(taps, null);
    }
    Blocks blocks = Blocks.of(length, taps.length / 2);
    BlockConvolver convolver =
        convolvers.computeIfAbsent(blocks, cut -> new BlockConvolver(cut, length));
    return new Filter(convolver.spectrumOf(taps), blocks);
  }
}
