package weka.filters.emg;

import static emg.testing.Messages.assertContains;
import static emg.testing.Messages.assertError;
import static emg.testing.Messages.warningsOf;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static weka.filters.emg.ConditioningFilterTest.apply;
import static weka.filters.emg.ConditioningFilterTest.filter;

import emg.signal.DataSet;
import emg.signal.Signal;
import emg.signal.Trial;
import emg.signal.TrialId;
import emg.signal.TrialSet;
import emg.testing.Reference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import weka.core.Instances;
import weka.emg.TrialRow;
import weka.emg.TrialTable;
import weka.filters.Filter;

public class ReferenceNormalizeContractTest extends TrialFilterContract {
  public ReferenceNormalizeContractTest(String name) {
    super(name);
  }

  @Override
  public Filter getFilter() {
    return new ReferenceNormalize();
  }

  public void testLevelsMatchTheReference() throws Exception {
    Signal signal = Reference.signal();
    List<Reference.Row> rows = Reference.rows("normalise.tsv");
    assertEquals(2, rows.size());
    for (Reference.Row row : rows) {
      Signal result = apply("ReferenceNormalize -window " + row.name().split(" ")[1], signal);
      for (int c = 0; c < 2; c++) {
        double level = row.values()[c];
        Reference.assertClose(
            row.name(),
            Arrays.stream(signal.channel(c)).map(x -> 100 * x / level).toArray(),
            result.channel(c));
      }
    }
  }

  public void testEachSubjectAndSessionHasItsOwnReference() throws Exception {
    Instances table =
        table("a 1 fist 2", "a 1 mvc 8", "a 2 mvc 4", "a 2 fist 6", "b 1 fist 1", "b 1 mvc 10");
    assertArrayEquals(
        new double[] {25, 100, 100, 150, 10, 100},
        strengths(apply(filter("ReferenceNormalize -reference mvc"), table)),
        1e-9);
    assertArrayEquals(
        new double[] {25, 100, 400 / 6.0, 100, 10, 100},
        strengths(apply(filter("ReferenceNormalize"), table)),
        1e-9);
  }

  public void testLaterTrialsKeepTheirOrderAndKnownLevels() throws Exception {
    Filter filter = filter("ReferenceNormalize");
    apply(filter, table("a 1 fist 2", "a 1 mvc 8"));
    Instances later = table("b 1 fist 1", "a 1 fist 16", "b 1 mvc 5");
    assertArrayEquals(
        new double[] {20, 200, 100}, strengths(Filter.useFilter(later, filter)), 1e-9);
    assertContains(
        warningsOf(() -> Filter.useFilter(later, filter)), "subject 'b'", "report it apart");
    assertError(() -> Filter.useFilter(table("b 1 fist 1"), filter), "only one trial", "one batch");
  }

  public void testSubjectWithoutAReferenceIsNamed() {
    assertError(
        () -> apply(filter("ReferenceNormalize -reference mvc"), table("a 1 mvc 2", "b 1 fist 1")),
        "'mvc'",
        "subject 'b' in session '1'");
  }

  public void testSilentReferenceGivesZerosAndAWarning() throws Exception {
    Instances table = table("a 1 mvc 0", "a 1 fist 3");
    Filter filter = filter("ReferenceNormalize -reference mvc");
    assertArrayEquals(new double[2], strengths(apply(filter, table)), 0);
    assertContains(warningsOf(() -> apply(filter, table)), "level of biceps is 0");
  }

  public void testPerCentAreNoLongerMicrovolts() throws Exception {
    assertTrue(TrialTable.isUnitKnown(apply(filter("Envelope"), table("a 1 mvc 1"))));
    assertFalse(TrialTable.isUnitKnown(apply(filter("ReferenceNormalize"), table("a 1 mvc 1"))));
  }

  /** Square waves, each given as subject, session, class and amplitude. */
  private static Instances table(String... trials) {
    List<Trial> made = new ArrayList<>();
    for (String trial : trials) {
      String[] words = trial.split(" ");
      double x = Double.parseDouble(words[3]);
      made.add(
          new Trial(
              new TrialId(words[0], words[1], "1", trial),
              words[2],
              new Signal(1000, new double[] {x, -x, x, -x}),
              null,
              true));
    }
    return TrialTable.of(
        new TrialSet("", DataSet.OTHER, List.of("biceps"), List.of("fist", "mvc"), made));
  }

  private static double[] strengths(Instances table) {
    return table.stream().mapToDouble(row -> TrialRow.of(row).sample(0, 0)).toArray();
  }
}
