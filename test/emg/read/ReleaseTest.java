package emg.read;

import static emg.read.ArrayFiles.written;
import static emg.testing.Messages.assertError;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assume.assumeTrue;

import emg.signal.TrialSet;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.Test;

/** A file that stays open or mapped cannot be changed or deleted on Windows. */
public class ReleaseTest extends LoaderCase {
  private static final Path PROCESS = Path.of("/proc/self");
  private static final List<String> FILES =
      List.of(
          "cells-v73.mat",
          "cells.mat",
          "groups.h5",
          "plain.h5",
          "labelled.npz",
          "records.npy",
          "sheets.xlsx",
          "pcm8.wav");

  private static List<String> held() throws IOException {
    List<String> held = new ArrayList<>(Files.readAllLines(PROCESS.resolve("maps")));
    try (Stream<Path> open = Files.list(PROCESS.resolve("fd"))) {
      for (Path link : open.toList()) {
        held.add(link.toFile().getCanonicalPath());
      }
    }
    return held;
  }

  private static List<Path> copies() throws IOException {
    try (Stream<Path> files = Files.list(Path.of(System.getProperty("java.io.tmpdir")))) {
      return files.filter(f -> f.toFile().getName().matches("emg\\d+\\.tmp")).toList();
    }
  }

  @Test
  public void noFileIsHeldAfterASuccessOrAFailure() throws IOException {
    assumeTrue("needs /proc", Files.exists(PROCESS.resolve("maps")));
    for (String name : FILES) {
      byte[] bytes = Files.readAllBytes(written(name));
      Path file = write(name, bytes);
      load(file);
      assertError(() -> load(file, "-channels", "99"), "99");
      assertError(() -> load(write("cut-" + name, Arrays.copyOf(bytes, 40))), name);
      assertEquals(
          List.of(), held().stream().filter(f -> f.contains(folder().toString())).toList());
    }
  }

  @Test
  public void filesReadAlikeInsideAZipAndLeaveNoCopy() throws IOException {
    List<Path> before = copies();
    for (String name : FILES) {
      String content = Files.readString(written(name), StandardCharsets.ISO_8859_1);
      TrialSet packed =
          load(write("a.zip", SampleFiles.zip(StandardCharsets.UTF_8, name, content)));
      TrialSet plain = load(written(name));
      assertEquals(name, lengths(plain), lengths(packed));
      assertArrayEquals(
          plain.trials().get(0).signal().channel(1), packed.trials().get(0).signal().channel(1), 0);
    }
    assertEquals(before, copies());
  }
}
