package emg.read;

import static org.junit.Assert.assertEquals;

import emg.Text;
import emg.signal.Trial;
import emg.signal.TrialSet;
import emg.testing.RealRecordings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.Test;

/**
 * Researchers' own files. The digests were computed from what NumPy, SciPy, openpyxl and Python's
 * json read; that of the C3D file from its bytes, with NumPy.
 */
public class OtherFormatsTest extends LoaderCase {
  private TrialSet check(String command, String shape, double digest) throws IOException {
    String[] words = command.split(" ");
    Path file = RealRecordings.path("other-formats/" + words[0]);
    TrialSet set = load(file, Arrays.copyOfRange(words, 1, words.length));
    int samples = lengths(set).stream().mapToInt(length -> length).sum();
    assertEquals(
        command,
        shape,
        Text.format(
            "%d: %d x %d at %s",
            set.trials().size(), set.channels().size(), samples, Text.number(rate(set))));
    double sum =
        set.trials().stream().mapToDouble(t -> RealRecordingsTest.digest(t.signal())).sum();
    // C3D's scales have single precision.
    assertEquals(command, digest, sum, (words[0].endsWith("c3d") ? 1e-7 : 1e-9) * digest);
    return set;
  }

  @Test
  public void signalFilesMatchIndependentReaders() throws IOException {
    check("walking.c3d", "1: 10 x 4086 at 1080", 8.382120950702e+12);
    check("walking.c3d -channels 13-22", "1: 10 x 4086 at 1080", 8.382120950702e+12);
    check("spikerbox.wav", "1: 1 x 198014 at 10000", 3.109418050000e+08);
  }

  @Test
  public void workbooksMatchOpenpyxl() throws IOException {
    check("emg_signal.xlsx -rate 1000", "1: 1 x 24399 at 1000", 1.926028810612e+07);
    check("two-sheets.xlsx -channels column3,column7", "1: 2 x 20976 at 1000", 4.18378264e8);
  }

  @Test
  public void arraysMatchSciPyAndNumPy() throws IOException {
    // Of its 40 cells, the third of EMG3 repeats the second.
    TrialSet cells = check("cells.mat", "39: 1 x 172055 at 1000", 2.668788300000e+03);
    assertEquals(List.of("EMG1", "EMG2", "EMG3", "EMG4"), cells.movements());
    TrialSet session = check("recSession.mat", "12: 5 x 72000 at 2000", 1.448791262076e+02);
    assertEquals("Supination", movements(session).get(11));
    check(
        "trials-3d.mat -variable M -axes trial,sample,class",
        "160: 1 x 40960 at 2000",
        9.37436315e7);
    check("Chew_3s.npy -rate 500", "25: 6 x 37500 at 500", 1.684661847727e+09);
    check("four-channels.json", "1: 4 x 2000 at 1000", 1.5371107e8);
  }

  @Test
  public void ninaProServesItsGloveAsTargets() throws IOException {
    TrialSet set = load(RealRecordings.path("ninapro/DB1"), "-targets", "glove");
    assertEquals(22, set.targets().size());
    double sum = 0;
    for (Trial trial : set.trials()) {
      for (int target = 0; target < 22; target++) {
        sum += Arrays.stream(trial.targets().channel(target)).sum();
      }
    }
    assertEquals(244208324.09960812, sum, 1e-2);
  }
}
