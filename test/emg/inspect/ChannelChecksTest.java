package emg.inspect;

import static emg.testing.Messages.assertContains;
import static org.junit.Assert.assertEquals;

import emg.signal.Signal;
import emg.testing.Signals;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.Test;

public class ChannelChecksTest {
  private static final int RATE = 1000;

  private final Random random = new Random(1);

  @Test
  public void noiseHasNoFlawAtAnyLengthOrRounding() {
    for (int length : new int[] {2, 30, 300, 1000, 2000, 5000}) {
      for (double sd : new double[] {0.6, 3, 1000}) {
        for (int round = 0; round < 10; round++) {
          double[] x = Arrays.stream(Signals.noise(random, length, sd)).map(Math::rint).toArray();
          x[0] = x[1] + 1;
          assertEquals(List.of(), flaws(x));
        }
      }
    }
  }

  @Test
  public void constantChannelIsFlatAndNothingElse() {
    double[] constant = new double[2000];
    Arrays.fill(constant, 512);
    assertEquals(
        List.of(new Flaw(1, Flaw.Kind.FLAT, "is flat")),
        ChannelChecks.of(new Signal(RATE, noise(), constant)));
  }

  @Test
  public void dropOutIsReportedWithItsLength() {
    double[] x = noise();
    Arrays.fill(x, 200, 1700, 0);
    assertEquals(List.of(new Flaw(0, Flaw.Kind.FLAT, "is flat for 1.5 s")), flaws(x));
  }

  @Test
  public void clippingCountsTheSamplesOnBothRails() {
    double[] x = noise();
    long beyond = Arrays.stream(x).filter(value -> value >= 2 || value <= -1.5).count();
    Arrays.setAll(x, i -> Math.max(-1.5, Math.min(2, x[i])));
    assertEquals(
        List.of(new Flaw(0, Flaw.Kind.CLIPPED, "is clipped in " + beyond + " samples")), flaws(x));
  }

  @Test
  public void repeatedSamplesAreNotTakenForClipping() {
    double[] x = noise();
    assertEquals(
        List.of(), flaws(IntStream.range(0, x.length).mapToDouble(i -> x[i / 10]).toArray()));
  }

  @Test
  public void humIsFoundAtEitherMainsFrequencyInAnyUnit() {
    for (int mains : new int[] {50, 60}) {
      for (double unit : new double[] {1e-6, 1, 1e6}) {
        List<Flaw> flaws = flaws(Arrays.stream(withTone(mains + 0.2)).map(v -> v * unit).toArray());
        assertEquals(List.of(Flaw.Kind.HUM), flaws.stream().map(Flaw::kind).toList());
        assertContains(flaws.get(0).detail(), mains + " Hz");
      }
    }
  }

  @Test
  public void otherTonesAreNotHum() {
    assertEquals(List.of(), flaws(withTone(80)));
  }

  @Test
  public void rateTooLowToHoldMainsHasNoHum() {
    double[] x = noise();
    Arrays.setAll(x, i -> x[i] + (i % 2 == 0 ? 5 : -5));
    assertEquals(List.of(), ChannelChecks.of(new Signal(100, x)));
  }

  @Test
  public void spikesAreCountedInAnyUnitAndABurstIsNone() {
    double[] x = Signals.noise(random, 20 * RATE, 1e-5);
    IntStream.range(5 * RATE, 5 * RATE + RATE / 4).forEach(i -> x[i] *= 50);
    assertEquals(List.of(), flaws(x));
    x[12 * RATE + 1] = 1e-3;
    assertEquals(List.of(new Flaw(0, Flaw.Kind.SPIKE, "has a spike at 12.00 s")), flaws(x));
    x[15 * RATE] = -1e-3;
    assertEquals("has 2 spikes, the first at 12.00 s", flaws(x).get(0).detail());
  }

  private double[] noise() {
    return Signals.noise(random, 2 * RATE, 1);
  }

  private double[] withTone(double frequency) {
    double[] x = noise();
    Arrays.setAll(x, i -> x[i] + Math.sin(2 * Math.PI * frequency * i / RATE));
    return x;
  }

  private static List<Flaw> flaws(double[] x) {
    return ChannelChecks.of(new Signal(RATE, x));
  }
}
