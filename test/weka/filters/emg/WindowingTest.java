package weka.filters.emg;

import static emg.testing.Messages.assertError;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import emg.Text;
import emg.signal.Signal;
import emg.signal.Trial;
import java.util.List;
import java.util.Random;
import org.junit.Test;
import weka.core.Attribute;
import weka.core.Instances;
import weka.emg.AttributeRoles;
import weka.emg.Ids;
import weka.emg.TrialTable;
import weka.emg.pipeline.Pipeline;
import weka.emg.testing.Tables;

public class WindowingTest {
  private static Instances cut(String options, Instances table) throws Exception {
    return Pipeline.of(Tables.with(new Windowing(), options)).apply(table);
  }

  @Test
  public void runsOfWindowsAreAveragedAndKeepTheirTrialsIds() throws Exception {
    Instances table = Tables.of(new Signal(1000, new double[] {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10}));
    List<Trial> windows = TrialTable.read(cut("-window 3 -step 2 -aggregate 2", table)).trials();
    assertEquals(2, windows.size());
    assertArrayEquals(new double[] {1, 2, 3}, windows.get(0).signal().channel(0), 0);
    assertArrayEquals(new double[] {5, 6, 7}, windows.get(1).signal().channel(0), 0);
    Trial trial = TrialTable.trial(table.firstInstance());
    assertEquals(trial, windows.get(1).with(trial.signal()));
  }

  @Test
  public void storedAndUnstoredWindowsGiveTheSameFeatures() throws Exception {
    Random random = new Random(1);
    Instances table = Tables.noise(3, 200, 1);
    for (int round = 0; round < 20; round++) {
      String windows =
          Text.format(
              "-window %d -step %d -aggregate %d",
              5 + random.nextInt(40), 1 + random.nextInt(60), 1 + random.nextInt(3));
      Instances stored = Tables.apply(new TimeDomainFeatures(), "", cut(windows, table));
      Instances direct = Tables.apply(new TimeDomainFeatures(), windows, table);
      assertEquals(windows, direct.size(), stored.size());
      for (int w = 0; w < direct.size(); w++) {
        assertEquals(Ids.read(direct.get(w)), Ids.read(stored.get(w)));
      }
      for (Attribute feature : AttributeRoles.features(direct)) {
        assertArrayEquals(
            windows,
            Tables.column(direct, feature.name()),
            Tables.column(stored, feature.name()),
            1e-9);
      }
    }
  }

  @Test
  public void windowsThatCannotFitAreRefusedAtOnce() {
    Instances table = Tables.noise(1, 200_000, 1);
    assertError(
        () -> cut("-window 100s -step 1ms", table),
        "100,001 stored windows",
        "MB",
        "-window",
        "feature filter");
  }
}
