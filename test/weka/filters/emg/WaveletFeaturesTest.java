package weka.filters.emg;

import static emg.testing.Messages.assertError;
import static org.junit.Assert.assertEquals;
import static weka.filters.emg.TransformChecks.featureNames;

import emg.signal.Signal;
import emg.testing.Reference;
import emg.transform.Band;
import emg.transform.Dwt;
import emg.transform.Wavelet;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.Test;
import weka.core.Instances;
import weka.emg.testing.Tables;

public class WaveletFeaturesTest {
  private final WaveletFeatures filter = new WaveletFeatures();

  @Test
  public void columnsAreNamedByChannelBandAndFeature() throws Exception {
    assertEquals(
        List.of("ch1_A1_EMAV", "ch1_A1_EWL", "ch1_A1_MAV", "ch1_A1_WL", "ch1_A2_EMAV"),
        names("").subList(0, 5));
    assertEquals(
        List.of("ch1_A1_WL", "ch1_A2_WL", "ch1_D1_WL", "ch1_D2_WL"),
        names("-levels 2 -features wl"));
    assertEquals(
        List.of("ch1_rD1_WL", "ch1_rD2_WL", "ch1_rA2_WL"),
        names("-levels 2 -features WL -bands standard -reconstruct"));
    assertEquals(List.of("ch1_D1_WL", "ch1_D2_WL"), names("-levels 2 -features WL -bands Details"));
  }

  @Test
  public void featuresAreThoseOfPyWaveletsBands() throws Exception {
    TransformChecks.assertMatches(filter, "-levels 8", "dwt.tsv", "db3", "");
    TransformChecks.assertMatches(filter, "-reconstruct", "dwt-reconstructed.tsv", "sym4", "");
  }

  @Test
  public void columnsDoNotDependOnWhichOthersAreAskedFor() throws Exception {
    for (String common : List.of("-wavelet db4 ", "-wavelet coif5 -reconstruct ")) {
      TransformChecks.assertPartOf(
          filter, common + "-levels 2 -bands standard -features WL", common + "-levels 6");
    }
  }

  @Test
  public void bandsKeepWhatTheirRateLeavesOfDftr() throws Exception {
    assertEquals(
        List.of(
            "ch1_D1_DFTR1",
            "ch1_D1_DFTR2",
            "ch1_D1_DFTR3",
            "ch1_D1_WL",
            "ch1_D2_DFTR1",
            "ch1_D2_WL",
            "ch1_D3_WL"),
        names("-levels 3 -bands details -features DFTR,WL"));
    TransformChecks.assertPartOf(filter, "-features WL", "-features DFTR,WL");
    assertError(() -> names("-bands packets -features DFTR"), "62.5", "-reconstruct");
    assertEquals(16 * 6, names("-bands packets -features DFTR -reconstruct").size());
  }

  @Test
  public void packetsAreNamedFromTheLowestAndTheirSharesSumToOne() throws Exception {
    assertEquals(
        List.of("ch1_rP1_WL", "ch1_rP2_WL"),
        names("-levels 1 -bands packets -reconstruct -features WL"));
    Signal signal = new Signal(1000, Reference.signal().channel(0), new double[601]);
    double[] row =
        Tables.apply(filter, "-bands packets -features WL,RWE", Tables.of(signal))
            .get(0)
            .toDoubleArray();
    assertEquals(1, IntStream.range(0, 16).mapToDouble(k -> row[2 * k + 1]).sum(), 1e-14);
    assertEquals(0, Arrays.stream(row, 32, 64).map(Math::abs).sum(), 0);
  }

  @Test
  public void phasorsOfABandAreThoseOfItsCoefficients() throws Exception {
    Signal signal = Reference.signal();
    Signal band = signal.map(x -> Dwt.of(new Wavelet("db4"), 2, x).coefficients(Band.detail(2)));
    Instances bands =
        Tables.apply(filter, "-wavelet db4 -features MAV,RMSPHASOR", Tables.of(signal));
    Instances plain =
        Tables.apply(new TimeDomainFeatures(), "-features RMSPHASOR", Tables.of(band));
    for (String name : List.of("RMSPHASOR1", "RMSPHASOR2")) {
      assertEquals(
          Tables.column(plain, "ch1_ch2_" + name)[0],
          Tables.column(bands, "ch1_ch2_D2_" + name)[0],
          0);
    }
  }

  @Test
  public void windowsDoNotDependOnEachOther() throws Exception {
    TransformChecks.assertWindowsStandAlone(filter, "-wavelet sym8 -reconstruct");
    TransformChecks.assertWindowsStandAlone(filter, "-bands packets -reconstruct -features WL,RWE");
  }

  @Test
  public void badOptionsNameTheValidValues() {
    assertError(() -> Tables.with(filter, "-levels 1000"), "-levels 1000", "1 to 30");
    assertError(() -> Tables.with(filter, "-levels 0"), "-levels 0", "1 to 30");
    assertError(() -> Tables.with(filter, "-wavelet mexh"), "'mexh'", "sym2 to sym20");
    assertError(() -> Tables.with(filter, "-bands some"), "'some'", "all, standard, details");
    assertError(() -> Tables.with(filter, "-bands packets -levels 9"), "-levels 9", "1 to 8");
    assertError(() -> Tables.with(filter, "-features RWE"), "RWE", "-bands packets");
    assertError(() -> Tables.with(new CwtFeatures(), "-features RWE"), "RWE", "WaveletFeatures");
  }

  private List<String> names(String options) throws Exception {
    return featureNames(Tables.apply(filter, options, Tables.of(new Signal(1000, new double[9]))));
  }
}
