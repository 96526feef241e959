package weka.emg.evaluation;

import static emg.testing.Messages.assertError;
import static org.junit.Assert.assertEquals;

import emg.Warnings;
import emg.evaluation.Grouping;
import emg.evaluation.SplitRule;
import java.io.StringReader;
import java.util.List;
import org.junit.Test;
import weka.classifiers.Classifier;
import weka.classifiers.functions.LinearRegression;
import weka.classifiers.lazy.IBk;
import weka.core.Instances;
import weka.emg.pipeline.Pipeline;
import weka.emg.testing.RandomLabels;

public class CrossValidationTest {
  /**
   * Each row has a twin in its own repetition, and the other repetition has the classes swapped.
   */
  private static final String TWINS =
      """
      @relation twins
      @attribute repetition string
      @attribute x numeric
      @attribute class {a,b,unused}
      @data
      1,0,a
      1,0,a
      1,9,b
      1,9,b
      2,1,b
      2,1,b
      2,8,a
      2,8,a
      """;

  @Test
  public void heldOutRepetitionNeverReachesTheClassifier() throws Exception {
    FoldResults evaluation = evaluate(TWINS, new IBk());
    assertEquals(
        List.of(List.of("1"), List.of("2")),
        evaluation.folds().stream().map(Fold::heldOut).toList());
    assertEquals(List.of("a", "b"), evaluation.confusion().classes());
    assertEquals(8, evaluation.confusion().total(), 0);
    assertEquals(0, evaluation.confusion().accuracy(), 0);
  }

  @Test
  public void classifierThatCannotTakeTheTableSaysWhy() {
    assertError(() -> evaluate(TWINS, new LinearRegression()), "LinearRegression", "nominal class");
  }

  @Test
  public void oneGroupIsRefusedInWordsThatSuitEveryDoor() {
    assertError(
        () -> evaluate(TWINS.replace("\n2,", "\n1,"), new IBk()),
        "only one repetition",
        "hold out something else");
  }

  @Test
  public void numericClassIsRefused() {
    assertError(
        () ->
            evaluate(
                "@relation r\n@attribute repetition string\n@attribute y numeric\n@data\n1,1\n2,2",
                new IBk()),
        "not nominal");
  }

  private static FoldResults evaluate(String arff, Classifier classifier) throws Exception {
    SplitRule rule = SplitRule.folds(Grouping.REPETITION, SplitRule.LEAVE_ONE_OUT, false);
    return CrossValidation.of(
            Pipeline.of().classifying(classifier), new Instances(new StringReader(arff)), rule)
        .run(CrossValidation.Listener.NONE);
  }

  @Test
  public void randomLabelsStayNearChanceWhateverAStepLearns() throws Exception {
    SplitRule rule = SplitRule.folds(Grouping.REPETITION, 3, false);
    for (String chain : RandomLabels.CHAINS) {
      FoldResults result =
          Warnings.redirect(
              any -> {},
              () ->
                  CrossValidation.of(
                          Pipeline.of(RandomLabels.steps(chain)).classifying(new IBk()),
                          RandomLabels.trials(),
                          rule)
                      .run(CrossValidation.Listener.NONE));
      RandomLabels.assertChance(chain, result.score());
    }
  }
}
