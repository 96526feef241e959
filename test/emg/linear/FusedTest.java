package emg.linear;

import static org.junit.Assert.assertEquals;

import java.math.BigDecimal;
import java.util.Random;
import org.junit.Test;

public class FusedTest {
  @Test
  public void isWithinTwoRoundingsOfTheExactValue() {
    Random random = new Random(1);
    for (int run = 0; run < 1000; run++) {
      double a = random.nextGaussian();
      double b = random.nextGaussian();
      double c = random.nextGaussian();
      double exact =
          new BigDecimal(a).multiply(new BigDecimal(b)).add(new BigDecimal(c)).doubleValue();
      assertEquals(exact, Fused.multiplyAdd(a, b, c), Math.ulp(a * b) + Math.ulp(exact));
    }
  }
}
