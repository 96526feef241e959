package emg.feature.sums;

import java.util.function.IntUnaryOperator;

/**
 * A feature that is one term's sum over a divisor, or the square root of that.
 *
 * @param divisor as a function of the number of samples; unless it is positive, the value is 0
 */
public record SumFormula(Term term, IntUnaryOperator divisor, boolean rooted) implements Sliding {
  public static SumFormula sum(Term term) {
    return new SumFormula(term, length -> 1, false);
  }

  public SumFormula over(IntUnaryOperator newDivisor) {
    return new SumFormula(term, newDivisor, rooted);
  }

  public SumFormula root() {
    return new SumFormula(term, divisor, true);
  }

  @Override
  public void write(Series x, double[] row, int offset) {
    row[offset] = finish(x.sum(term), divisor.applyAsInt(x.length()));
  }

  @Override
  public double[] inEachWindow(SlidingSeries x) {
    double[] values = x.sumInEachWindow(term);
    double by = divisor.applyAsInt(x.length());
    for (int w = 0; w < values.length; w++) {
      values[w] = finish(values[w], by);
    }
    return values;
  }

  private double finish(double sum, double by) {
    double mean = by > 0 ? sum / by : 0;
    return rooted ? Math.sqrt(mean) : mean;
  }
}
