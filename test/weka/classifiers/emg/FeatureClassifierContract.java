package weka.classifiers.emg;

import static emg.testing.Messages.assertContains;
import static emg.testing.Messages.assertError;
import static org.junit.Assert.assertArrayEquals;
import static weka.emg.testing.FeatureTables.blobs;
import static weka.emg.testing.FeatureTables.plus;

import emg.Parallel;
import java.util.Arrays;
import java.util.List;
import weka.classifiers.AbstractClassifier;
import weka.classifiers.AbstractClassifierTest;
import weka.classifiers.Classifier;
import weka.classifiers.Evaluation;
import weka.classifiers.meta.FilteredClassifier;
import weka.core.Attribute;
import weka.core.Instances;
import weka.core.Utils;
import weka.emg.testing.FeatureTables;
import weka.emg.testing.RegressionFiles;
import weka.emg.testing.Tables;
import weka.filters.emg.TimeDomainFeatures;

/** Weka's own classifier tests, and what every classifier of feature tables promises. */
public abstract class FeatureClassifierContract extends AbstractClassifierTest {
  private final Instances table = blobs(90, 4, 3, 6, 1);

  protected FeatureClassifierContract(String name) {
    super(name);
  }

  @Override
  public abstract FeatureClassifier<?> getClassifier();

  @Override
  public void testRegression() {
    RegressionFiles.require(
        getClass(),
        () -> {
          try {
            super.testRegression();
          } catch (Exception e) {
            throw new AssertionError(e);
          }
        });
  }

  public void testSavedModelGivesEachRowWhatItGetsInABatch() throws Exception {
    FeatureClassifier<?> classifier = trained(blobs(120, 9, 3, 1, 2));
    Instances test = blobs(150, 9, 3, 1, 3);
    double[][] batch = classifier.distributionsForInstances(test);
    Classifier saved = AbstractClassifier.makeCopy(classifier);
    for (int i = 0; i < test.size(); i++) {
      assertArrayEquals(batch[i], saved.distributionForInstance(test.get(i)), 0);
    }
  }

  public void testThreadCountChangesNothing() throws Exception {
    Instances data = blobs(300, 5, 4, 1, 4);
    double[][] expected = trained(data).distributionsForInstances(data);
    Parallel.forEach(1, 1, task -> assertArrayEquals(expected, predictions(data)));
  }

  public void testMoreFeaturesThanRowsAreLearned() {
    assertValid(blobs(12, 60, 3, 6, 5));
  }

  public void testCopiedCollinearAndConstantColumnsAreLearned() throws Exception {
    Instances data = plus(table, new Attribute("copy"), row -> row.value(0));
    data = plus(data, new Attribute("sum"), row -> row.value(1) - 3 * row.value(2));
    data = plus(data, new Attribute("zero"), row -> 0);
    assertLearned(plus(data, new Attribute("flat"), row -> 0.1));
  }

  public void testTinyAndHugeScalesAndOffsetsAreLearned() throws Exception {
    for (double[] change :
        new double[][] {{1e-12, 0}, {1e12, 0}, {1, 1e9}, {1e-200, 0}, {1e200, 0}}) {
      Instances data = new Instances(table);
      for (int j = 0; j < data.classIndex(); j++) {
        for (int i = 0; i < data.size(); i++) {
          data.get(i).setValue(j, table.get(i).value(j) * change[0] + change[1]);
        }
      }
      assertLearned(data);
    }
  }

  public void testClassWithoutRowsIsNeverPredicted() throws Exception {
    table.removeIf(row -> row.classValue() == 0);
    assertLearned(table);
    assertTrue(Arrays.stream(predictions(table)).allMatch(p -> p[0] == 0));
    assertContains(trained(table), "never predicted: c0.");
  }

  public void testClassWithOneRowIsLearned() throws Exception {
    table.removeIf(row -> row.classValue() == 0 && row != table.get(0));
    assertLearned(table);
  }

  public void testOneRowAClassGivesValidProbabilities() {
    assertValid(new Instances(table, 0, 3));
  }

  public void testSingleClassIsCertain() {
    table.removeIf(row -> row.classValue() != 1);
    assertArrayEquals(new double[] {0, 1, 0}, predictions(table)[0], 0);
    assertArrayEquals(new double[] {0, 1, 0}, predictions(new Instances(table, 0, 1))[0], 0);
  }

  public void testEqualRowsOfDifferentClassesGiveValidProbabilities() {
    assertValid(FeatureTables.of(2, new double[][] {{0, 5}, {1, 5}, {0, 5}, {1, 5}, {1, 5}}));
  }

