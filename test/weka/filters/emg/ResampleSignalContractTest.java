package weka.filters.emg;

import static emg.testing.Messages.assertError;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static weka.filters.emg.ConditioningFilterTest.apply;
import static weka.filters.emg.ConditioningFilterTest.filter;

import emg.signal.Signal;
import emg.signal.Trial;
import emg.testing.Reference;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import weka.emg.TrialTable;
import weka.emg.testing.Tables;
import weka.filters.Filter;

public class ResampleSignalContractTest extends TrialFilterContract {
  public ResampleSignalContractTest(String name) {
    super(name);
  }

  @Override
  public Filter getFilter() {
    ResampleSignal filter = new ResampleSignal();
    filter.setRate(300);
    return filter;
  }

  public void testMatchesSciPy() throws Exception {
    List<Reference.Row> rows = Reference.rows("resample.tsv");
    assertEquals(8, rows.size());
    for (Reference.Row row : rows) {
      String[] terms = row.name().split(" ");
      Signal old = new Signal(Double.parseDouble(terms[0]), Reference.signal().channel(1));
      Signal result = apply("ResampleSignal -rate " + terms[1], old);
      Reference.assertClose(row.name(), row.values(), result.channel(0));
      assertEquals(Double.parseDouble(terms[1]), result.rate(), 0);
    }
  }

  public void testMixedRatesComeOutAtOneAndAToneKeepsItsFrequency() throws Exception {
    Signal[] tones =
        new Random(1)
            .doubles(6, 600, 4000)
            .mapToObj(ResampleSignalContractTest::tone)
            .toArray(Signal[]::new);
    for (Trial trial :
        TrialTable.read(apply(filter("ResampleSignal -rate 500"), Tables.of(tones))).trials()) {
      assertEquals(500, trial.signal().rate(), 0);
      assertArrayEquals(
          tone(500).slice(20, 100).channel(0), trial.signal().slice(20, 100).channel(0), 0.03);
    }
  }

  public void testRatesFarApartAreRefused() {
    assertError(() -> apply("ResampleSignal -rate 1", tone(2000)), "trial 't1'", "1000 times");
    assertError(() -> filter("ResampleSignal -rate 0"), "above 0");
  }

  /** A second of 20 Hz on an offset. */
  private static Signal tone(double rate) {
    return new Signal(
        rate,
        IntStream.range(0, (int) rate)
            .mapToDouble(i -> 500 + Math.sin(2 * Math.PI * 20 * i / rate))
            .toArray());
  }
}
