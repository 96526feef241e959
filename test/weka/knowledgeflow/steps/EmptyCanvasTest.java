package weka.knowledgeflow.steps;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import emg.testing.RealRecordings;
import java.util.List;
import org.junit.Test;
import weka.classifiers.emg.PseudoLinearLDA;
import weka.core.converters.EmgLoader;
import weka.emg.testing.Flows;
import weka.filters.emg.BandPass;
import weka.filters.emg.TimeDomainFeatures;
import weka.knowledgeflow.StepManager;

/** The flow that a new user draws, with every step as it comes. */
public class EmptyCanvasTest {
  @Test
  public void sevenStepsRunOnNinaProWithTheirDefaults() throws Exception {
    EmgLoader reader = new EmgLoader();
    reader.setFile(RealRecordings.path("ninapro/DB5/S1_E1_A1.mat").toFile());
    Loader loader = new Loader();
    loader.setLoader(reader);
    Flows flow = new Flows();
    Step last = flow.add(loader);
    for (weka.filters.Filter own : List.of(new BandPass(), new TimeDomainFeatures())) {
      Filter step = new Filter();
      step.setFilter(own);
      last = flow.connect(last, flow.add(step), StepManager.CON_DATASET);
    }
    Step folds = flow.connect(last, flow.add(new GroupedFoldMaker()), StepManager.CON_DATASET);
    // Chance is one in twelve.
    assertTrue(flow.log().toString(), flow.accuracy(folds, new PseudoLinearLDA()) > 25);
    assertEquals(
        List.of(),
        flow.log().stream().filter(line -> line.matches("(?s).*(leak|flatter).*")).toList());
  }
}