  public void testMissingValuesAndLabelsAreLearnedAround() throws Exception {
    Instances data = plus(table, new Attribute("unknown"), row -> Utils.missingValue());
    data.get(0).setMissing(3);
    data.get(7).setMissing(0);
    data.get(8).setClassMissing();
    assertLearned(data);
  }

  public void testNominalAttributeIsLearned() throws Exception {
    Instances noise = blobs(90, 1, 3, 0, 6);
    Attribute hint = new Attribute("hint", List.of("a", "b", "c", "unused"));
    Instances data = plus(noise, hint, row -> row.classValue());
    for (int i = 0; i < 3; i++) {
      data.get(i).setValue(1, (i + 1) % 3);
    }
    assertLearned(data);
  }

  public void testRowsOfWeightZeroChangeNothing() throws Exception {
    double[][] expected = predictions(table);
    Instances more = new Instances(table);
    more.addAll(blobs(20, 4, 3, -50, 7));
    more.subList(table.size(), more.size()).forEach(row -> row.setWeight(0));
    assertArrayEquals(expected, trained(more).distributionsForInstances(table));
  }

  public void testWeightsThatSumToOneAreLearned() throws Exception {
    table.forEach(row -> row.setWeight(1.0 / table.size()));
    assertLearned(table);
  }

  public void testFarOutRowGetsValidProbabilities() throws Exception {
    FeatureClassifier<?> classifier = trained(table);
    table.get(0).setValue(0, Double.MAX_VALUE);
    table.get(0).setValue(1, -Double.MAX_VALUE);
    assertDistribution(classifier.distributionForInstance(table.get(0)));
  }

  public void testTrialTableIsRefusedWithTheRemedy() {
    assertError(() -> trained(Tables.noise(6, 8, 1)), "feature filter", "WindowedClassifier");
  }

  public void testIdsAreRefusedWithTheRemedyAlsoInAMetaClassifier() throws Exception {
    assertError(() -> trained(FeatureTables.withIds(table, "s1")), "without -keep-ids");
    FilteredClassifier meta = new FilteredClassifier();
    meta.setFilter(Tables.with(new TimeDomainFeatures(), "-keep-ids"));
    meta.setClassifier(getClassifier());
    assertError(() -> meta.buildClassifier(Tables.noise(6, 8, 1)), "without -keep-ids");
  }

  public void testOtherFeaturesAreRefusedByName() throws Exception {
    FeatureClassifier<?> classifier = trained(table);
    assertError(() -> classifier.distributionsForInstances(blobs(3, 5, 3, 1, 1)), "5 attributes");
    table.renameAttribute(1, "other");
    assertError(() -> classifier.distributionForInstance(table.get(0)), "'f1'", "'other'");
  }

  public void testNominalValuesInAnotherOrderAreRefused() throws Exception {
    FeatureClassifier<?> classifier =
        trained(plus(table, new Attribute("arm", List.of("left", "right")), row -> 0));
    Instances swapped = plus(table, new Attribute("arm", List.of("right", "left")), row -> 1);
    assertError(
        () -> classifier.distributionsForInstances(swapped), "[left, right]", "[right, left]");
  }

  public void testUnusableRowsAreExplained() {
    table.get(0).setValue(2, Double.POSITIVE_INFINITY);
    assertError(() -> trained(table), "'f2' has an infinite value");
    table.get(0).setWeight(-1);
    assertError(() -> trained(table), "weight -1");
    table.forEach(row -> row.setClassMissing());
    assertError(() -> trained(table), "nothing to train on", "-label");
  }

  public void testUntrainedClassifierSaysSo() {
    assertError(() -> getClassifier().distributionForInstance(table.get(0)), "Train it first");
  }

  private FeatureClassifier<?> trained(Instances data) throws Exception {
    FeatureClassifier<?> classifier = getClassifier();
    classifier.buildClassifier(data);
    return classifier;
  }

  private double[][] predictions(Instances data) {
    try {
      FeatureClassifier<?> classifier = trained(data);
      assertFalse(classifier.toString(), classifier.toString().contains("NaN"));
      return classifier.distributionsForInstances(data);
    } catch (Exception e) {
      throw new AssertionError(e);
    }
  }

  private void assertValid(Instances data) {
    Arrays.stream(predictions(data)).forEach(FeatureClassifierContract::assertDistribution);
  }

  private void assertLearned(Instances data) throws Exception {
    assertValid(data);
    Evaluation evaluation = new Evaluation(data);
    evaluation.evaluateModel(trained(data), data);
    assertTrue(evaluation.toSummaryString(), evaluation.pctCorrect() > 90);
  }

  private static void assertDistribution(double[] probabilities) {
    assertTrue(Arrays.stream(probabilities).allMatch(p -> p >= 0 && p <= 1));
    assertEquals(1, Utils.sum(probabilities), 1e-12);
  }
}
