package emg.read.roles;

import emg.read.Span;
import emg.read.TimeUnits;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** What a column of times says about the rate, and about samples that are missing. */
public final class SampleClock {

  /** Times without a unit that step by less are days: as seconds they would mean over 500 kHz. */
  private static final double LONGEST_STEP_IN_DAYS = 2e-6;

  /** Times without a unit that step by less are seconds: as ms they would mean over 40 kHz. */
  private static final double LONGEST_STEP_IN_SECONDS = 0.0249;

  /** The years 2001 to 2096 in Unix time. */
  private static final double EPOCH_FROM = 1e9;

  private static final double EPOCH_TO = 4e9;

  /** Samples that are stamped as they arrive can be this many steps late without any being lost. */
  private static final int BURST_STEPS = 50;

  private static final double LARGEST_ROUNDING = 0.005;

  private final double[] times;
  private final int count;
  private final List<Integer> breaks = new ArrayList<>();
  private final double step;
  private final double uncertainty;
  private final double seconds;

  /**
   * Studies the first times of an array.
   *
   * @param unit as written; one that is not of time counts as none
   */
  public SampleClock(double[] times, int count, String unit) {
    this.times = times;
    this.count = count;
    findBreaks();
    double span = 0;
    long steps = 0;
    for (int b = 0; b <= breaks.size(); b++) {
      int first = stretchStart(b);
      int last = stretchEnd(b) - 1;
      while (last > first && !Double.isFinite(times[last])) {
        last--;
      }
      if (last > first) {
        span += times[last] - times[first];
        steps += last - first;
      }
    }
    step = span / steps;
    uncertainty = Math.min(LARGEST_ROUNDING, jitter() * (breaks.size() + 1) / span);
    seconds = TimeUnits.secondsIn(unit).orElseGet(this::evidentUnit);
  }

  /**
   * The rate over the whole span, with no more digits than the times support; 0 if they or their
   * unit do not give one.
   */
  public double rate() {
    double exact = 1 / (step * seconds);
    if (!(exact > 0 && Double.isFinite(exact))) {
      return 0;
    }
    for (int digits = 1; digits < 10; digits++) {
      double rounded = new BigDecimal(exact, new MathContext(digits)).doubleValue();
      if (Math.abs(rounded / exact - 1) <= uncertainty + 1e-9) {
        return rounded;
      }
    }
    return exact;
  }

  /** The samples of a span, after its first, before which time jumps ahead or goes back. */
  public List<Integer> breaksWithin(Span span) {
    return breaks.subList(breaksBefore(span.start() + 1), breaksBefore(span.end()));
  }

  /** The samples of a span, after its first, before which time goes back. */
  public List<Integer> newStartsWithin(Span span) {
    return breaksWithin(span).stream().filter(sample -> missingBefore(sample) == 0).toList();
  }

  /** How many samples are missing before one of the breaks; none if time goes back there. */
  public long missingBefore(int sample) {
    double steps = (times[sample] - times[sample - 1]) / step;
    return steps > 0 ? Math.max(1, Math.round(steps) - 1) : 0;
  }

  /**
   * On a steady clock a single lost sample shows. On one that is coarse or stamps bursts, only a
   * long pause does.
   */
  private void findBreaks() {
    double[] steps =
        IntStream.range(1, count)
            .mapToDouble(i -> times[i] - times[i - 1])
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    if (steps.length == 0) {
      return;
    }
    double median = steps[(steps.length - 1) / 2];
    long early = Arrays.stream(steps).filter(s -> s >= 0 && s < 0.6 * median).count();
    long late = Arrays.stream(steps).filter(s -> s > 1.6 * median).count();
    boolean isSteady = median > 0 && early == 0 && late <= Math.max(1, steps.length / 50);
    double mean = Arrays.stream(steps).filter(s -> s >= 0).average().orElse(0);
    double longest = isSteady ? 1.6 * median : Math.max(BURST_STEPS * mean, 2 * usualTick(steps));
    for (int i = 1; i < count; i++) {
      double change = times[i] - times[i - 1];
      if (change > longest || change < (isSteady ? 0 : -longest)) {
        breaks.add(i);
      }
    }
  }

  /** The median of the steps, given in order, by which the clock moves at all. */
  private static double usualTick(double[] steps) {
    double[] ticks = Arrays.stream(steps).filter(s -> s > 0).toArray();
    return ticks.length == 0 ? 0 : ticks[(ticks.length - 1) / 2];
  }

  /** The width of the band around an even clock in which the times lie. */
  private double jitter() {
    double low = 0;
    double high = 0;
    for (int b = 0; b <= breaks.size(); b++) {
      int start = stretchStart(b);
      for (int i = start; i < stretchEnd(b); i++) {
        double error = times[i] - times[start] - (i - start) * step;
        low = error < low ? error : low;
        high = error > high ? error : high;
      }
    }
    return high - low;
  }

  private double evidentUnit() {
    double first = count > 0 ? times[stretchStart(0)] : 0;
    for (double unit : new double[] {1, 1e-3, 1e-6, 1e-9}) {
      if (first * unit >= EPOCH_FROM && first * unit < EPOCH_TO && step * unit < 1) {
        return unit;
      }
    }
    // A spreadsheet's date or time of day. An oscilloscope's times start near 0.
    if (step < LONGEST_STEP_IN_DAYS && first > 0.01) {
      return TimeUnits.secondsIn("days").orElseThrow();
    }
    return step <= LONGEST_STEP_IN_SECONDS ? 1 : Double.NaN;
  }

  private int breaksBefore(int sample) {
    int found = Collections.binarySearch(breaks, sample);
    return found < 0 ? -found - 1 : found;
  }

  /** The first sample of a stretch between breaks that has a time. */
  private int stretchStart(int index) {
    int start = index == 0 ? 0 : breaks.get(index - 1);
    while (start < count - 1 && !Double.isFinite(times[start])) {
      start++;
    }
    return start;
  }

  private int stretchEnd(int index) {
    return index == breaks.size() ? count : breaks.get(index);
  }
}
