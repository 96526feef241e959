package emg.read.text;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import emg.Text;
import java.util.List;
import java.util.Random;
import org.junit.Test;

public class DecimalsTest {
  @Test
  public void agreesWithTheJdkToTheLastBit() {
    Random random = new Random(1);
    for (int i = 0; i < 20_000; i++) {
      double value = random.nextGaussian() * Math.pow(10, random.nextInt(60) - 30);
      String text = Text.format("%." + random.nextInt(20) + (i % 2 == 0 ? "e" : "f"), value);
      assertEquals(text, Double.valueOf(text), Double.valueOf(Decimals.parse(text)));
      assertEquals(
          text, Double.valueOf(text), Double.valueOf(Decimals.parse(text.replace('.', ','))));
    }
  }

  @Test
  public void whatOnlyResemblesANumberIsNone() {
    for (String text :
        List.of(
            "", "-", ".", "1e", "1e-", "1f", "0x10", "1.2.3", "1,2.3", "1,", ",1", "e5", "1 2")) {
      assertTrue(text, Double.isNaN(Decimals.parse(text)));
    }
  }
}
