package emg.signal.condition;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import emg.signal.Length;
import emg.signal.Signal;
import emg.signal.condition.BurstFinder.Burst;
import emg.testing.Reference;
import emg.testing.Signals;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.Test;

public class BurstFinderTest {
  @Test
  public void thresholdAndBurstsMatchTheReference() {
    Signal twice =
        Reference.signal()
            .map(x -> DoubleStream.concat(Arrays.stream(x), Arrays.stream(x)).toArray());
    List<Reference.Row> rows = Reference.rows("activity.tsv");
    assertEquals(6, rows.size());
    for (Reference.Row row : rows) {
      String[] words = row.name().split(" ");
      Signal signal =
          words[0].equals("both")
              ? twice
              : new Signal(1000, twice.channel(words[0].equals("ch1") ? 0 : 1));
      BurstFinder finder =
          new BurstFinder(
              Length.parse("", "50ms"), Length.parse("", words[1]), Length.parse("", "100ms"));
      assertEquals(
          row.values()[0], BurstFinder.threshold(finder.level(signal)), 1e-8 * row.values()[0]);
      assertArrayEquals(
          Arrays.stream(row.values()).skip(1).toArray(),
          finder.find(signal).stream()
              .flatMapToDouble(b -> DoubleStream.of(b.from(), b.to()))
              .toArray(),
          0);
    }
  }

  @Test
  public void unitAndOffsetChangeNothing() {
    Signal signal = seconds(1, 9, 1, 30, 1, 12, 1);
    List<Burst> bursts = BurstFinder.USUAL.find(signal);
    assertEquals(3, bursts.size());
    assertEquals(
        bursts,
        BurstFinder.USUAL.find(signal.map(x -> Arrays.stream(x).map(v -> v / 1024 + 2).toArray())));
  }

  @Test
  public void contractionsWithoutFullRestBetweenThemAreToldApart() {
    assertEquals(
        7,
        BurstFinder.USUAL
            .find(seconds(1, 90, 1, 90, 1, 90, 1, 90, 1, 90, 1, 90, 20, 90, 1))
            .size());
  }

  @Test
  public void longSteadyHoldStaysOne() {
    assertEquals(
        6,
        BurstFinder.USUAL
            .find(seconds(1, 90, 1, 90, 1, 90, 1, 90, 1, 90, 1, 90, 90, 90, 90, 1))
            .size());
  }

  @Test
  public void restAndSilenceHaveNoBurst() {
    for (Signal signal :
        List.of(seconds(1, 1, 1), seconds(0, 0), new Signal(1000, new double[] {3}))) {
      assertEquals(List.of(), BurstFinder.USUAL.find(signal));
    }
  }

  /** Noise with a strength for each second. */
  private static Signal seconds(double... strengths) {
    double[] x = Signals.noise(new Random(1), 1000 * strengths.length, 1);
    Arrays.setAll(x, i -> x[i] * strengths[i / 1000]);
    return new Signal(1000, x);
  }
}
