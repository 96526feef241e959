package emg.feature;

import emg.EmgException;
import emg.Parallel;
import emg.feature.sums.AveragedGrid;
import emg.feature.sums.Bins;
import emg.linear.Sums;
import emg.signal.Signal;
import emg.signal.WindowGrid;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;

/** The bins of HIST for one channel: equal ones over mean ± 3 SD, with outliers in the end bins. */
record Histogram(double mean, double sd) implements Bins, Serializable {

  private static final long serialVersionUID = 1L;
  private static final double SPAN_IN_SDS = 6;

  /** Puts a sample that lies on an edge in the upper bin, whichever way the mean was rounded. */
  private static final double NUDGE = 1e-9;

  /** A number of samples, their mean, and the sum of their squared distances from it. */
  private record Spread(double count, double mean, double squares) {
    static final Spread NONE = new Spread(0, 0, 0);

    static Spread of(double[] x, double[] weights) {
      double count = Sums.of(weights);
      double[] distances = new double[x.length];
      for (int i = 0; i < x.length; i++) {
        distances[i] = x[i] - x[0];
      }
      double shift = Sums.ofProducts(weights, distances) / count;
      for (int i = 0; i < x.length; i++) {
        distances[i] = (distances[i] - shift) * (distances[i] - shift);
      }
      return new Spread(count, x[0] + shift, Sums.ofProducts(weights, distances));
    }

    Spread and(Spread other) {
      if (other.count == 0) {
        return this;
      }
      double share = other.count / (count + other.count);
      double gap = other.mean - mean;
      return new Spread(
          count + other.count,
          mean + share * gap,
          squares + other.squares + count * share * gap * gap);
    }
  }

  /** The bins of each channel. A sample counts once for each window that holds it. */
  static Histogram[] fit(RowBatch batch) {
    List<Spread[]> trials =
        Parallel.map(batch.grids().size(), Parallel.ALL_CORES, t -> spreads(batch, t));
    Histogram[] histograms = new Histogram[batch.channels().size()];
    for (int c = 0; c < histograms.length; c++) {
      Spread all = Spread.NONE;
      for (Spread[] trial : trials) {
        all = all.and(trial[c]);
      }
      histograms[c] =
          new Histogram(
              batch.isCentred().test(c) ? 0 : all.mean,
              Math.sqrt(all.squares / Math.max(1, all.count)));
      if (!Double.isFinite(all.squares)) {
        throw new EmgException(
            "the samples of channel "
                + batch.channels().get(c)
                + " are too large to compute HIST. Check the recording and its unit.");
      }
    }
    return histograms;
  }

  @Override
  public void add(double[] x, int from, int to, int amount, double[] counts) {
    double binsPerUnit = Math.min(COUNT / (SPAN_IN_SDS * sd), Double.MAX_VALUE);
    for (int i = from; i < to; i++) {
      int bin = (int) ((x[i] - mean) * binsPerUnit + (COUNT / 2.0 + NUDGE));
      counts[Math.max(0, Math.min(bin, COUNT - 1))] += amount;
    }
  }

  private static Spread[] spreads(RowBatch batch, int trial) {
    WindowGrid grid = batch.grids().get(trial);
    Spread[] spreads = new Spread[batch.channels().size()];
    Arrays.fill(spreads, Spread.NONE);
    if (grid.count() > 0) {
      Signal signal = batch.trials().apply(trial);
      AveragedGrid averaged = new AveragedGrid(grid);
      double[] weights = coverage(averaged.plain(), averaged.length(signal.length()));
      Arrays.setAll(spreads, c -> Spread.of(averaged.samples(signal.channel(c)), weights));
    }
    return spreads;
  }

  /** How many windows hold each sample. */
  private static double[] coverage(WindowGrid grid, int length) {
    double[] changes = new double[length + 1];
    for (int w = 0; w < grid.count(); w++) {
      changes[grid.start(w)]++;
      changes[grid.start(w) + grid.size()]--;
    }
    for (int i = 1; i < changes.length; i++) {
      changes[i] += changes[i - 1];
    }
    return Arrays.copyOf(changes, length);
  }
}
