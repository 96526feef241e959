package emg.io;

import static emg.testing.Messages.assertContains;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import emg.EmgException;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

public class WholeFileTest {
  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void aFileIsReplacedAndNothingElseIsLeft() throws IOException {
    Path file = Files.writeString(path("a.txt"), "an older and longer text");
    WholeFile.write(file, "кулак");
    assertEquals("кулак", Files.readString(file));
    assertArrayEquals(new String[] {"a.txt"}, folder.getRoot().list());
  }

  @Test
  public void contentMayCloseItsStream() throws IOException {
    WholeFile.write(path("a.txt"), out -> new PrintWriter(out, false, UTF_8).append("a").close());
    assertEquals("a", Files.readString(path("a.txt")));
  }

  @Test
  public void aFailureHalfWayLeavesTheOldFileOrNone() throws IOException {
    Path old = Files.writeString(path("old.txt"), "old");
    for (Path file : new Path[] {old, path("new.txt")}) {
      assertContains(
          failure(
              file,
              out -> {
                out.write(new byte[200_000]);
                throw new IOException("No space left on device");
              }),
          file + " cannot be written: No space left on device. Make room");
    }
    assertEquals("old", Files.readString(old));
    assertArrayEquals(new String[] {"old.txt"}, folder.getRoot().list());
  }

  @Test
  public void aFailureThatTheContentHidesIsReported() {
    Path full = Path.of("/dev/full");
    assumeTrue("needs /dev/full", Files.isWritable(full));
    assertContains(
        failure(full, out -> new PrintWriter(out, false, UTF_8).append("a").close()),
        "/dev/full cannot be written");
  }

  @Test
  public void aMissingFolderAndAFolderInTheWayAreNamed() {
    assertContains(failure(path("no/a.txt"), out -> {}), "its folder does not exist");
    assertContains(failure(folder.getRoot().toPath(), out -> {}), "it is a folder");
  }

  @Test
  public void aLinkAndPermissionsAreKept() throws IOException {
    assumeTrue("needs POSIX files", File.separatorChar == '/');
    Path file = Files.writeString(path("a.txt"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
    Path link = Files.createSymbolicLink(path("link.txt"), file);
    WholeFile.write(link, "new");
    assertTrue(Files.isSymbolicLink(link));
    assertEquals("new", Files.readString(file));
    assertEquals("rw-------", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
  }

  private Path path(String name) {
    return folder.getRoot().toPath().resolve(name);
  }

  private static String failure(Path file, WholeFile.Content content) {
    return assertThrows(EmgException.class, () -> WholeFile.write(file, content)).getMessage();
  }
}
