package weka.filters.emg;

import static emg.testing.Messages.assertContains;
import static emg.testing.Messages.warningsOf;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import emg.inspect.ChannelChecks;
import emg.inspect.Flaw;
import emg.inspect.TrialFingerprint;
import emg.signal.Signal;
import emg.testing.RealRecordings;
import emg.testing.Signals;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.Test;
import weka.core.Instances;
import weka.core.converters.EmgLoader;
import weka.emg.testing.Tables;

public class OffsetTest {
  @Test
  public void aConvertersOffsetIsNamedAndItsRemedyWorksAtALowRate() throws Exception {
    Random random = new Random(1);
    Signal signal =
        new Signal(
            100,
            Signals.noise(random, 600, 20),
            Arrays.stream(Signals.noise(random, 600, 20)).map(x -> x + 512).toArray());
    List<String> warnings =
        warningsOf(() -> Tables.apply(new SpectrogramFeatures(), "", Tables.of(signal)));
    assertContains(warnings, "offset in ch2:", "BandPass -low 10 -high none");
    Instances centred = Tables.apply(new BandPass(), "-low 10 -high none", Tables.of(signal));
    assertEquals(List.of(), warningsOf(() -> Tables.apply(new SpectrogramFeatures(), "", centred)));
    assertEquals(
        List.of(List.of(1, Flaw.Kind.OFFSET)),
        ChannelChecks.of(signal).stream()
            .map(flaw -> List.of(flaw.channel(), flaw.kind()))
            .toList());
  }

  @Test
  public void noToneIsTakenForAnOffset() {
    for (int period = 2; period < 200; period++) {
      double step = 2 * Math.PI / period;
      double[] tone = IntStream.range(0, 128 * 40).mapToDouble(i -> Math.cos(step * i)).toArray();
      assertFalse("period " + period, TrialFingerprint.of(new Signal(1000, tone)).hasOffset(0));
    }
  }

  @Test
  public void theBitalinoRecordingHasOne() throws Exception {
    EmgLoader loader = new EmgLoader();
    loader.setFile(RealRecordings.path("devices/opensignals-bitalino.txt").toFile());
    assertContains(
        warningsOf(() -> Tables.apply(new TimeDomainFeatures(), "", loader.getDataSet())),
        "has an offset",
        "BandPass");
  }
}
