package emg.read;

import static emg.testing.Messages.assertContains;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import emg.EmgException;
import emg.signal.Trial;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.Test;

/** A damaged file of any format gives finite samples or a message that names it. */
public class MutationTest extends LoaderCase {
  private static final int MUTATIONS = Integer.getInteger("emg.mutations", 80);
  private static final byte[] TELLING = "\0\n\t,;\"-.09e {[".getBytes(StandardCharsets.US_ASCII);

  private final Random random = new Random(1);

  @Test
  public void textSurvives() throws IOException {
    List<String> texts = new ArrayList<>(SampleFiles.EXPORTS.values());
    texts.add(SampleFiles.gestures(0, 1, 2));
    texts.add(SampleFiles.EXPORTS.get("labchart").repeat(2));
    texts.add("subject;time;a;label\n1;0;1,5;x\n1;0,01;;x\n1;0,02;2;x\n1;0,04;3;y\n1;0,05;3;y\n");
    for (String text : texts) {
      mutate("m.txt", text.getBytes(StandardCharsets.UTF_8), "-fill-gaps", "2samples");
    }
  }

  @Test
  public void matSurvives() throws IOException {
    mutate(
        "S1_A1_E1.mat",
        SampleFiles.mat(SampleFiles.ninaPro(10, 0, 1), false, ByteOrder.LITTLE_ENDIAN));
    mutate("m.mat", SampleFiles.mat(SampleFiles.basicHand(), false, ByteOrder.BIG_ENDIAN));
    mutate(
        "m.mat",
        Files.readAllBytes(SampleFiles.fixture("scipy.mat")),
        "-variable",
        "data.raw",
        "-label",
        "moves");
  }

  @Test
  public void edfSurvives() throws IOException {
    mutate("m.edf", SampleFiles.edf(2, "EDF+D", "+0||;+0~1|a|", "+5||"));
    mutate("m.bdf", SampleFiles.edf(3, "BDF+C", "+0||", "+1||"), "-label", "Marker");
  }

  @Test
  public void wfdbZipsAndManifestsSurvive() throws IOException {
    write("r.dat", "abcdefghijklmnopqrstuvwx");
    mutate(
        "m.hea",
        "r 2 100 4\nr.dat 212x2:1+3 10(1)/uV 12 0 0 5 0 EMG\nr.dat 212 200\n"
            .getBytes(StandardCharsets.UTF_8));
    mutate(
        "m.zip",
        SampleFiles.zip(StandardCharsets.UTF_8, "a/b.csv", SampleFiles.EXPORTS.get("plain")));
    write("p.csv", SampleFiles.EXPORTS.get("plain"));
    mutate(
        "m.emg",
        "path = p.csv\nrate = 500\nkeep-rest = true\npattern = {class}.*\n"
            .getBytes(StandardCharsets.UTF_8));
  }

  private void mutate(String name, byte[] original, String... options) throws IOException {
    assertFalse(load(write(name, original), options).trials().isEmpty());
    for (int m = 0; m < MUTATIONS; m++) {
      Path file = write(name, mutated(original, random));
      try {
        for (Trial trial : load(file, options).trials()) {
          assertTrue(Arrays.stream(trial.signal().channel(0)).allMatch(Double::isFinite));
        }
      } catch (EmgException e) {
        assertContains(e.getMessage(), folder().toString());
      }
    }
  }

  static byte[] mutated(byte[] original, Random random) {
    byte[] bytes = original.clone();
    for (int edits = 1 + random.nextInt(3); edits > 0 && bytes.length > 1; edits--) {
      int at = random.nextInt(random.nextBoolean() ? bytes.length : Math.min(bytes.length, 300));
      switch (random.nextInt(8)) {
        case 0 -> bytes = Arrays.copyOf(bytes, at);
        case 1 -> {
          int to = random.nextInt(at + 1);
          System.arraycopy(bytes, at, bytes, to, bytes.length - at);
        }
        case 2, 3, 4 -> bytes[at] = (byte) random.nextInt();
        default -> bytes[at] = TELLING[random.nextInt(TELLING.length)];
      }
    }
    return bytes;
  }
}
