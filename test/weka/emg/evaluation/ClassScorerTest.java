package weka.emg.evaluation;

import static org.junit.Assert.assertEquals;

import emg.evaluation.Grouping;
import emg.evaluation.Split;
import emg.evaluation.SplitRule;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.Test;
import weka.classifiers.AbstractClassifier;
import weka.classifiers.Classifier;
import weka.core.Instances;
import weka.core.Utils;
import weka.emg.pipeline.Pipeline;
import weka.emg.testing.FeatureTables;
import weka.experiment.ClassifierSplitEvaluator;

/** Expected values: Weka's own ClassifierSplitEvaluator . */
public class ClassScorerTest {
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
      LearnerCopies copies = new LearnerCopies(classifier);
      for (int fold = 0; fold < 12; fold++) {
        Instances training = FeatureTables.blobs(60, 2 + fold, 4, 1, random.nextLong());
        Instances test = testRows(fold);
        Map<String, Object> expected = Measures.of(weka, weka.getResult(training, test)).values();
        assertMeasures(
            scheme + ", fold " + fold,
            expected,
            fold(classifier, copies, training, test).measures());
      }
    }
  }

  private static Fold fold(
      Classifier classifier, LearnerCopies copies, Instances training, Instances test) {
    Instances both = new Instances(training);
    both.addAll(test);
    return new CrossValidation(
            Pipeline.of().classifying(classifier),
            GroupedTable.of(both),
            SplitRule.folds(Grouping.NONE, 2, false),
            copies)
        .test(
            new Split(
                null,
                IntStream.range(0, training.size()).toArray(),
                IntStream.range(training.size(), both.size()).toArray()));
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
