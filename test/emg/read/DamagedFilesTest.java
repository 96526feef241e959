package emg.read;

import static emg.read.ArrayFiles.caseFile;
import static emg.read.ArrayFiles.written;
import static emg.testing.Messages.assertContains;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import emg.EmgException;
import emg.Warnings;
import emg.signal.Trial;
import emg.signal.TrialSet;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.Test;

/**
 * A damaged binary or array file gives finite samples or a message that names it, in a heap of 48
 * MB, which the message never blames.
 */
public class DamagedFilesTest extends LoaderCase {
  private static final int MUTATIONS = Integer.getInteger("emg.mutations", 60);
  private static final Random RANDOM = new Random(1);

  @Test
  public void everyReaderSurvivesInASmallHeap() throws Exception {
    Path log = folder().resolve("log");
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx48m",
                "-XX:TieredStopAtLevel=1",
                "-Dweka.packageManager.offline=true",
                "-Demg.mutations=" + MUTATIONS,
                "-cp",
                System.getProperty("java.class.path"),
                getClass().getName(),
                folder().toString())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      assertTrue("a reader hangs", java.waitFor(5L * MUTATIONS, TimeUnit.SECONDS));
      assertEquals(Files.readString(log), 0, java.exitValue());
    } finally {
      java.destroyForcibly();
    }
  }

  public static void main(String[] arguments) throws IOException {
    Path folder = Path.of(arguments[0]);
    List<Path> files = new ArrayList<>();
    for (String name :
        ("fortran.npy records.npy labelled.npz groups.h5 table.h5 plain.h5 structs.mat cells.mat"
                + " cells-v73.mat sheets.xlsx pcm24.wav float32.wav")
            .split(" ")) {
      files.add(written(name));
    }
    for (String name : List.of("one-line.json", "three-d.mat")) {
      files.add(caseFile(name));
    }
    files.add(Files.write(folder.resolve("a.c3d"), new C3dWriter(85, true, true, 12).bytes()));
    files.add(Files.write(folder.resolve("a.wav"), ArrayFiles.wavWithRegions()));
    for (Path file : files) {
      survive(file, folder, bytes -> MutationTest.mutated(bytes, RANDOM));
    }
    for (String name : List.of("labelled.npz", "sheets.xlsx")) {
      survive(written(name), folder, DamagedFilesTest::withMutatedPart);
    }
    survive(
        caseFile("raw-int16/p1/take_0.dat"),
        folder,
        bytes -> MutationTest.mutated(bytes, RANDOM),
        "-binary",
        "int16",
        "-axes",
        "sample,channel=8");
  }

  private static void survive(
      Path original, Path folder, UnaryOperator<byte[]> damage, String... options)
      throws IOException {
    assertFalse(read(original, options).trials().isEmpty());
    byte[] bytes = Files.readAllBytes(original);
    Path file = folder.resolve("damaged-" + original.getFileName());
    for (int m = 0; m < MUTATIONS; m++) {
      Files.deleteIfExists(file);
      Files.write(file, damage.apply(bytes));
      try {
        for (Trial trial : read(file, options).trials()) {
          assertTrue(Arrays.stream(trial.signal().channel(0)).allMatch(Double::isFinite));
        }
      } catch (EmgException e) {
        assertContains(e.getMessage(), file.toString());
        assertFalse(e.getMessage(), e.getMessage().contains("-Xmx"));
      }
    }
  }

  private static TrialSet read(Path file, String... options) throws IOException {
    List<String> all = new ArrayList<>(List.of(options));
    all.addAll(List.of("-rate", "250"));
    return Warnings.redirect(text -> {}, () -> loader(file, all.toArray(String[]::new)).trials());
  }

  /** Damages a part of a zip and packs it again, so that its checksum does not tell. */
  private static byte[] withMutatedPart(byte[] zip) {
    List<String> entries = new ArrayList<>();
    try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(zip))) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        byte[] part = in.readAllBytes();
        part = RANDOM.nextInt(5) == 0 ? MutationTest.mutated(part, RANDOM) : part;
        entries.addAll(List.of(entry.getName(), new String(part, StandardCharsets.ISO_8859_1)));
      }
      return SampleFiles.zip(StandardCharsets.UTF_8, entries.toArray(String[]::new));
    } catch (IOException e) {
      throw new AssertionError(e);
    }
  }
}
