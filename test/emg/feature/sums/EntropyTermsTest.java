package emg.feature.sums;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import java.util.Arrays;
import java.util.Random;
import org.junit.Test;

public class EntropyTermsTest {
  @Test
  public void agreesWithStrictMathAtEveryMagnitude() {
    Random random = new Random(1);
    double[] shares = new double[100_000];
    Arrays.setAll(
        shares,
        k -> Math.scalb(1 + random.nextDouble(), k % 2 == 0 ? -1 : random.nextInt(-1022, 0)));
    double[] terms = new double[shares.length];
    new EntropyTerms(shares.length).add(shares, terms);
    for (int k = 0; k < shares.length; k++) {
      double expected = -StrictMath.log(shares[k]);
      assertEquals(expected, terms[k] / shares[k], 1e-15 * Math.max(1, expected));
    }
  }

  @Test
  public void certainAndImpossibleSharesAddNothing() {
    double[] sums = {3, 4, 5};
    new EntropyTerms(3).add(new double[] {0, 1, Double.MIN_VALUE}, sums);
    assertArrayEquals(new double[] {3, 4, 5}, sums, 0);
  }
}
