package emg.read.array;

import emg.read.InputFile;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file on disk, for formats that cannot be read as a stream: one in a zip is copied out. */
final class LocalFile implements Closeable {
  private final Path path;
  private final boolean isCopy;

  private LocalFile(Path path, boolean isCopy) {
    this.path = path;
    this.isCopy = isCopy;
  }

  static LocalFile of(InputFile input) throws IOException {
    if (input.file().isPresent()) {
      return new LocalFile(input.file().get(), false);
    }
    LocalFile copy = new LocalFile(Files.createTempFile("emg", null), true);
    try (InputStream in = input.open();
        OutputStream out = Files.newOutputStream(copy.path)) {
      in.transferTo(out);
      return copy;
    } catch (IOException | RuntimeException e) {
      copy.close();
      throw e;
    }
  }

  Path path() {
    return path;
  }

  @Override
  public void close() throws IOException {
    if (isCopy) {
      Files.deleteIfExists(path);
    }
  }
}
