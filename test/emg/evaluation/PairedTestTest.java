package emg.evaluation;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import emg.testing.Signals;
import java.util.Random;
import org.apache.commons.math3.stat.inference.TTest;
import org.junit.Test;
import weka.experiment.PairedStatsCorrected;

public class PairedTestTest {
  private static final double[] FIRST = Signals.noise(new Random(1), 10, 3);
  private static final double[] SECOND = Signals.noise(new Random(2), 10, 3);

  @Test
  public void independentPairsMatchCommonsMath() {
    assertEquals(
        new TTest().pairedTTest(FIRST, SECOND), PairedTest.of(FIRST, SECOND, 0).p(), 1e-12);
  }

  @Test
  public void foldsMatchWekasCorrectedTest() {
    PairedStatsCorrected weka = new PairedStatsCorrected(0.05, 1 / 9.0);
    weka.add(FIRST, SECOND);
    weka.calculateDerived();
    assertEquals(weka.differencesProbability, PairedTest.of(FIRST, SECOND, 1 / 9.0).p(), 1e-9);
  }

  @Test
  public void equalSeriesDoNotDiffer() {
    assertEquals(new PairedTest(0, 1), PairedTest.of(FIRST, FIRST, 0));
  }

  @Test
  public void equalDifferencesGiveNoTestEvenAfterRounding() {
    PairedTest test =
        PairedTest.of(new double[] {0.3, 70.3, 90.3}, new double[] {0.1, 70.1, 90.1}, 0);
    assertEquals(0.2, test.difference(), 1e-9);
    assertTrue(Double.isNaN(test.p()));
  }
}
