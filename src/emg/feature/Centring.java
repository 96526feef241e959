package emg.feature;

import emg.linear.Sums;
import emg.signal.Signal;
import emg.signal.WindowGrid;
import emg.signal.Windows;
import emg.signal.condition.Baseline;
import emg.signal.condition.Baseline.Kind;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Takes an offset out of each window before its features are computed. A channel that had one in
 * the first batch always loses the window's mean. A channel that lay around zero loses it only in a
 * window that keeps to one side of zero and lies further from it than that batch's standard
 * deviation. An envelope is left alone. Only a window's own samples decide, so a stream gives what
 * a batch does.
 *
 * @param plain a fitted extractor
 */
public record Centring(Extractor plain, List<Baseline> baselines) implements Extractor {
  private static final long serialVersionUID = 1L;

  /** A shorter window may keep to one side by chance. */
  private static final int SHORTEST = 16;

  /** A window keeps to one side if at most one sample in so many is on the other. */
  private static final int STRAY = 64;

  /** In standard errors of a window's mean. */
  private static final double AGREEING = 4;

  /** Fits an extractor on the windows as it will get them. */
  public static Extractor fit(Extractor plain, RowBatch batch, List<Baseline> baselines) {
    if (baselines.stream().allMatch(baseline -> baseline.kind() == Kind.LEVEL)) {
      return plain.fit(batch);
    }

    RowBatch shifted =
        new RowBatch(
            batch.channels(),
            batch.grids(),
            t -> shifted(batch.trials().apply(t), baselines),
            batch.isOfWholeTrials(),
            c -> baselines.get(c).kind() == Kind.OFFSET);
    return new Centring(plain.fit(hasOffset(baselines) ? shifted : batch), baselines);
  }

  @Override
  public List<Column> columns(List<String> channels) {
    return plain.columns(channels);
  }

  @Override
  public boolean learns() {
    return plain.learns();
  }

  @Override
  public void extract(Signal window, double[] row) {
    WindowGrid whole = Windows.WHOLE.on(window);
    double[][] channels = new double[window.channelCount()][];
    for (int c = 0; c < channels.length; c++) {
      double[] x = window.channel(c);
      channels[c] =
          withOffset(x, whole, baselines.get(c)).isEmpty() ? x : without(x, baselines.get(c));
    }
    plain.extract(new Signal(window.rate(), channels), row);
  }

  @Override
  public void extract(Signal trial, WindowGrid grid, double[][] rows) {
    BitSet windows = new BitSet();
    if (hasOffset(baselines)) {
      windows.set(0, grid.count());
    } else {
      // First, so that the search finds the samples in the processor's cache.
      plain.extract(trial, grid, rows);
      for (int c = 0; c < trial.channelCount(); c++) {
        windows.or(withOffset(trial.channel(c), grid, baselines.get(c)));
      }
    }
    windows.stream().forEach(w -> extract(grid.cut(trial, w), rows[w]));
  }

  /**
   * A window less its offset. A converter without a sign adds a power of two. Where the mean agrees
   * with one, taking just that off restores the very samples of a channel that was learned
   * uncentred.
   */
  private static double[] without(double[] x, Baseline baseline) {
    double[] centred = SampleSeries.centred(x);
    double mean = x[0] - centred[0];
    if (baseline.kind() == Kind.ZERO && mean > 0) {
      double power = Math.scalb(1.0, Math.getExponent(mean * Math.sqrt(2)));
      if (Math.abs(mean - power)
          <= AGREEING * Math.sqrt(Sums.ofProducts(centred, centred)) / x.length) {
        Arrays.setAll(centred, i -> x[i] - power);
      }
    }
    return centred;
  }

  /** The windows of a channel that lose an offset. */
  private static BitSet withOffset(double[] x, WindowGrid grid, Baseline baseline) {
    BitSet windows = new BitSet();
    if (baseline.kind() == Kind.OFFSET) {
      windows.set(0, grid.count());
    } else if (baseline.kind() == Kind.ZERO && grid.size() >= SHORTEST) {
      long hop = (long) grid.step() * grid.aggregate();
      int w = 0;
      while (w < grid.count()) {
        int crossed = crossing(x, grid, grid.start(w));
        if (crossed < 0 && Math.abs(Sums.of(grid.cut(x, w))) > grid.size() * baseline.spread()) {
          windows.set(w);
        }
        w = crossed < 0 ? w + 1 : (int) (crossed / hop) + 1;
      }
    }
    return windows;
  }

  /**
   * The latest place from which the rest of a window lies on both sides of zero, or −1. The later
   * windows that start up to there do so too, which spares looking at nearly all samples.
   */
  private static int crossing(double[] x, WindowGrid grid, int start) {
    int strays = grid.size() / STRAY;
    int notAbove = 0;
    int notBelow = 0;
    for (int i = start + grid.size() - 1; i >= start; i--) {
      double sum = x[i];
      for (int k = 1; k < grid.aggregate(); k++) {
        sum += x[i + k * grid.step()];
      }
      notAbove += sum <= 0 ? 1 : 0;
      notBelow += sum >= 0 ? 1 : 0;
      if (Math.min(notAbove, notBelow) > strays) {
        return i;
      }
    }
    return -1;
  }

  private static boolean hasOffset(List<Baseline> baselines) {
    return baselines.stream().anyMatch(baseline -> baseline.kind() == Kind.OFFSET);
  }

  private static Signal shifted(Signal signal, List<Baseline> baselines) {
    double[][] channels = new double[signal.channelCount()][];
    for (int c = 0; c < channels.length; c++) {
      double offset = baselines.get(c).offset();
      channels[c] = Arrays.stream(signal.channel(c)).map(x -> x - offset).toArray();
    }
    return new Signal(signal.rate(), channels);
  }
}
