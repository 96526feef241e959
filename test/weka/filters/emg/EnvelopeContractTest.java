package weka.filters.emg;

import static emg.testing.Messages.assertError;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static weka.filters.emg.ConditioningFilterTest.apply;
import static weka.filters.emg.ConditioningFilterTest.filter;

import emg.signal.Signal;
import emg.signal.condition.EnvelopeKind;
import emg.testing.Reference;
import java.util.Arrays;
import java.util.List;
import weka.emg.TrialTable;
import weka.emg.testing.Tables;
import weka.filters.Filter;

public class EnvelopeContractTest extends TrialFilterContract {
  public EnvelopeContractTest(String name) {
    super(name);
  }

  @Override
  public Filter getFilter() {
    Envelope filter = new Envelope();
    filter.setWindow("8ms");
    return filter;
  }

  public void testMatchesTheReference() throws Exception {
    List<Reference.Row> rows = Reference.rows("envelope.tsv");
    assertTrue(rows.size() > 10);
    for (Reference.Row row : rows) {
      String options =
          row.name()
              .replaceAll("(\\d+ms)", "-window $1")
              .replaceAll("(\\d+) ?Hz", "-cut-off $1")
              .replace("order", "-order ")
              .replace("causal", "-causal")
              .replaceAll("centred|zero-phase", "");
      Reference.assertClose(
          row.name(),
          row.values(),
          apply("Envelope -kind " + options, Reference.signal()).channel(0));
    }
  }

  public void testCausalFormsGiveTheSameOnAStream() throws Exception {
    for (EnvelopeKind kind : EnvelopeKind.values()) {
      ConditioningFilter filter = filter("Envelope -causal -kind " + kind);
      Signal whole = TrialTable.trial(apply(filter, Tables.of(Reference.signal())).get(0)).signal();
      double[] live =
          Arrays.stream(Reference.signal().channel(0))
              .map(filter.conditioner().stream(1000, 0))
              .toArray();
      assertArrayEquals(whole.channel(0), live, 0);
    }
  }

  public void testCausalEnergyIsOneSampleLate() throws Exception {
    assertArrayEquals(
        apply("Envelope -kind tkeo", Reference.signal()).slice(1, 99).channel(0),
        apply("Envelope -kind tkeo -causal", Reference.signal()).slice(2, 100).channel(0),
        0);
  }

  public void testCentredFormsSayWhyTheyCannotRunLive() throws Exception {
    useFilter();
    assertError(() -> ((Envelope) m_Filter).conditioner().stream(1000, 0), "-causal");
  }

  public void testSpikeLeavesNoTraceOnceItHasPassed() throws Exception {
    double[] x = new double[300];
    Arrays.fill(x, 1e-3);
    x[20] = 1e12;
    assertEquals(1e-3, apply("Envelope", new Signal(1000, x)).channel(0)[200], 1e-15);
  }

  public void testOptionsThatCannotApplyAreRefused() {
    assertError(() -> apply("Envelope -cut-off 3", Reference.signal()), "only for -kind linear");
    assertError(
        () -> apply("Envelope -kind linear -cut-off 500", Reference.signal()),
        "-cut-off 500",
        "under 500");
  }
}
