package weka.emg.grid;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.junit.Test;
import weka.classifiers.AbstractClassifier;
import weka.classifiers.Classifier;
import weka.classifiers.bayes.NaiveBayes;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Utils;
import weka.emg.evaluation.Measures;
import weka.emg.testing.FeatureTables;
import weka.experiment.ClassifierSplitEvaluator;

/** Expected values: Weka's own ClassifierSplitEvaluator and NaiveBayes. */
public class FoldEvaluatorTest {
  private final Random random = new Random(1);

  @Test
  public void everyMeasureIsWekasFoldAfterFold() throws Exception {
    for (String scheme :
        List.of(
            "emg.PseudoLinearLDA",
            "emg.OneVsAllSvm",
            "bayes.NaiveBayes -K",
            "bayes.NaiveBayes",
            "trees.J48",
            "rules.ZeroR",
            "lazy.IBk -K 3 -A weka.core.neighboursearch.DenseNNSearch")) {
      String[] words = Utils.splitOptions(scheme);
      String name = "weka.classifiers." + words[0];
      words[0] = "";
      Classifier classifier = AbstractClassifier.forName(name, words);
      ClassifierSplitEvaluator weka = new ClassifierSplitEvaluator();
      weka.setClassifier(classifier);
      weka.setNoSizeDetermination(true);
      FoldEvaluator own = new FoldEvaluator(classifier);
      for (int fold = 0; fold < 12; fold++) {
        Instances training = FeatureTables.blobs(60, 2 + fold, 4, 1, random.nextLong());
        Instances test = testRows(fold);
        Map<String, Object> expected = Measures.of(weka, weka.getResult(training, test)).values();
        assertMeasures(
            scheme + ", fold " + fold, expected, own.evaluate(training, test).measures());
      }
    }
  }

  @Test
  public void standInGivesTheProbabilitiesOfNaiveBayesWithKernels() throws Exception {
    for (int table = 0; table < 80; table++) {
      double gap = List.of(0.5, 3.0, 12.0, 60.0).get(table % 4);
      double scale = Math.pow(10, table % 11 - 7);
      Instances training = shaped(FeatureTables.blobs(6 + 3 * table, 9, 3, gap, table), scale);
      if (table % 3 == 0) {
        deleteClass(training, 1);
      }
      Instances test = shaped(FeatureTables.blobs(20, 9, 3, gap / (1 + table % 3), -table), scale);
      NaiveBayes weka = kernelBayes();
      assertTrue(QuickBayes.standsFor(weka, training, test));
      QuickBayes own = new QuickBayes();
      weka.buildClassifier(training);
      own.buildClassifier(training);
      for (Instance row : test) {
        // Logarithms, since the areas under curves depend on the order of tiny probabilities.
        assertArrayEquals(
            logs(weka.distributionForInstance(row)), logs(own.distributionForInstance(row)), 1e-6);
      }
    }
  }

  @Test
  public void anythingUnusualIsLeftToWeka() {
    Instances plain = FeatureTables.blobs(9, 2, 3, 1, 1);
    assertFalse(QuickBayes.standsFor(new NaiveBayes(), plain, plain));
    List<Consumer<Instances>> changes =
        List.of(
            table -> table.get(1).setMissing(0),
            table -> table.get(1).setClassMissing(),
            table -> table.get(1).setWeight(2),
            table -> table.get(1).setValue(0, Double.POSITIVE_INFINITY),
            table -> table.setAttributeWeight(0, 2),
            table -> table.insertAttributeAt(new Attribute("side", List.of("l", "r")), 0));
    for (Consumer<Instances> change : changes) {
      Instances table = new Instances(plain);
      change.accept(table);
      assertFalse(QuickBayes.standsFor(kernelBayes(), table, table));
    }
  }

  /** In turn: all classes, weights, without the first class, with only that, and with no label. */
  private Instances testRows(int fold) {
    Instances test = FeatureTables.blobs(30, 2 + fold, 4, 1, random.nextLong());
    switch (fold % 5) {
      case 1 -> test.forEach(row -> row.setWeight(random.nextInt(4) / 3.0));
      case 2 -> deleteClass(test, 0);
      case 3 -> List.of(1, 2, 3).forEach(label -> deleteClass(test, label));
      case 4 -> test.get(5).setClassMissing();
      default -> test.add(test.get(0));
    }
    return test;
  }

  private static void deleteClass(Instances table, int label) {
    for (int i = table.size() - 1; i >= 0; i--) {
      if (table.get(i).classValue() == label) {
        table.delete(i);
      }
    }
  }

  /** Scales the features, and makes one a constant and one a count. */
  private static Instances shaped(Instances table, double scale) {
    for (Instance row : table) {
      row.setValue(0, 4);
      row.setValue(1, Math.rint(row.value(1)));
      for (int j = 2; j < table.classIndex(); j++) {
        row.setValue(j, row.value(j) * scale);
      }
    }
    return table;
  }

  private static double[] logs(double[] probabilities) {
    return Arrays.stream(probabilities).map(p -> Math.log(Math.max(p, 1e-290))).toArray();
  }

  private static NaiveBayes kernelBayes() {
    NaiveBayes bayes = new NaiveBayes();
    bayes.setUseKernelEstimator(true);
    return bayes;
  }

  private static void assertMeasures(String what, Map<String, Object> expected, Measures found) {
    assertEquals(what, expected.keySet(), new TreeSet<>(found.values().keySet()));
    expected.forEach(
        (name, value) -> {
          if (value instanceof String) {
            assertEquals(what, value, found.values().get(name));
          } else if (!name.contains("Time")) {
            assertEquals(what + ": " + name, (Double) value, found.get(name), 1e-9);
          }
        });
  }
}
