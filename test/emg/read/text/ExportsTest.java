package emg.read.text;

import static emg.testing.Messages.assertContains;
import static emg.testing.Messages.assertError;
import static org.junit.Assert.assertEquals;

import emg.read.LoaderCase;
import emg.read.SampleFiles;
import emg.signal.DataSet;
import emg.signal.TrialId;
import emg.signal.TrialSet;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.Test;

public class ExportsTest extends LoaderCase {
  @Test
  public void eachExportGivesItsEmgRateAndUnit() throws IOException {
    for (Map.Entry<String, String> export : SampleFiles.EXPORTS.entrySet()) {
      String text = export.getValue();
      for (String form :
          List.of(text, "\uFEFF" + text.replace("\n", "\r\n"), text.toUpperCase(Locale.ROOT))) {
        assertSignal(load(write(export.getKey(), form)), 500, of(1, -2, 3));
        assertEquals(List.of(), warnings);
      }
    }
  }

  @Test
  public void exportsFromAGermanSystemReadAlike() throws IOException {
    for (String name : List.of("emgworks", "discover", "noraxon", "labchart", "shimmer")) {
      String text =
          SampleFiles.EXPORTS.get(name).replace(',', ';').replaceAll("(\\d)\\.(\\d)", "$1,$2");
      assertSignal(load(write(name, text)), 500, of(1, -2, 3));
    }
    assertSignal(loadText(SampleFiles.EXPORTS.get("openbci").replace('.', ',')), 500, of(1, -2, 3));
  }

  @Test
  public void slowerSignalsCanBeChosenButNotMixed() throws IOException {
    assertSignal(
        loadText(SampleFiles.EXPORTS.get("emgworks"), "-channels", "*ACC*"), 250, of(0.5, 0.6));
    for (String name : List.of("emgworks", "emgworks-bare", "discover")) {
      assertError(
          () -> loadText(SampleFiles.EXPORTS.get(name), "-channels", "1-2"), "differ in rate");
    }
  }

  @Test
  public void labChartBlocksAreTrialsWithTheirOwnRateAndUnit() throws IOException {
    String first = SampleFiles.EXPORTS.get("labchart");
    TrialSet set =
        loadText(
            first
                + "Interval=\t0.01 s\n"
                + "ChannelTitle=\tForce\tBiceps\n"
                + "Range=\t1 N\t2 V\n"
                + "0\t5\t1\n"
                + "0.01\t5\t2\n");
    assertEquals(List.of("1", "2"), ids(set, TrialId::repetition));
    assertSignal(set.with(set.trials().subList(1, 2)), 100, of(1e6, 2e6));
  }

  @Test
  public void labChartCommentsLabelOnRequest() throws IOException {
    TrialSet set = loadText(SampleFiles.EXPORTS.get("labchart"), "-label", "comments");
    assertEquals(List.of("grip"), movements(set));
    assertSignal(set, 500, of(-2, 3));
  }

  @Test
  public void lostPacketsAreReported() throws IOException {
    loadText(SampleFiles.EXPORTS.get("opensignals").replace("2\t0\t72", "5\t0\t72"));
    assertContains(warnings, "line 6", "counter skips");
  }

  @Test
  public void gesturesKeepTheirRestAndDropTheUnmarked() throws IOException {
    Path file =
        write("master/07/2_raw_data_10-00_01.01.16.txt", SampleFiles.gestures(0, 1, 0, 7, 0, 1));
    TrialSet set = load(file);
    assertEquals(DataSet.GESTURES, set.dataSet());
    assertEquals(List.of("rest", "extended_palm", "rest"), movements(set));
    assertEquals(7, set.movements().size());
    assertEquals(
        new TrialId("07", "2", "2", "2_raw_data_10-00_01.01.16#3"), set.trials().get(2).id());
    assertSignal(load(file, "-channels", "8"), 1000, of(-20, -20, -20));
    assertEquals("unmarked", movements(load(file, "-keep-rest")).get(0));
  }
}
