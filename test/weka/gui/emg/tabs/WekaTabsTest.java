package weka.gui.emg.tabs;

import static emg.testing.Messages.assertContains;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeFalse;

import emg.testing.Apart;
import java.awt.GraphicsEnvironment;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import weka.core.converters.ConverterUtils.DataSink;
import weka.emg.pipeline.Pipeline;
import weka.emg.testing.RandomLabels;
import weka.gui.emg.Walks;

/** Weka's own tabs, in a real window, on windows of trials whose labels mean nothing. */
public class WekaTabsTest implements Apart {
  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  private Path folder;

  @Before
  public void writeTables() throws Exception {
    assumeFalse("needs a display", GraphicsEnvironment.isHeadless());
    folder = temporary.getRoot().toPath();
    write("windows.arff", "TimeDomainFeatures -features MAV -log -window 100ms -step 20ms");
    write("projected.arff", "WaveletFeatures -log | DiscriminantProjection");
  }

  @Test
  public void classifyHoldsOutWholeTrialsAndTheOtherTabsWork() throws Exception {
    Map<String, String> seen = Walks.run("classify", "weka", folder);
    assertGrouped(seen.get("folds"));
    assertContains(seen.get("percentage"), "random 34% of the trials");
    // One neighbour finds each training row again.
    assertEquals(100, accuracy(seen.get("training")), 0);
    assertContains(seen.get("cluster"), "kMeans");
    assertContains(seen.get("selected"), "MAV");
    assertContains(seen.get("projected"), "has used the labels", "FilteredClassifier");
  }

  @Test
  public void theWorkbenchDoesTheSame() throws Exception {
    assertGrouped(Walks.run("classify-workbench", "weka-oldest", folder).get("folds"));
  }

  private static void assertGrouped(String result) {
    assertContains(
        result,
        "IBk",
        "10-fold cross-validation over whole trials",
        "chance 33.3%",
        "Confusion Matrix");
    RandomLabels.assertChance("the Classify tab", accuracy(result));
  }

  private static double accuracy(String result) {
    Matcher correct =
        Pattern.compile("Correctly Classified Instances\\s+\\S+\\s+(\\S+)").matcher(result);
    assertTrue(result, correct.find());
    return Double.parseDouble(correct.group(1));
  }

  private void write(String name, String chain) throws Exception {
    DataSink.write(
        folder.resolve(name).toString(),
        Pipeline.of(RandomLabels.steps(chain)).export(RandomLabels.trials()));
  }
}
