package weka.emg;

import static emg.testing.Messages.assertError;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import emg.evaluation.Grouping;
import org.junit.Test;
import weka.classifiers.lazy.IBk;
import weka.core.Utils;
import weka.emg.testing.Tables;
import weka.experiment.ClassifierSplitEvaluator;
import weka.experiment.GroupedResultProducer;
import weka.filters.emg.TimeDomainFeatures;

public class OptionsTest {
  @Test
  public void anAbsentOptionReturnsToItsDefault() throws Exception {
    GroupedResultProducer producer =
        Tables.with(
            new GroupedResultProducer(), "-folds 3 -per-subject -test-groups 2,5 -group SESSION");
    assertEquals(Grouping.SESSION, producer.getGroup());
    assertArrayEquals(
        new GroupedResultProducer().getOptions(), Tables.with(producer, "").getOptions());
  }

  @Test
  public void nestedSchemesSurviveBeingWrittenAndRead() throws Exception {
    GroupedResultProducer producer =
        Tables.with(
            new GroupedResultProducer(),
            "-F \".TimeDomainFeatures -features \\\"MAV, WL\\\"\" -W .ClassifierSplitEvaluator --"
                + " -W .IBk -- -K 3");
    GroupedResultProducer copy =
        Tables.with(new GroupedResultProducer(), Utils.joinOptions(producer.getOptions()));
    assertEquals("MAV, WL", ((TimeDomainFeatures) copy.getFilter()).getFeatures());
    assertEquals(
        3, ((IBk) ((ClassifierSplitEvaluator) copy.getSplitEvaluator()).getClassifier()).getKNN());
  }

  @Test
  public void everyMistakeNamesTheOptionAndWhatIsValid() {
    assertRefused(
        "-group day",
        "GroupedResultProducer: -group 'day'",
        "none, trial, repetition, session, subject");
    assertRefused("-folds 2.5", "-folds '2.5' is not a whole number");
    assertRefused("-test-percent NaN", "-test-percent 'NaN' is not a number");
    assertRefused("-folds", "-folds needs a value");
    assertRefused("-folds 2 -folds 3", "-folds is given more than once");
    assertRefused("-fold 2", "'-fold' is not an option", "-group, ", "-folds");
    assertRefused("-F \".TimeDomainFeatures -window x\"", "-F", "-window 'x'");
  }

  private static void assertRefused(String options, String... parts) {
    assertError(() -> Tables.with(new GroupedResultProducer(), options), parts);
  }
}
