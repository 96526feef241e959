package emg.feature;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import emg.signal.Signal;
import emg.signal.WindowGrid;
import emg.testing.Reference;
import emg.testing.Signals;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.Test;
import weka.emg.testing.Bands;

public class RobustExtractorTest {
  private final Signal whole = Bands.signal(1, 1, 250, 0);

  /** The expected values are NumPy's, from test/reference/calibration.py. */
  @Test
  public void featuresMatchTheReference() {
    check("features-1000", three(1000).map(x -> Arrays.stream(x).map(v -> v + 0.25).toArray()));
    check("features-200", three(200).slice(0, 51));
    check("features-dead", Bands.scaled(three(2000), c -> c == 1 ? 0 : 1));
  }

  @Test
  public void swappedLeadsChangeNoMagnitude() {
    for (int mask = 1; mask < 8; mask++) {
      int swapped = mask;
      assertArrayEquals(
          row(false, whole),
          row(false, Bands.scaled(whole, c -> 1 - 2 * (swapped >> c & 1))),
          1e-10);
    }
  }

  @Test
  public void shortFlatAndSlowWindowsGiveFiniteFeatures() {
    for (int length = 1; length < 9; length++) {
      for (double rate : new double[] {1, 19, 20, 1259.259, 48000}) {
        Signal window = three(rate).slice(0, length);
        assertTrue(Arrays.stream(row(true, window)).allMatch(Double::isFinite));
        assertArrayEquals(new double[45], row(true, Bands.scaled(window, c -> 0)), 0);
      }
    }
  }

  @Test
  public void namesTellTheLayout() {
    List<String> names =
        new RobustExtractor(false).columns(Bands.NAMES).stream().map(Column::name).toList();
    RobustColumns layout = RobustColumns.of(names).orElseThrow();
    assertEquals("ch2_ch5_LNDCOV", names.get(layout.pairs() + layout.pair(4, 1)));
    assertEquals("ch3_LNWL", names.get(layout.column(RobustColumns.WL, 2)));
    assertTrue(RobustColumns.of(names.subList(1, names.size())).isEmpty());
  }

  private Signal three(double rate) {
    return new Signal(rate, whole.channel(0), whole.channel(1), whole.channel(2));
  }

  private static void check(String name, Signal window) {
    Reference.assertClose(name, Reference.values("calibration.tsv", name), row(true, window));
  }

  private static double[] row(boolean signed, Signal window) {
    double[] row = new double[new RobustColumns(window.channelCount()).width()];
    new RobustExtractor(signed).extract(window, row);
    return row;
  }

  @Test
  public void windowsThatShareTheirRoomGiveTheValuesOfEachAlone() {
    Random random = new Random(1);
    Signal trial = new Signal(1000, Signals.noise(random, 300, 5), Signals.noise(random, 300, 50));
    Extractor extractor = new RobustExtractor(true);
    WindowGrid grid = new WindowGrid(101, 40, 1, 5);
    double[][] rows = new double[5][extractor.columns(List.of("a", "b")).size()];
    extractor.extract(trial, grid, rows);
    for (int w = 0; w < rows.length; w++) {
      double[] alone = new double[rows[w].length];
      extractor.extract(grid.cut(trial, w), alone);
      assertArrayEquals(alone, rows[w], 0);
    }
  }
}
