package emg.read.binary;

import static emg.read.SampleFiles.edf;
import static emg.testing.Messages.assertError;
import static org.junit.Assert.assertEquals;

import emg.read.LoaderCase;
import emg.signal.TrialSet;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.Test;

public class EdfDecoderTest extends LoaderCase {
  @Test
  public void emgIsScaledToMicrovoltsAtItsOwnRate() throws IOException {
    for (byte[] file : List.of(edf(2, "EDF+C", "+0||"), edf(3, "BDF+C", "+0||"))) {
      assertSignal(load(write("a", file)), 4, of(-1500, -1000, -500, 0));
      assertError(
          () -> load(write("a", file), "-channels", "1-2"), "1 Marker (2 Hz), 2 EMG arm (4 Hz)");
    }
  }

  @Test
  public void annotationsWithDurationsAreTrials() throws IOException {
    Path file =
        write(
            "a.edf",
            edf(2, "EDF+C", "+0.5||;+1~0.5|puño|", "+1.5||;+2~1|open|;+2|note|", "+2.5||"));
    TrialSet set = load(file);
    assertEquals(List.of("puño", "open"), movements(set));
    assertEquals(List.of(2, 4), lengths(set));
    assertSignal(set, 4, of(-500, 0));
    assertEquals(
        List.of("rest", "puño", "rest", "open", "rest"), movements(load(file, "-keep-rest")));
    assertEquals(List.of(12), lengths(load(file, "-label", "none")));
  }

  @Test
  public void annotationsWithoutDurationsLastUntilTheNext() throws IOException {
    assertEquals(
        List.of(5, 3), lengths(load(write("a.edf", edf(2, "EDF+C", "+0||a|", "+1||;+1.25|b|")))));
  }

  @Test
  public void pausesOfADiscontinuousFileDivideItAndShiftItsAnnotations() throws IOException {
    Path file = write("a.edf", edf(2, "EDF+D", "+0||", "+1||", "+60||;+60.5~0.5|a|"));
    assertEquals(List.of(8, 4), lengths(load(file, "-label", "none")));
    assertSignal(load(file), 4, of(3500, 4000));
  }

  @Test
  public void signalCanHoldTheLabels() throws IOException {
    TrialSet set =
        load(write("a.edf", edf(2, "EDF+C", "+0||", "+1||", "+2||")), "-label", "marker");
    assertEquals(List.of("1", "2"), movements(set));
    assertSignal(set, 4, of(500, 1000, 1500, 2000));
  }

  @Test
  public void recordCountIsCheckedAgainstTheFileUnlessUnknown() throws IOException {
    byte[] whole = edf(2, "EDF+C", "+0||", "+1||");
    byte[] cut = Arrays.copyOf(whole, whole.length - 1);
    assertError(() -> load(write("a.edf", cut)), "cut short", "claims 2");
    cut[236] = '-';
    cut[237] = '1';
    assertEquals(List.of(4), lengths(load(write("a.edf", cut))));
  }
}
