package emg.read.binary;

import static emg.read.ArrayFiles.RATE;
import static emg.read.ArrayFiles.signal;
import static emg.read.ArrayFiles.written;
import static emg.testing.Messages.assertContains;
import static emg.testing.Messages.assertError;
import static org.junit.Assert.assertEquals;

import emg.read.ArrayFiles;
import emg.read.LoaderCase;
import emg.signal.TrialSet;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import org.junit.Test;

public class WavTest extends LoaderCase {
  @Test
  public void everyEncodingGivesTheStoredValues() throws IOException {
    for (String name : List.of("pcm8.wav", "pcm24.wav", "float32.wav")) {
      assertSignal(load(written(name)), RATE, signal(3, 60));
    }
    assertSignal(load(write("a.wav", ArrayFiles.wav())), RATE, signal(2, 60));
  }

  @Test
  public void regionsAreTrials() throws IOException {
    TrialSet set = load(write("a.wav", ArrayFiles.wavWithRegions()));
    assertEquals(List.of("fist", "open"), movements(set));
    assertEquals(List.of(20, 15), lengths(set));
    assertEquals(ArrayFiles.sample(1, 40), set.trials().get(1).signal().channel(1)[0], 0);
  }

  @Test
  public void eventsFileLabelsTheRecordingAndIsNoneItself() throws IOException {
    Path file = write("a.wav", ArrayFiles.wav());
    write("a-events.txt", "# Marker ID,\tTime (in s)\r\n1,\t0.0000\r\n2,\t0.1000\r\n");
    assertEquals(List.of(25, 35), lengths(load(folder())));
    write("a-events.txt", "1,\t0\nnonsense\n");
    assertError(() -> load(file), "a-events.txt, line 2", "-label none");
    assertEquals(List.of(60), lengths(load(file, "-label", "none")));
  }

  @Test
  public void recordingThatWasNotClosedIsReadWithAWarning() throws IOException {
    byte[] bytes = ArrayFiles.wav();
    for (int length : new int[] {0, -1}) {
      ByteBuffer.wrap(bytes).putInt(40, length);
      assertSignal(load(write("a.wav", bytes)), RATE, signal(2, 60));
      assertContains(warnings, "not closed");
    }
  }

  @Test
  public void compressedSamplesAreRefused() {
    byte[] bytes = ArrayFiles.wav();
    for (byte code : new byte[] {7, 17}) {
      bytes[20] = code;
      assertError(() -> load(write("a.wav", bytes)), "compressed", "PCM");
    }
  }
}
