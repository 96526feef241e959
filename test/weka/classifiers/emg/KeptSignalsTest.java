package weka.classifiers.emg;

import static emg.testing.Messages.assertError;
import static emg.testing.Messages.warningsOf;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.junit.Test;
import weka.classifiers.AbstractClassifier;
import weka.classifiers.Classifier;
import weka.classifiers.MultipleClassifiersCombiner;
import weka.classifiers.SingleClassifierEnhancer;
import weka.classifiers.meta.FilteredClassifier;
import weka.classifiers.trees.REPTree;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Randomizable;
import weka.core.SerializationHelper;
import weka.core.WeightedInstancesHandler;
import weka.emg.testing.RandomLabels;
import weka.emg.testing.Tables;
import weka.filters.Filter;

/** Weka's classifiers around ours are refused exactly if their models would hold the signals. */
public class KeptSignalsTest {
  private static final List<String> OWNERS =
      List.of(
          "meta.AdaBoostM1 -I 2",
          "meta.Bagging -I 2",
          "meta.Bagging -I 2 -num-slots 2",
          "meta.CVParameterSelection",
          "meta.ClassificationViaRegression",
          "meta.LogitBoost -I 2",
          "meta.MultiClassClassifier",
          "meta.MultiScheme",
          "meta.RandomCommittee -I 2",
          "meta.Stacking -X 2",
          "meta.Vote",
          "meta.WeightedInstancesHandlerWrapper",
          "lazy.LWL");

  private final Instances trials = Tables.noise(12, 500, 1);

  /** Takes any table and keeps nothing, so that whatever is saved is its owner's doing. */
  public static class Forgetful extends AbstractClassifier
      implements WeightedInstancesHandler, Randomizable {
    private static final long serialVersionUID = 1L;

    private int seed;

    @Override
    public void buildClassifier(Instances table) {
      seed = 0;
    }

    @Override
    public double classifyInstance(Instance row) {
      return 0;
    }

    @Override
    public void setSeed(int seed) {
      this.seed = seed;
    }

    @Override
    public int getSeed() {
      return seed;
    }
  }

  private static Classifier owner(String command, Classifier base) throws Exception {
    String[] words = command.split(" ");
    Classifier owner =
        AbstractClassifier.forName(
            "weka.classifiers." + words[0], Arrays.copyOfRange(words, 1, words.length));
    if (owner instanceof SingleClassifierEnhancer single) {
      single.setClassifier(base);
    } else {
      ((MultipleClassifiersCombiner) owner).setClassifiers(new Classifier[] {base});
    }
    return owner;
  }

  private static Classifier filtered(String chain, Classifier base) throws Exception {
    FilteredClassifier classifier = new FilteredClassifier();
    List<Filter> steps = RandomLabels.steps(chain);
    classifier.setFilter(steps.size() == 1 ? steps.get(0) : RandomLabels.filter(chain));
    classifier.setClassifier(base);
    return classifier;
  }

  private boolean keepsSignals(Classifier model) throws Exception {
    model.buildClassifier(trials);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    SerializationHelper.write(bytes, model);
    return bytes.toString(StandardCharsets.ISO_8859_1).contains("t12");
  }

  private void assertClean(Classifier model) throws Exception {
    assertEquals(
        List.of(),
        warningsOf(
                () -> {
                  assertFalse(keepsSignals(model));
                  return null;
                })
            .stream()
            .filter(warning -> warning.contains("signals"))
            .toList());
  }

  @Test
  public void anOwnerThatKeepsThemIsRefusedAndTheRemedyKeepsNone() throws Exception {
    for (String command : OWNERS) {

      Classifier around = owner(command, filtered("TimeDomainFeatures", new REPTree()));
      if (!keepsSignals(owner(command, new Forgetful()))) {
        assertClean(around);
      } else if (command.contains("Stacking")) {
        assertError(() -> around.buildClassifier(trials), "every training signal", "Use Vote");
      } else {
        assertError(
            () -> around.buildClassifier(trials),
            "every training signal",
            "inside WindowedClassifier");
        WindowedClassifier inside = new WindowedClassifier();
        inside.setClassifier(owner(command, new REPTree()));
        assertClean(inside);
      }
    }
  }

  @Test
  public void soItIsAroundAWindowedClassifier() throws Exception {
    for (String command : List.of("meta.Bagging", "meta.Bagging -num-slots 2", "meta.Stacking")) {
      assertError(
          () -> owner(command, new WindowedClassifier()).buildClassifier(trials),
          "every training signal");
    }
    assertClean(owner("meta.Vote", new WindowedClassifier()));
    assertClean(filtered("Notch", new WindowedClassifier()));
  }

  @Test
  public void aFilterOfWekasIsRefusedOnlyInsideTheModel() throws Exception {
    String remove = "weka.filters.unsupervised.attribute.Remove -R 2";
    assertTrue(keepsSignals(filtered(remove, new Forgetful())));
    for (Classifier leaky :
        List.of(
            filtered(remove + " | TimeDomainFeatures", new REPTree()),
            filtered(remove, filtered("TimeDomainFeatures", new REPTree())),
            filtered(remove, new WindowedClassifier()))) {
      assertError(
          () -> leaky.buildClassifier(trials), "every training signal", "WindowedClassifier");
    }
    assertClean(filtered("Notch | TimeDomainFeatures", new REPTree()));
    trials.setRelationName("t-weka.filters.unsupervised.instance.RemoveWithValues");
    assertClean(filtered("TimeDomainFeatures", new REPTree()));
    assertClean(new WindowedClassifier());
  }
}
