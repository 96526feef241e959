package emg.read.binary;

import static emg.read.ArrayFiles.RATE;
import static emg.read.ArrayFiles.ascii;
import static emg.read.ArrayFiles.caseFile;
import static emg.read.ArrayFiles.signal;
import static emg.testing.Messages.assertContains;
import static emg.testing.Messages.assertError;
import static org.junit.Assert.assertEquals;

import emg.read.C3dWriter;
import emg.read.LoaderCase;
import emg.signal.TrialSet;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.Test;

public class C3dTest extends LoaderCase {
  private final byte[] plain = new C3dWriter(84, false, false, 12).bytes();

  @Test
  public void everyProcessorAndStorageGivesTheSameMicrovolts() throws IOException {
    for (int kind = 0; kind < 12; kind++) {
      C3dWriter file = new C3dWriter(84 + kind / 4, kind % 2 == 1, kind % 4 > 1, 12);
      TrialSet set = load(write("a.c3d", file.bytes()));
      assertEquals(file.toString(), List.of("TA", "SOL"), set.channels());
      assertSignal(set, RATE, signal(2, 60, 1000));
    }
  }

  @Test
  public void eventsCountFromTheFirstFrameAndLabelOnlyOnRequest() throws IOException {
    Path file = write("a.c3d", plain);
    assertEquals(List.of(60), lengths(load(file)));
    assertContains(warnings, "-label events");
    TrialSet set = load(file, "-label", "events");
    assertEquals(List.of("Left Strike", "Squat"), movements(set));
    assertEquals(List.of(20, 30), lengths(set));
  }

  @Test
  public void eventsOfTheHeaderServeWhereTheParametersHaveNone() throws IOException {
    byte[] bytes = Files.readAllBytes(caseFile("analog.c3d"));
    ByteBuffer header = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    header
        .putShort(300, (short) 2)
        .putFloat(304, 0)
        .putFloat(308, 0.15f)
        .put(396, ascii("RHS RTO "));
    TrialSet set = load(write("a.c3d", bytes), "-label", "events");
    assertEquals(List.of("RHS", "RTO"), movements(set));
    assertEquals(List.of(150, 50), lengths(set));
  }

  @Test
  public void framesBeyondTheHeadersSixteenBitsAreRead() throws IOException {
    Path file = write("a.c3d", new C3dWriter(84, false, false, 66_000).bytes());
    assertEquals(List.of(330_000), lengths(load(file)));
  }

  @Test
  public void faultsAreNamed() {
    assertError(
        () -> load(write("a.c3d", Arrays.copyOf(plain, plain.length - 1))), "claims 12 frames");
    plain[4] = 0;
    assertError(() -> load(write("a.c3d", plain)), "no analog signals");
    plain[515] = 90;
    assertError(() -> load(write("a.c3d", plain)), "processor type");
  }
}
