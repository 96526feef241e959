package emg.transform.fourier;

import java.util.Arrays;

/**
 * The Fourier transform of many frames at once, each a lane of a {@link LaneFft}. The length n of a
 * frame is a power of two.
 *
 * <p>The difference of a frame's halves is its remainder modulo x^(n/2) + 1, whose transform gives
 * the odd bins. The sum of the halves is a frame half as long, whose bins are the even ones.
 */
public final class FrameFft {
  /** With fewer frames the loops are too short to beat {@link Fourier}. */
  private static final int FEWEST_LANES = 12;

  private static final int MOST_LANES = 96;
  private static final int SHORTEST = 4;
  private static final int LONGEST = 4096;

  private final double[] taper;
  private final int hop;
  private final double[][] rows;

  /** For each halving: the rows of its differences, their transform, and the bins that it gives. */
  private record Stage(double[][] rows, LaneFft fft, int[] bins) {}

  private final Stage[] stages;

  /** A transform of so many frames, which start a hop apart. They must {@link #suit} it. */
  public FrameFft(double[] taper, int hop, int frames) {
    this.taper = taper;
    this.hop = hop;
    int size = taper.length;
    int groups = (frames - 1) / MOST_LANES + 1;
    rows = new double[size][(frames - 1) / groups + 1];
    stages = new Stage[Integer.numberOfTrailingZeros(size) - 1];
    for (int s = 0; s < stages.length; s++) {
      int half = size >> (s + 1);
      LaneFft fft = new LaneFft(half);
      int[] bins = new int[half / 2];
      Arrays.setAll(bins, k -> (int) Math.round(fft.frequency(k) * size));
      stages[s] = new Stage(Arrays.copyOfRange(rows, half, 2 * half), fft, bins);
    }
  }

  public static boolean suit(int size, int frames) {
    return Integer.bitCount(size) == 1
        && size >= SHORTEST
        && size <= LONGEST
        && frames >= FEWEST_LANES;
  }

  /** Writes the squared magnitudes of each tapered frame of a series. */
  public void squaredMagnitudes(double[] x, double[][] result) {
    int lanes = rows[0].length;
    for (int next = 0; next < result.length; next += lanes) {
      // The last group goes back over some frames, so that it is full.
      int first = Math.min(next, result.length - lanes);
      load(x, first * hop);
      for (Stage stage : stages) {
        stage.fft().forward(stage.rows());
        int half = stage.bins().length;
        for (int k = 0; k < half; k++) {
          fold(rows[k], rows[half + k]);
          unload(stage.rows()[k], stage.rows()[half + k], result, first, stage.bins()[k]);
        }
      }
      for (int l = 0; l < lanes; l++) {
        result[first + l][0] = rows[0][l] * rows[0][l];
        result[first + l][rows.length / 2] = rows[1][l] * rows[1][l];
      }
    }
  }

  /** Tapers the frames and folds them for the first time. */
  private void load(double[] x, int start) {
    int half = rows.length / 2;
    for (int i = 0; i < half; i++) {
      double[] sums = rows[i];
      double[] differences = rows[half + i];
      double early = taper[i];
      double late = taper[half + i];
      for (int l = 0, at = start + i; l < sums.length; l++, at += hop) {
        double a = early * x[at];
        double b = late * x[at + half];
        sums[l] = a + b;
        differences[l] = a - b;
      }
    }
  }

  /** (a, b) becomes (a + b, a − b). */
  private static void fold(double[] first, double[] second) {
    for (int l = 0; l < first.length; l++) {
      double a = first[l];
      double b = second[l];
      first[l] = a + b;
      second[l] = a - b;
    }
  }

  private static void unload(
      double[] real, double[] imaginary, double[][] result, int first, int bin) {
    for (int l = 0; l < real.length; l++) {
      result[first + l][bin] = real[l] * real[l] + imaginary[l] * imaginary[l];
    }
  }
}
