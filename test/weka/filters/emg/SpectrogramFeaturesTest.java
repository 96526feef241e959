package weka.filters.emg;

import static emg.testing.Messages.assertError;
import static emg.testing.Reference.assertClose;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import emg.signal.Signal;
import emg.testing.Reference;
import java.util.Arrays;
import org.junit.Test;
import weka.core.Instances;
import weka.emg.testing.Tables;

public class SpectrogramFeaturesTest {
  private static final double[] SAMPLES = Reference.signal().channel(0);

  private final SpectrogramFeatures filter = new SpectrogramFeatures();

  @Test
  public void featuresMatchNumPy() throws Exception {
    for (Reference.Row row : Reference.rows("spectrogram.tsv")) {
      String[] words = row.name().split(" ");
      Instances table = Tables.apply(filter, "-frame " + words[0], Tables.of(Reference.signal()));
      double[] actual = {value(table, words[1]), Tables.column(table, "ch2_spec_" + words[1])[0]};
      assertClose(row.name(), row.values(), actual);
    }
  }

  @Test
  public void frameInTimeFollowsTheRate() throws Exception {
    Instances trial = Tables.of(new Signal(200, SAMPLES));
    assertArrayEquals(
        Tables.apply(filter, "-frame 51samples", trial).get(0).toDoubleArray(),
        Tables.apply(filter, "-frame 256ms", trial).get(0).toDoubleArray(),
        0);
  }

  @Test
  public void silentChannelGivesZeroThroughout() throws Exception {
    assertArrayEquals(new double[10], Arrays.copyOf(row("", new double[600]), 10), 0);
  }

  @Test
  public void silentFramesLeaveTheFrequenciesUnchanged() throws Exception {
    String options = "-frame 100 -overlap 0 -features MNF,MDF";
    double[] x = Arrays.copyOf(SAMPLES, 600);
    assertArrayEquals(row(options, x), row(options, Arrays.copyOf(x, 1500)), 1e-10);
  }

  @Test
  public void repeatedFramesGiveTheSingularValueEntropyOfTheirRank() throws Exception {
    double[] x = new double[64 * 40];
    Arrays.setAll(x, i -> SAMPLES[i % 64]);
    assertEquals(0, row("-frame 64 -overlap 0 -features ESVD", x)[0], 1e-12);

    // Two frames, each 20 times, have √20 times the singular values of the two alone.
    Arrays.setAll(x, i -> SAMPLES[i % 128]);
    assertEquals(
        row("-frame 64 -overlap 0 -features ESVD", Arrays.copyOf(x, 128))[0],
        row("-frame 64 -overlap 0 -features ESVD", x)[0],
        1e-12);
  }

  @Test
  public void featuresOfShapeIgnoreTheUnit() throws Exception {
    String options = "-frame 128 -features SE,SSE,ESVD,MNF,MDF,RE,COV";
    for (double unit : new double[] {1e-120, 1e-6, 1e120}) {
      double[] scaled = Arrays.stream(SAMPLES).map(x -> x * unit).toArray();
      assertArrayEquals(row(options, SAMPLES), row(options, scaled), 1e-10);
    }
  }

  @Test
  public void samplesTooLargeToSquareAreReported() {
    double[] huge = Arrays.stream(SAMPLES).map(x -> x * 1e200).toArray();
    assertError(() -> row("-features SE", huge), "too large", "ch1_spec_SE");
  }

  @Test
  public void signalShorterThanTheFrameIsOneFrame() throws Exception {
    double[] x = Arrays.copyOf(SAMPLES, 100);
    assertArrayEquals(row("-frame 100samples", x), row("", x), 0);
  }

  @Test
  public void columnsDoNotDependOnWhichOthersAreAskedFor() throws Exception {
    TransformChecks.assertPartOf(filter, "-features cov+esvd+sse+mdf", "");
  }

  @Test
  public void windowsDoNotDependOnEachOther() throws Exception {
    TransformChecks.assertWindowsStandAlone(filter, "-frame 50ms");
  }

  @Test
  public void badOptionsNameTheValidValues() {
    assertError(() -> Tables.with(filter, "-frame 1samples"), "-frame 1samples is too short");
    assertError(() -> row("-frame 1ms", SAMPLES), "-frame 1ms at 1000 Hz is too short");
    assertError(() -> row("-frame 9999999s", SAMPLES), "too long", "1,048,576 samples");
    assertError(() -> Tables.with(filter, "-overlap 50"), "-overlap 50", "0 to under 1");
    assertError(() -> Tables.with(filter, "-overlap 1"), "-overlap 1", "0 to under 1");
    assertError(() -> Tables.with(filter, "-features MAV"), "'MAV'", "CM, SE, SSE");
  }

  private double[] row(String options, double[] x) throws Exception {
    return Tables.apply(filter, options, Tables.of(new Signal(1000, x))).get(0).toDoubleArray();
  }

  private static double value(Instances table, String feature) {
    return Tables.column(table, "ch1_spec_" + feature)[0];
  }
}
