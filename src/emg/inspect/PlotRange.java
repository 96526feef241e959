package emg.inspect;

import java.util.stream.Stream;

/** The amplitudes that a plot of some samples should cover. */
public final class PlotRange {
  private static final int PARTS = 400;
  private static final int SHORTEST_PART = 2;
  private static final double PASSED_OVER = 0.03;

  private PlotRange() {}

  /**
   * The range of the samples from one index up to another, but no more than twice what is left of
   * it once the highest and lowest 3% of the stretch's parts are passed over. So spikes cannot
   * flatten the rest.
   */
  public static Extremes.Span of(Extremes extremes, int from, int to) {
    int count = Math.max(1, Math.min(PARTS, (to - from) / SHORTEST_PART));
    Extremes.Span[] parts = extremes.columns(from, to, count);
    double[] lows = Stream.of(parts).mapToDouble(Extremes.Span::lowest).sorted().toArray();
    double[] highs = Stream.of(parts).mapToDouble(Extremes.Span::highest).sorted().toArray();
    int passed = (int) (PASSED_OVER * count);
    double low = lows[passed];
    double high = highs[count - 1 - passed];
    double room = high > low ? high / 2 - low / 2 : Double.POSITIVE_INFINITY;
    return new Extremes.Span(
        Math.max(lows[0], low - room), Math.min(highs[count - 1], high + room));
  }
}
