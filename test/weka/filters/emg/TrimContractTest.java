package weka.filters.emg;

import static emg.testing.Messages.assertError;
import static org.junit.Assert.assertArrayEquals;
import static weka.filters.emg.ConditioningFilterTest.apply;
import static weka.filters.emg.ConditioningFilterTest.filter;

import emg.signal.DataSet;
import emg.signal.Signal;
import emg.signal.Trial;
import emg.signal.TrialId;
import emg.signal.TrialSet;
import java.util.List;
import java.util.stream.IntStream;
import weka.core.Instances;
import weka.emg.TrialTable;
import weka.filters.Filter;

public class TrimContractTest extends TrialFilterContract {
  public TrimContractTest(String name) {
    super(name);
  }

  @Override
  public Filter getFilter() {
    Trim filter = new Trim();
    filter.setStart("10%");
    filter.setEnd("20%");
    return filter;
  }

  private static final Signal RAMP =
      new Signal(1000, IntStream.range(0, 10).asDoubleStream().toArray());

  public void testLengthsAndSharesAreDropped() throws Exception {
    assertArrayEquals(
        new double[] {3, 4, 5}, apply("Trim -start 3ms -end 40%", RAMP).channel(0), 0);
    assertArrayEquals(new double[] {0, 1}, apply("Trim -end 8samples", RAMP).channel(0), 0);
  }

  public void testTargetsAreTrimmedAlike() throws Exception {
    Trial trial = new Trial(new TrialId("s", null, "1", "t"), "a", RAMP, RAMP, false);
    Instances table =
        TrialTable.of(
            new TrialSet(
                "", DataSet.OTHER, List.of("x"), List.of("a"), List.of(trial), List.of("angle")));
    Trial result = TrialTable.trial(apply(filter("Trim -start 70%"), table).get(0));
    assertArrayEquals(new double[] {7, 8, 9}, result.targets().channel(0), 0);
  }

  public void testLeavingNothingIsAnError() {
    assertError(() -> apply("Trim -start 1s", RAMP), "trial 't1'", "10 samples", "Trim less");
    assertError(() -> filter("Trim -start 50% -end 50%"), "under 100%");
    assertError(() -> filter("Trim -end soon"), "-end 'soon'", "10%");
  }
}
