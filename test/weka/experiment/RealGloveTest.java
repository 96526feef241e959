package weka.experiment;

import static org.junit.Assert.assertEquals;

import emg.Text;
import emg.testing.RealRecordings;
import java.util.Arrays;
import org.junit.Test;
import weka.core.Instances;
import weka.core.converters.EmgLoader;
import weka.emg.testing.Producers;
import weka.emg.testing.Tables;

public class RealGloveTest {
  /** NumPy gives 0.745 for the windows that have a full history. */
  @Test
  public void gloveOfDb5IsEstimatedAsWellAsByNumPy() throws Exception {
    EmgLoader loader = Tables.with(new EmgLoader(), "-targets glove -share-rest");
    loader.setSource(RealRecordings.path("ninapro/DB5").toFile());
    GroupedResultProducer producer =
        Tables.with(
            new GroupedResultProducer(),
            "-group repetition -test-groups 2,5 -per-subject -W .RegressionSplitEvaluator -- -W"
                + " .WindowedRegressor");
    Instances results = Producers.results(producer, loader.getDataSet(), 1);
    assertEquals(4 * 23, results.size());
    double mean =
        Arrays.stream(Tables.column(results, "R_squared")).limit(4).average().orElseThrow();
    System.out.println(Text.format("Mean R squared of the glove: %.3f", mean));
    assertEquals(0.745, mean, 0.02);
  }
}
