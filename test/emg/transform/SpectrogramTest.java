package emg.transform;

import static emg.testing.Messages.assertError;
import static emg.testing.Reference.assertClose;
import static org.junit.Assert.assertEquals;

import emg.testing.Signals;
import java.util.Arrays;
import java.util.Random;
import org.junit.Test;

public class SpectrogramTest {
  @Test
  public void framesOfAnySizeFollowThePlainFourierSum() {
    double[] x = Signals.noise(new Random(1), 700, 20);
    for (int size : new int[] {2, 3, 4, 5, 6, 51, 64, 250, 211, 422, 701, 1024}) {
      Frames frames = Frames.parse(size + "samples", 0.25);
      Spectrogram spectrogram = Spectrogram.of(frames, x, 1000);
      int last = spectrogram.frameCount() - 1;
      int start = last * (size - size / 4);
      double[] expected = squaredMagnitudes(Arrays.copyOfRange(x, start, start + size));
      assertClose("size " + size, expected, spectrogram.squaredMagnitudes(last), 1e-11);
    }
  }

  @Test
  public void manyFramesAtOnceFollowThePlainFourierSum() {
    Random random = new Random(1);
    for (int size = 4; size <= 512; size *= 2) {
      for (int count : new int[] {11, 12, 38, size < 100 ? 199 : 13}) {
        int hop = size - size / 4;
        double[] x = Signals.noise(random, size + (count - 1) * hop, 20);
        Spectrogram spectrogram = Spectrogram.of(Frames.parse(size + "samples", 0.25), x, 1000);
        for (int frame = 0; frame < count; frame += size < 100 ? 1 : count - 1) {
          double[] expected =
              squaredMagnitudes(Arrays.copyOfRange(x, frame * hop, frame * hop + size));
          assertClose("size " + size, expected, spectrogram.squaredMagnitudes(frame), 1e-11);
        }
      }
    }
  }

  @Test
  public void powerSpectrumOfASinePeaksAtItsFrequencyAndSumsToItsPower() {
    double[] x = new double[4000];
    Arrays.setAll(x, i -> 6 * Math.sin(2 * Math.PI * 100 * i / 2000));
    Spectrogram spectrogram = Spectrogram.of(Frames.parse("250ms", 0.5), x, 2000);
    double[] spectrum = spectrogram.powerSpectrum();
    assertEquals(100, spectrogram.frequency(25), 0);
    assertEquals(Arrays.stream(spectrum).max().orElseThrow(), spectrum[25], 0);
    assertEquals(18, Arrays.stream(spectrum).sum() * spectrogram.frequency(1), 1e-6);
  }

  @Test
  public void framesAreTimedByTheirMiddleAndAnIncompleteOneIsDropped() {
    Spectrogram spectrogram = new Spectrogram(Frames.parse("0.2s", 0.5), 599, 1000);
    assertEquals(4, spectrogram.frameCount());
    assertEquals(101, spectrogram.binCount());
    assertEquals(0.4, spectrogram.time(3), 1e-15);
  }

  @Test
  public void overlapIsRoundedDownAsADecimal() {
    assertEquals(71, Frames.parse("100ms", 0.29).hop(1000));
    assertEquals(26, Frames.parse("51ms", 0.5).hop(1000));
    assertEquals(1, Frames.parse("100ms", Math.nextDown(1.0)).hop(1000));
  }

  @Test
  public void spectrogramTooLargeForMemoryIsRefusedWithTheRemedy() {
    assertError(
        () -> new Spectrogram(Frames.parse("1s", 0.999), 1_000_000, 1000), "smaller -overlap");
  }

  private static double[] squaredMagnitudes(double[] frame) {
    int n = frame.length;
    double[] result = new double[n / 2 + 1];
    for (int k = 0; k < result.length; k++) {
      double real = 0;
      double imaginary = 0;
      for (int i = 0; i < n; i++) {
        double tapered = frame[i] * Math.pow(Math.sin(Math.PI * (i + 1) / (n + 1)), 2);
        real += tapered * Math.cos(2 * Math.PI * k * i / n);
        imaginary += tapered * Math.sin(2 * Math.PI * k * i / n);
      }
      result[k] = real * real + imaginary * imaginary;
    }
    return result;
  }
}
