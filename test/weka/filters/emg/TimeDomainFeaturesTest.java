package weka.filters.emg;

import static emg.testing.Messages.assertContains;
import static emg.testing.Messages.assertError;
import static emg.testing.Reference.assertClose;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import emg.Text;
import emg.Warnings;
import emg.feature.TimeFeature;
import emg.signal.Signal;
import emg.testing.Reference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.Test;
import weka.core.Instances;
import weka.core.Option;
import weka.emg.testing.Tables;
import weka.filters.Filter;

public class TimeDomainFeaturesTest {
  static final String EVERY_FEATURE =
      Arrays.stream(TimeFeature.values())
          .filter(feature -> feature != TimeFeature.RWE)
          .map(Enum::name)
          .collect(Collectors.joining(",", "-threshold 5 -features ", " "));

  @Test
  public void windowsMatchTheReferences() throws Exception {
    for (String file : List.of("windows.tsv", "more-windows.tsv")) {
      String options =
          file.startsWith("more")
              ? EVERY_FEATURE.replace("-threshold 5", "-threshold 0.25")
              : EVERY_FEATURE;
      Instances table = extract(options + "-window 100samples -step 30samples", Reference.signal());
      for (Reference.Row row : Reference.rows(file)) {
        assertClose(row.name(), row.values(), Tables.column(table, "ch1_" + row.name()));
      }
    }
  }

  @Test
  public void logarithmsFollowEachFeaturesRange() throws Exception {
    Instances plain = extract(EVERY_FEATURE, Reference.signal());
    Instances logs = extract(EVERY_FEATURE + "-log", Reference.signal());
    for (Reference.Row row : Reference.rows("more-features.tsv")) {
      double value = Tables.column(plain, "ch1_" + row.name())[0];
      boolean stays = row.name().matches("MEAN|MPK|LDAMV|LDASDV|LTKEO|MLK|FUZZYEN");
      double expected = stays ? value : Math.log(value + (row.name().matches("CARD|FZC") ? 1 : 0));
      assertEquals(row.name(), expected, Tables.column(logs, "ch1_" + row.name())[0], 1e-12);
    }
  }

  @Test
  public void rateDecidesTheColumnsOfDftrAndMswt() throws Exception {
    assertEquals(List.of("ch1_DFTR1"), namesAt(200, "DFTR"));
    assertEquals(5, namesAt(900, "DFTR").size());
    assertEquals(6, namesAt(2000, "DFTR").size());
    assertEquals("ch1_MSWT_A5_ENT", namesAt(200, "MSWT").get(23));
    assertEquals(4 * 9, namesAt(1024, "MSWT").size());
    assertError(() -> namesAt(184, "MAV,DFTR"), "DFTR", "over 184", "MNF");
  }

  @Test
  public void tableWithoutTrialsStillGetsItsColumns() throws Exception {
    Instances none = new Instances(Tables.noise(1, 10, 1), 0);
    assertEquals(12, Tables.apply(new TimeDomainFeatures(), "-features DFTR", none).classIndex());
  }

  @Test
  public void phasorsNeedTwoChannelsAndFollowTheOtherColumns() throws Exception {
    assertError(() -> namesAt(1000, "WLPHASOR"), "only one", "RMS and WL");
    assertEquals(
        List.of("ch1_MAV", "ch2_MAV", "ch1_ch2_WLPHASOR1", "ch1_ch2_WLPHASOR2"),
        TransformChecks.featureNames(extract("-features WLPHASOR,MAV", Reference.signal())));
  }

  @Test
  public void valuesThatArffWouldLoseAreWarnedOfUnlessLogged() throws Exception {
    List<String> warnings = new ArrayList<>();
    Warnings.redirect(warnings::add, () -> extract("-features ITD,FI5 -log", Reference.signal()));
    assertEquals(List.of(), warnings);
    Warnings.redirect(warnings::add, () -> extract("-features ITD", Reference.signal()));
    assertContains(warnings, "ch1_COR", "Add -log");
  }

  @Test
  public void histogramKeepsTheBinsOfTheFirstBatch() throws Exception {
    Filter filter = new TimeDomainFeatures();
    Tables.apply(filter, "-features HIST", Tables.of(new Signal(1000, new double[] {9, 11})));
    // Mean 10 and SD 1: bins of 0.3 from 7 to 13.
    Signal later = new Signal(1000, new double[] {-1e30, 7.29, 7.31, 10, 12.69, 13, 1e30});
    Instances table = Filter.useFilter(Tables.of(later), Filter.makeCopy(filter));
    // The counts of 7 samples are brought to the first batch's 2.
    assertArrayEquals(
        DoubleStream.of(2, 1, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 1, 2)
            .map(n -> n * 2 / 7)
            .toArray(),
        counts(table),
        1e-15);
  }

  @Test
  public void histogramIgnoresSamplesOutsideTheWindows() throws Exception {
    Signal withTail = new Signal(1000, new double[] {9, 11, 1000});
    Signal tooShort = new Signal(1000, new double[] {-1000});
    double[] counts = counts(extract("-features HIST -window 2samples", withTail, tooShort));
    assertEquals(1, counts[6], 0);
    assertEquals(1, counts[13], 0);
  }

  @Test
  public void histogramOfAFlatChannelIsInTheMiddle() throws Exception {
    Signal flat = new Signal(1000, new double[] {0.1, 0.1, 0.1});
    assertEquals(3, Tables.column(extract("-features HIST", flat, flat), "ch1_HIST11")[0], 0);
  }

  @Test
  public void histogramOfOverflowingSamplesIsAnError() {
    Signal huge = new Signal(1000, new double[] {1e200, -1e200});
    assertError(() -> extract("-features HIST", huge), "channel ch1", "too large");
  }

  @Test
  public void histogramOfBandsIsAnErrorThatSaysWhereItWorks() {
    assertError(
        () -> Tables.with(new WaveletFeatures(), "-features MAV,HIST"),
        "HIST works in TimeDomainFeatures only");
  }

  @Test
  public void helpListsEveryFeatureAndGroup() {
    TimeDomainFeatures filter = new TimeDomainFeatures();
    Object options =
        Collections.list(filter.listOptions()).stream().map(Option::description).toList();
    for (Object help : List.of(filter.globalInfo(), options)) {
      Arrays.stream(TimeFeature.values()).forEach(feature -> assertContains(help, feature + ": "));
      assertContains(help, "HTD: ", "TDAR: ", "LS4: ", "TDPSD: ", "HJORTH: ");
    }
  }

  private static double[] counts(Instances table) {
    return IntStream.rangeClosed(1, 20)
        .mapToDouble(bin -> Tables.column(table, Text.format("ch1_HIST%02d", bin))[0])
        .toArray();
  }

  private static Instances extract(String options, Signal... signals) throws Exception {
    return Tables.apply(new TimeDomainFeatures(), options, Tables.of(signals));
  }

  private static List<String> namesAt(double rate, String features) throws Exception {
    return TransformChecks.featureNames(
        extract("-features " + features, new Signal(rate, new double[50])));
  }
}
