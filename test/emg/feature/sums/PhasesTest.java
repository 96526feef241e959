package emg.feature.sums;

import static org.junit.Assert.assertArrayEquals;

import java.util.Random;
import org.junit.Test;

public class PhasesTest {
  @Test
  public void sumsAreExactlyThoseOfTheTermsInTheirOwnOrder() {
    Random random = new Random(1);
    for (int run = 0; run < 1000; run++) {
      int step = 1 + random.nextInt(12);
      int size = 2 + random.nextInt(40);
      int count = 1 + random.nextInt(80);
      double[] x = random.doubles((count - 1) * step + size + random.nextInt(2), -1, 1).toArray();
      x[random.nextInt(x.length)] = 1e200;
      Phases phases = new Phases(x, step, count + size / step);
      for (Term term : Term.values()) {
        int length = 1 + random.nextInt(size - term.lag());
        double[] terms = new double[x.length];
        term.fill(x, 0.5, terms, term.lag(), x.length);
        assertArrayEquals(
            term + " in run " + run,
            SlidingSums.of(SlidingSums.ofTerms(terms, step), term.lag(), length, step, count),
            SlidingSums.of(phases.terms(term, 0.5), term.lag(), length, step, count),
            0);
      }
    }
  }
}
