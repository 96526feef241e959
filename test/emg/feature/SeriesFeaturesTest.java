package emg.feature;

import static emg.testing.Messages.assertError;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import emg.testing.Signals;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.Test;

public class SeriesFeaturesTest {
  private static final List<String> NAMES =
      Arrays.stream(TimeFeature.values())
          .map(Enum::name)
          .filter(n -> !n.matches("HIST|MSWT"))
          .toList();
  private static final String ALL = String.join(",", NAMES);

  private static final String SHAPE =
      "HJORTH,SKEW,KURT,LS,SAMPEN,MNF,MDF,MFL,SD,MAD,IQR,CARD,FUZZYEN,TTP,MNP,PKF,VCF,FR,PSR";

  /** Powers of the samples above the second, which overflow sooner. */
  private static final String HIGH_POWERS = "TM4|TM5|EVAR";

  private final Random random = new Random(1);

  @Test
  public void valueDoesNotDependOnTheOtherFeatures() {
    double[] x = Signals.noise(random, 101, 10);
    double[] apart = NAMES.stream().flatMapToDouble(n -> Arrays.stream(values(n, x))).toArray();
    assertArrayEquals(apart, values(ALL, x), 0);
  }

  @Test
  public void samplesAreLeftAsTheyWere() {
    double[] x = Signals.noise(random, 64, 10);
    double[] before = x.clone();
    values(ALL, x);
    assertArrayEquals(before, x, 0);
  }

  @Test
  public void shortFlatTinyAndHugeSeriesGiveFiniteValuesInTheirRange() {
    List<Column> columns = SeriesFeatures.parse(ALL, 0).columns("ch1", "");
    for (int length = 0; length < 20; length++) {
      for (double sd : new double[] {0, 1e-300, 1e-160, 1, 1e50, 1e100}) {
        for (double offset : new double[] {0, 0.1, 1e12}) {
          double[] values = values(ALL, shifted(Signals.noise(random, length, sd), offset));
          for (int j = 0; j < values.length; j++) {
            if (sd > 1e50 && columns.get(j).feature().matches(HIGH_POWERS)) {
              continue;
            }
            String what = columns.get(j).name() + " of " + length + " at " + offset + " ± " + sd;
            assertTrue(what, Double.isFinite(values[j]));
            assertTrue(what, values[j] >= 0 || columns.get(j).range() == Column.Range.SIGNED);
          }
        }
      }
    }
  }

  @Test
  public void weightedRangesMatchTheirInequalitiesAtEveryLength() {
    for (int length = 1; length <= 41; length++) {
      double[] x = Signals.noise(random, length, 10);
      double[] plain = new double[3];
      for (int i = 1; i <= length; i++) {
        double power = length <= 5 * i && 5 * i <= 4 * length ? 0.75 : 0.5;
        double weight = length <= 4 * i && 4 * i <= 3 * length ? 1 : 0.5;
        plain[0] += Math.pow(Math.abs(x[i - 1]), power) / length;
        plain[1] += i == 1 ? 0 : Math.pow(Math.abs(x[i - 1] - x[i - 2]), power);
        plain[2] += weight * Math.abs(x[i - 1]) / length;
      }
      assertArrayEquals(plain, values("EMAV,EWL,MMAV", x), 1e-11);
    }
  }

  @Test
  public void sineWaveMatchesItsClosedForms() {
    double angle = 2 * Math.PI / 8;
    double[] x = IntStream.range(0, 4096).mapToDouble(i -> 3 * Math.sin(angle * i)).toArray();
    assertArrayEquals(
        new double[] {4.5, 2 * Math.sin(angle / 2), 1, 0, 1.5, 125, 125},
        values("HJORTH,SKEW,KURT,MNF,MDF", x),
        1e-3);
  }

  @Test
  public void toneHasAllItsPowerAtItsFrequency() {
    double[] x =
        IntStream.range(0, 512).mapToDouble(i -> 7 + 3 * Math.sin(Math.PI * i / 4)).toArray();
    assertArrayEquals(
        new double[] {4.5, 4.5 / 257, 125, 4.5 * 125, 0, 1, 1},
        IntStream.range(0, 7)
            .mapToDouble(
                j -> values("TTP,MNP,PKF,SM1,VCF,PSR,FI5", x)[j] * (j == 6 ? Math.pow(125, 6) : 1))
            .toArray(),
        1e-9);
  }

  @Test
  public void totalPowerIsTheVarianceAtEveryLength() {
    for (int length = 1; length <= 70; length++) {
      double[] values = values("TTP,ACT", Signals.noise(random, length, 10));
      assertEquals(values[1], values[0], 1e-11);
    }
  }

  @Test
  public void shortSeriesFollowTheirFormulas() {
    assertArrayEquals(
        new double[] {-2, 0, 4, -2, 0, 0, 0, 0},
        values("MEAN,SD,AE,MPK,IQR,DAMV,DVARV,ENT", -2),
        0);
    assertArrayEquals(new double[] {4, 4, 0, 0}, values("IQR,DAMV,DVARV,LTKEO", 1, 5), 0);
    // The gaps are 0, 1 and 2, and only the last exceeds the threshold of 1.
    assertEquals(1, values("CARD", 3, 0, 1, 0)[0], 0);
    // The level is 4, and touching it is no crossing.
    assertEquals(2, values("FZC", -5, 5, -3, 4, 4)[0], 0);
  }

