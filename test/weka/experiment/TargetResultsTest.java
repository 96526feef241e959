package weka.experiment;

import static emg.testing.Messages.assertError;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import emg.signal.Trial;
import emg.testing.Reference;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.Test;
import weka.core.Instances;
import weka.emg.testing.Angles;
import weka.emg.testing.Producers;
import weka.emg.testing.Tables;

public class TargetResultsTest {
  private static final String REGRESSION = " -W .RegressionSplitEvaluator -- -W ";

  private static Instances results(String options, List<Trial> trials) throws Exception {
    return Producers.results(
        Tables.with(new GroupedResultProducer(), options), Angles.table(trials), 1);
  }

  private static List<Trial> trials(boolean areRelated, String... subjects) {
    return Arrays.stream(subjects)
        .flatMap(
            who -> IntStream.rangeClosed(1, 4).mapToObj(r -> Angles.of(who, r, 2000, areRelated)))
        .toList();
  }

  @Test
  public void eachTargetAndTheirMeanMatchScikitLearn() throws Exception {
    Instances results =
        results(
            "-group repetition -test-groups 2"
                + REGRESSION
                + ".WindowedRegressor -- -F \".TimeDomainFeatures -features MAV,WL -log -window"
                + " 50ms -step 10ms\"",
            Angles.reference());
    assertEquals(
        List.of("mean of 2 targets", "wrist", "elbow"),
        results.stream()
            .map(
                row ->
                    row.stringValue(0)
                        .replace("1 pair, no test: ", "")
                        .replaceFirst(": angles.*", ""))
            .toList());
    List<String> columns =
        List.of("R_squared", "Root_mean_squared_error", "Correlation_coefficient");
    for (int m = 0; m < columns.size(); m++) {
      double wrist = Reference.rows("regression.tsv").get(2).values()[m];
      double elbow = Reference.rows("regression.tsv").get(3).values()[m];
      Reference.assertClose(
          columns.get(m),
          new double[] {(wrist + elbow) / 2, wrist, elbow},
          Tables.column(results, columns.get(m)),
          1e-4);
    }
  }

  @Test
  public void subjectsArePairedAndAPlainRegressorFollowsAFeatureFilter() throws Exception {
    Instances results =
        results(
            "-group repetition -folds 0 -per-subject -F \".TimeDomainFeatures -features MAV -log"
                + " -window 250ms\""
                + REGRESSION
                + ".LinearRegression",
            trials(true, "a", "b"));
    assertEquals(
        List.of("a", "b", "a", "b", "a", "b"),
        results.stream().map(row -> row.stringValue(2)).toList());
    assertTrue(Arrays.stream(Tables.column(results, "R_squared")).allMatch(r -> r > 0.8));
  }

  @Test
  public void unrelatedTargetsAreNotExplained() throws Exception {
    Instances results =
        results(
            "-group trial -folds 4 -per-subject" + REGRESSION + ".WindowedRegressor",
            trials(false, "a", "b"));
    assertTrue(Arrays.stream(Tables.column(results, "R_squared")).allMatch(r -> r < 0.1));
  }

  @Test
  public void wrongPartsAreNamed() {
    assertError(
        () -> results("-W .ClassifierSplitEvaluator -- -W .WindowedRegressor", Angles.reference()),
        "RegressionSplitEvaluator");
    assertError(
        () -> results(REGRESSION + ".LinearRegression", Angles.reference()),
        "feature filter",
        "WindowedRegressor");
  }
}
