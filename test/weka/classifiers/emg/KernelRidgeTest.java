package weka.classifiers.emg;

import static emg.testing.Messages.assertContains;
import static emg.testing.Messages.assertError;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static weka.emg.testing.FeatureTables.blobs;
import static weka.emg.testing.FeatureTables.waves;

import emg.testing.Reference;
import java.util.Arrays;
import org.junit.Test;
import weka.classifiers.Evaluation;
import weka.core.Instances;
import weka.emg.testing.FeatureTables;
import weka.emg.testing.Tables;

/** The expected values are NumPy's, from test/reference/calibration.py. */
public class KernelRidgeTest {
  @Test
  public void probabilitiesMatchTheReference() throws Exception {
    assertMatches("ridge-classes", trained("", waves(400, 6)), waves(410, 6));
  }

  @Test
  public void numbersMatchTheReference() throws Exception {
    KernelRidge ridge = trained("-sharpness 4 -ridge 0.3", numeric(waves(2600, 6)));
    assertMatches("ridge-numbers", ridge, numeric(waves(2610, 6)));
    assertContains(ridge, "2,600 rows of 5 features, to predict a number", "on 2,500 rows");
  }

  @Test
  public void weightCountsAsRepeatedRows() throws Exception {
    // Two distinct rows keep the same standardised distance however often each is repeated.
    Instances weighted = numeric(FeatureTables.of(1, new double[][] {{0, 10, 1}, {0, 20, 2}}));
    Instances repeated = new Instances(weighted);
    repeated.add(weighted.get(0));
    repeated.add(weighted.get(0));
    weighted.get(0).setWeight(3);
    assertEquals(
        trained("", repeated).classifyInstance(weighted.get(1)),
        trained("", weighted).classifyInstance(weighted.get(1)),
        1e-5);
  }

  @Test
  public void classesThatTakeTurnsAllSurviveThinning() throws Exception {
    Instances table = blobs(300, 4, 3, 6, 1);
    Evaluation evaluation = new Evaluation(table);
    evaluation.evaluateModel(trained("-max-rows 100", table), table);
    assertEquals(100, evaluation.pctCorrect(), 1);
  }

  @Test
  public void badOptionsNameTheValidValues() {
    assertError(() -> Tables.with(new KernelRidge(), "-sharpness 0"), "above 0");
    assertError(() -> Tables.with(new KernelRidge(), "-ridge 0"), "0.0001 or more");
    assertError(() -> Tables.with(new KernelRidge(), "-max-rows 1"), "2 to 10000");
  }

  /** With the first feature as the class, and the class gone. */
  private static Instances numeric(Instances table) {
    table.setClassIndex(0);
    table.deleteAttributeAt(table.numAttributes() - 1);
    return table;
  }

  /** Compares the outputs for the last ten rows. */
  static void assertMatches(String name, FeatureClassifier<?> model, Instances table) {
    double[][] outputs =
        model.distributionsForInstances(new Instances(table, table.size() - 10, 10));
    assertArrayEquals(
        Reference.values("calibration.tsv", name),
        Arrays.stream(outputs).flatMapToDouble(Arrays::stream).toArray(),
        1e-4);
  }

  private static KernelRidge trained(String options, Instances table) throws Exception {
    KernelRidge ridge = Tables.with(new KernelRidge(), options);
    ridge.buildClassifier(table);
    return ridge;
  }
}
