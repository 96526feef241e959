package emg.feature.sums;

import static org.junit.Assert.assertEquals;

import java.util.Random;
import org.junit.Test;

public class TermTest {
  /** Few values, so that zeros of both signs, ties and steps equal to the threshold are common. */
  private static final double[] VALUES = {0, -0.0, 1, -1, 2, -2, 3.5, -7.25, 1e-150, -1e-150};

  @Test
  public void loopsMatchThePlainDefinitions() {
    double[] x = new Random(1).ints(4000, 0, VALUES.length).mapToDouble(k -> VALUES[k]).toArray();
    for (Term term : Term.values()) {
      for (double threshold : new double[] {0, 2, 3}) {
        double[] terms = new double[x.length];
        term.fill(x, threshold, terms, term.lag(), x.length);
        for (int i = term.lag(); i < x.length; i++) {
          double expected = plain(term, x, i, threshold);
          assertEquals(term + " at " + i, expected, terms[i], 1e-14 * expected);
        }
      }
    }
  }

  private static double plain(Term term, double[] x, int i, double threshold) {
    double step = i == 0 ? 0 : Math.abs(x[i] - x[i - 1]);
    return switch (term) {
      case MAGNITUDE -> Math.abs(x[i]);
      case SQUARE -> x[i] * x[i];
      case ROOT -> Math.pow(Math.abs(x[i]), 0.5);
      case EMPHASISED -> Math.pow(Math.abs(x[i]), 0.75);
      case PULSE -> one(Math.abs(x[i]) >= threshold);
      case STEP -> step;
      case STEP_SQUARE -> step * step;
      case STEP_ROOT -> Math.pow(step, 0.5);
      case STEP_EMPHASISED -> Math.pow(step, 0.75);
      case STEP_PULSE -> one(step >= threshold);
    };
  }

  private static double one(boolean condition) {
    return condition ? 1 : 0;
  }
}
