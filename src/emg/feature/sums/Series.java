package emg.feature.sums;

import emg.linear.Sums;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/** What a formula sees: at least one sample of a window or band. It serves one thread. */
public class Series {
  /** Room for so many terms is kept for each thread, so that it stays in the processor's cache. */
  static final int KEPT_ROOM = 1 << 15;

  private static final ThreadLocal<double[]> SCRATCH =
      ThreadLocal.withInitial(() -> new double[KEPT_ROOM]);

  private final double[] x;
  private final double rate;
  private final double threshold;
  private final Bins histogram;
  private double[] scratch;
  private double[][] signChanges;
  private Map<Function<double[], double[]>, double[]> derived;

  /**
   * Wraps samples.
   *
   * @param histogram null unless HIST is asked for
   */
  public Series(double[] x, double rate, double threshold, Bins histogram) {
    this.x = x;
    this.rate = rate;
    this.threshold = threshold;
    this.histogram = histogram;
  }

  public int length() {
    return x.length;
  }

  /** How many windows the samples given are cut into. */
  public int windows() {
    return 1;
  }

  /** The samples between the starts of two windows. */
  int step() {
    return x.length;
  }

  public final double threshold() {
    return threshold;
  }

  public final double rate() {
    return rate;
  }

  /** The samples, which must not be changed. */
  public double[] samples() {
    return x;
  }

  /** The sum of a term over every sample that has one. */
  public final double sum(Term term) {
    return sum(term, 0, length());
  }

  /** The sum of a term over the samples from one index, counted from 0, up to another. */
  public final double sum(Term term, int from, int to) {
    int first = Math.max(from, term.lag());
    return first < to ? total(term, first, to) : 0;
  }

  /** What {@link SignChange#count} gives for every window of the samples given. */
  public final double[][] signChanges() {
    if (signChanges == null) {
      signChanges = SignChange.count(x, threshold, length(), step(), windows());
    }
    return signChanges;
  }

  /** How many samples fall in each bin. The array may be reused for the next window. */
  public double[] binCounts() {
    double[] counts = new double[Bins.COUNT];
    histogram.add(x, 0, x.length, 1, counts);
    return counts;
  }

  /** A result that several features need, worked out once. Equal functions share it. */
  public final double[] shared(Function<double[], double[]> function) {
    if (derived == null) {
      derived = new HashMap<>(2);
    }
    return derived.computeIfAbsent(function, key -> key.apply(samples()));
  }

  /** Drops the shared results, once the samples have moved on. */
  final void forget() {
    derived = null;
  }

  /** A sum over a range that is not empty and in which every sample has the term. */
  double total(Term term, int from, int to) {
    return Sums.of(terms(term, from, to), from, to);
  }

  /** The terms of a range of all the samples given. They last until the thread's next call. */
  final double[] terms(Term term, int from, int to) {
    if (scratch == null) {
      double[] kept = SCRATCH.get();
      scratch = x.length <= kept.length ? kept : new double[x.length];
    }
    term.fill(x, threshold, scratch, from, to);
    return scratch;
  }
}
