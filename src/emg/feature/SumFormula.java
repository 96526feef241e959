package emg.feature;

import java.util.function.IntUnaryOperator;

/**
 * A feature that is one term's sum over a divisor, or the square root of that.
 *
 * @param divisor as a function of the number of samples
 */
record SumFormula(Term term, IntUnaryOperator divisor, boolean rooted) implements Formula.Sliding {
  static SumFormula sum(Term term) {
    return new SumFormula(term, length -> 1, false);
  }

  SumFormula over(IntUnaryOperator newDivisor) {
    return new SumFormula(term, newDivisor, rooted);
  }

  SumFormula root() {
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
    return rooted ? Math.sqrt(sum / by) : sum / by;
  }
}
