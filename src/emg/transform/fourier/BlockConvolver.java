package emg.transform.fourier;

import java.util.Arrays;

/**
 * Applies long filters to zero-padded series by FFT. A long series is cut into overlapping blocks,
 * whose spectra all the filters share. Not for several threads.
 */
public final class BlockConvolver {
  private static final int MOST_LANES = 64;
  private static final int SMALLEST_OF_SEVERAL = 1024;

  /** One of several blocks is at least this many times as long as a filter's reach. */
  private static final int BLOCK_TO_REACH = 8;

  /**
   * How a series is cut.
   *
   * @param size a power of two
   * @param margin the samples at each end of a block that the FFT's wrapping around spoils
   */
  public record Blocks(int size, int margin) {
    /** The cut for a series of a length and a filter that reaches so far to each side. */
    public static Blocks of(int length, int reach) {
      int several = powerOfTwo(Math.max(SMALLEST_OF_SEVERAL, BLOCK_TO_REACH * reach));
      return length + reach <= several
          ? new Blocks(powerOfTwo(length + reach), 0)
          : new Blocks(several, several / BLOCK_TO_REACH);
    }

    int hop() {
      return size - 2 * margin;
    }

    private static int powerOfTwo(int atLeast) {
      return Integer.highestOneBit(atLeast - 1) << 1;
    }
  }

  private final Blocks blocks;
  private final int length;
  private final int blocksInSeries;
  private final LaneFft fft;

  /** The blocks of all the series, one after another, in groups of equally many lanes. */
  private double[][][] spectra = {};

  private double[][] filtered;
  private int blockCount;

  public BlockConvolver(Blocks blocks, int length) {
    this.blocks = blocks;
    this.length = length;
    blocksInSeries = (length - 1) / blocks.hop() + 1;
    fft = new LaneFft(blocks.size());
  }

  /** The spectrum of 2r + 1 taps that give Σ taps[k] x[i + k − r], ready for {@link #apply}. */
  public double[] spectrumOf(double[] taps) {
    int size = blocks.size();
    double[][] rows = new double[size][1];
    for (int k = 0; k < taps.length; k++) {
      int lag = taps.length / 2 - k;
      rows[Math.floorMod(lag, size)][0] = (lag < 0 ? -taps[k] : taps[k]) * 2 / size;
    }
    fft.forward(rows);
    return Arrays.stream(rows).mapToDouble(row -> row[0]).toArray();
  }

  /** Takes the series to filter. */
  public void load(double[][] series) {
    makeRoom(series.length * blocksInSeries);
    for (int group = 0; group < spectra.length; group++) {
      double[][] rows = spectra[group];
      for (int lane = 0; lane < lanes(); lane++) {
        // The last block fills any spare lanes.
        int block = Math.min(group * lanes() + lane, blockCount - 1);
        double[] x = series[block / blocksInSeries];
        int start = startOf(block) - blocks.margin();
        for (int i = 0; i < rows.length; i++) {
          rows[i][lane] = start + i >= 0 && start + i < length ? x[start + i] : 0;
        }
      }
      fft.forward(rows);
    }
  }

  /** Fills an array for each series with the filtered series. */
  public void apply(double[] filterSpectrum, double[][] results) {
    for (int block = 0; block < blockCount; block++) {
      if (block % lanes() == 0) {
        fft.convolve(spectra[block / lanes()], filterSpectrum, filtered);
      }
      unload(block % lanes(), results[block / blocksInSeries], startOf(block));
    }
  }

  /** Keeps the room that it has unless over a quarter would be spare. */
  private void makeRoom(int count) {
    blockCount = count;
    int room = spectra.length == 0 ? 0 : spectra.length * lanes();
    if (count > room || count < room - room / 4) {
      int groups = (count - 1) / MOST_LANES + 1;
      int lanes = (count - 1) / groups + 1;
      spectra = new double[groups][blocks.size()][lanes];
      filtered = new double[blocks.size()][lanes];
    }
  }

  private int lanes() {
    return filtered[0].length;
  }

  private void unload(int lane, double[] result, int start) {
    int count = Math.min(blocks.hop(), length - start);
    int margin = blocks.margin();
    for (int i = 0; i < count; i++) {
      result[start + i] = filtered[margin + i][lane];
    }
  }

  private int startOf(int block) {
    return block % blocksInSeries * blocks.hop();
  }
}
