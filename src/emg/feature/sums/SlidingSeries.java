package emg.feature.sums;

import emg.signal.WindowGrid;
import java.util.Arrays;

/**
 * The overlapping windows of a channel, one after another. The first window to need a sum has it
 * worked out for all of them.
 */
public final class SlidingSeries extends Series {
  /** One range's sum in every window, and the same term's other ranges. */
  private record Totals(int from, int to, double[] values, Totals next) {}

  private static final Scratch SPARE = new Scratch();

  private final double[] channel;
  private final WindowGrid grid;
  private final Bins histogram;
  private final Totals[] totals = new Totals[Term.values().length];
  private final double[] counts = new double[Bins.COUNT];
  private int window;
  private int counted = -1;
  private double[] samples;
  private Phases phases;

  /** Starts at the first window of a grid that does not aggregate. */
  public SlidingSeries(
      double[] channel, WindowGrid grid, double rate, double threshold, Bins histogram) {
    super(channel, rate, threshold, histogram);
    this.channel = channel;
    this.grid = grid;
    this.histogram = histogram;
  }

  /** Moves on by one window. */
  public void advance() {
    window++;
    samples = null;
    forget();
  }

  @Override
  public int length() {
    return grid.size();
  }

  @Override
  public int windows() {
    return grid.count();
  }

  @Override
  int step() {
    return grid.step();
  }

  @Override
  public double[] samples() {
    if (samples == null) {
      samples = grid.cut(channel, window);
    }
    return samples;
  }

  /** Counts are exact, so those of the samples that left can be taken off. */
  @Override
  public double[] binCounts() {
    int start = grid.start(window);
    int end = start + grid.size();
    if (window > 0 && counted == window - 1) {
      histogram.add(channel, start - grid.step(), start, -1, counts);
      histogram.add(channel, end - grid.step(), end, 1, counts);
    } else {
      Arrays.fill(counts, 0);
      histogram.add(channel, start, end, 1, counts);
    }
    counted = window;
    return counts;
  }

  /** Each window's sum of a term, over every sample that has one, in the thread's spare array. */
  double[] sumInEachWindow(Term term) {
    return term.lag() < length()
        ? SPARE.copyOf(totals(term, term.lag(), length()), grid.count())
        : new double[grid.count()];
  }

  @Override
  double total(Term term, int from, int to) {
    return totals(term, from, to)[window];
  }

  private double[] totals(Term term, int from, int to) {
    for (Totals known = totals[term.ordinal()]; known != null; known = known.next()) {
      if (known.from() == from && known.to() == to) {
        return known.values();
      }
    }
    double[] values =
        SlidingSums.of(blocks(term, from, to), from, to - from, grid.step(), grid.count());
    totals[term.ordinal()] = new Totals(from, to, values, totals[term.ordinal()]);
    return values;
  }

  private SlidingSums.Blocks blocks(Term term, int from, int to) {
    int blocks = grid.count() + grid.size() / grid.step();
    if (from == term.lag() && Phases.suit(grid.step(), blocks)) {
      if (phases == null) {
        phases = new Phases(channel, grid.step(), blocks);
      }
      return phases.terms(term, threshold());
    }
    return SlidingSums.ofTerms(terms(term, from, grid.start(grid.count() - 1) + to), grid.step());
  }
}