  @Test
  public void fuzzyEntropyIgnoresTheUnit() {
    double[] x = Signals.noise(random, 80, 10);
    assertArrayEquals(
        values("FUZZYEN", x),
        values("FUZZYEN", Arrays.stream(x).map(v -> v / 1000).toArray()),
        1e-12);
  }

  @Test
  public void orderComesFromTheOptionOrFromTheName() {
    assertEquals("AR1 CC1", columns("AR,CC", 1));
    assertEquals("AR1 AR2 CC1 CC2 CC3 CC4", columns("ar2,CC", 4));
    assertEquals(columns("WL,SSC,LD,AR,MAV,ZC", 9), columns("COMB,TDAR", 9));
    assertError(() -> columns("COMB,TDAR"), "order 9", "order 4", "-ar-order");
    assertError(() -> columns("AR9", 6), "order 6", "order 9");
    assertError(() -> columns("AR", 0), "-ar-order 0", "1 to 99");
    assertError(() -> columns("AR100"), "AR100", "1 to 99");
  }

  @Test
  public void longerCepstrumIsThatOfTheLongerModel() {
    double[] x = Signals.noise(random, 50_000, 1);
    for (int i = 1; i < x.length; i++) {
      x[i] += 0.8 * x[i - 1];
    }
    double[] row = new double[7];
    SeriesFeatures.parse("CC", 0, 7).extract(x, 1000, row, 0);
    assertArrayEquals(
        IntStream.rangeClosed(1, 7).mapToDouble(p -> Math.pow(0.8, p) / p).toArray(), row, 0.02);
  }

  @Test
  public void autoregressionRecoversAKnownModel() {
    double[] x = Signals.noise(random, 50_000, 1);
    for (int i = 2; i < x.length; i++) {
      x[i] += 0.9 * x[i - 1] - 0.5 * x[i - 2];
    }
    assertArrayEquals(new double[] {-0.9, 0.5, 0, 0}, values("AR", x), 0.03);
  }

  @Test
  public void shapeFeaturesIgnoreALargeOffset() {
    String names = SHAPE;
    double[] x = random.ints(200, -50, 50).asDoubleStream().toArray();
    assertArrayEquals(values(names, x), values(names, shifted(x, 1e12)), 1e-9);
  }

  @Test
  public void flatSeriesHasNoShape() {
    double[] values = values(SHAPE, shifted(new double[30], 0.1));
    assertArrayEquals(new double[values.length], values, 0);
  }

  @Test
  public void sampleEntropyWithoutAMatchIsItsUpperBound() {
    assertEquals(Math.log(6), values("SAMPEN", 1, 2, 3, 4, 5, 6)[0], 1e-15);
  }

  @Test
  public void logDetectorSkipsZeros() {
    assertEquals(4, values("LD", 2, 0, -8, 1e-14)[0], 1e-14);
  }

  @Test
  public void groupsStandForTheirFeaturesAndARepeatedNameCountsOnce() {
    assertEquals("WL MAV ZC SSC AR1 AR2 AR3 AR4", columns("wl, htd+TDAR,Mav"));
    assertEquals("LS MFL MSR WA ACT MOB COMP", columns("LS4,HJORTH"));
    assertEquals("M0 M2 M4 SPARSI IRF WLF", columns("TDPSD"));
  }

  @Test
  public void unknownOrNoFeatureListsEveryNameAndGroup() {
    assertError(() -> columns("MAV,MVA"), NAMES.toArray(String[]::new));
    assertError(() -> columns("MAV,MVA"), "'MVA'", "HIST", "HTD, TDAR, LS4, TDPSD, HJORTH");
    assertError(() -> columns("tm"), "'tm'", "TM3 here");
    assertError(() -> columns("WENG"), "part of MSWT");
    assertError(() -> columns(" , "), "-features is empty", "MAV");
  }

  @Test
  public void thresholdMustBeFiniteAndNotNegative() {
    for (double threshold : new double[] {-1, Double.NaN, Double.POSITIVE_INFINITY}) {
      assertError(() -> SeriesFeatures.parse("ZC", threshold), "-threshold", "0 or more");
    }
  }

  private static double[] shifted(double[] x, double offset) {
    return Arrays.stream(x).map(sample -> sample + offset).toArray();
  }

  private static String columns(String names) {
    return columns(names, 4);
  }

  private static String columns(String names, int order) {
    List<Column> columns = SeriesFeatures.parse(names, 0, order).columns("ch1", "");
    return String.join(" ", columns.stream().map(Column::feature).toList());
  }

  private static double[] values(String names, double... x) {
    SeriesFeatures features = SeriesFeatures.parse(names, 1);
    double[] row = new double[features.width()];
    features.extract(x, 1000, row, 0);
    return row;
  }
}
