package weka.gui.emg.signals;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import emg.EmgException;
import emg.signal.Length;
import emg.signal.Signal;
import emg.signal.Windows;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.Test;

public class TimeCurvesTest {
  private static final int RATE = 1000;

  @Test
  public void envelopeOfAToneIsItsAmplitudeOverRootTwoWhateverItsOffset() {
    Signal tone = signal(2, time -> 512 + 3 * Math.sin(2 * Math.PI * 50 * time));
    Signal envelope = TimeCurves.envelopes(tone, Length.parse("", "100ms"), true);
    assertEquals(2, envelope.length() / envelope.rate(), 0.01);
    assertEquals(3 / Math.sqrt(2), envelope.channel(0)[envelope.length() / 2], 1e-9);
  }

  @Test
  public void meanIsOfTheRepetitionsThatHaveNotEnded() {
    List<Signal> levels = List.of(signal(1, time -> 2), signal(2, time -> 4));
    double[] mean = TimeCurves.overlaid(levels, false).get(2)[1];
    assertEquals(3, mean[mean.length / 4], 0);
    assertEquals(4, mean[mean.length - 1], 0);
    assertTrue(
        Arrays.stream(TimeCurves.overlaid(levels, true).get(2)[1]).allMatch(value -> value == 3));
  }

  @Test
  public void medianFrequencyOfAFallingToneFallsAtItsRate() {
    // The phase's derivative is 120 - 2t Hz.
    Signal chirp = signal(20, time -> Math.sin(2 * Math.PI * (120 * time - time * time)));
    Windows windows = Windows.parse("500ms", "250ms", 1);
    for (List<Signal> parts :
        List.of(List.of(chirp), List.of(chirp.slice(0, 8000), chirp.slice(8000, 20_000)))) {
      TimeCurves.Trend trend = TimeCurves.trend(parts, "MDF", windows);
      assertEquals(120, trend.start(), 0.5);
      assertEquals(-2, trend.slope(), 0.05);
    }
    assertThrows(
        EmgException.class, () -> TimeCurves.trend(List.of(chirp.slice(0, 600)), "MDF", windows));
  }

  private static Signal signal(int seconds, DoubleUnaryOperator value) {
    return new Signal(
        RATE,
        IntStream.range(0, seconds * RATE)
            .mapToDouble(i -> value.applyAsDouble((double) i / RATE))
            .toArray());
  }
}
