package weka.filters.emg;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import emg.signal.Signal;
import emg.testing.Reference;
import emg.testing.Signals;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import weka.core.Attribute;
import weka.core.Instances;
import weka.emg.AttributeRoles;
import weka.emg.testing.Tables;

/** What the three filters of transforms have in common. */
final class TransformChecks {
  private TransformChecks() {}

  static List<String> featureNames(Instances table) {
    return AttributeRoles.features(table).stream().map(Attribute::name).toList();
  }

  /** Every column of a narrow extraction is, bit for bit, that of a wide one. */
  static void assertPartOf(FeatureFilter filter, String narrow, String wide) throws Exception {
    Instances trials = Tables.noise(3, 700, 1);
    Instances part = Tables.apply(filter, narrow, trials);
    Instances whole = Tables.apply(filter, wide, trials);
    for (String name : featureNames(part)) {
      assertArrayEquals(name, Tables.column(whole, name), Tables.column(part, name), 0);
    }
  }

  /** Each window gives what it gives alone, though buffers pass between windows and trials. */
  static void assertWindowsStandAlone(FeatureFilter filter, String options) throws Exception {
    Random random = new Random(2);
    Signal[] trials = {
      new Signal(1000, Signals.noise(random, 400, 1e9)),
      new Signal(1000, Signals.noise(random, 400, 1)),
      new Signal(980, Signals.noise(random, 392, 1))
    };
    Instances rows = Tables.apply(filter, options + " -window 200 -threads 1", Tables.of(trials));
    assertEquals(6, rows.size());
    for (int r = 0; r < rows.size(); r++) {
      int size = trials[r / 2].length() / 2;
      int start = r % 2 * size;
      Signal window = trials[r / 2].map(x -> Arrays.copyOfRange(x, start, start + size));
      Instances alone = Tables.apply(filter, options, Tables.of(window));
      for (String name : featureNames(rows)) {
        assertEquals(name, Tables.column(alone, name)[0], Tables.column(rows, name)[r], 0);
      }
    }
  }

  /** The MAV columns are the mean magnitudes of a wavelet's rows in a reference file. */
  static void assertMatches(
      FeatureFilter filter, String options, String file, String wavelet, String bandPrefix)
      throws Exception {
    Instances trial = Tables.of(Reference.signal().map(x -> Arrays.copyOf(x, 101)));
    Instances table = Tables.apply(filter, options + " -wavelet " + wavelet, trial);
    List<Reference.Row> rows =
        Reference.rows(file).stream().filter(row -> row.name().startsWith(wavelet + " ")).toList();
    assertFalse(rows.isEmpty());
    for (Reference.Row row : rows) {
      String name = "ch1_" + bandPrefix + row.name().split(" ")[1] + "_MAV";
      double expected = Arrays.stream(row.values()).map(Math::abs).average().orElseThrow();
      assertEquals(name, expected, Tables.column(table, name)[0], 1e-8 * expected);
    }
  }
}
