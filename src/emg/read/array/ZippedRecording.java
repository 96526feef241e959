package emg.read.array;

import emg.io.Limits;
import emg.io.ZipArchive;
import emg.read.InputFile;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;

/** A zip that is one recording, such as a workbook, and may itself lie in another zip. */
public final class ZippedRecording implements Closeable {
  private final LocalFile file;
  private final ZipArchive zip;

  /** Reads the start of a part. */
  @FunctionalInterface
  public interface PartReader {
    void from(InputStream in) throws IOException;
  }

  public ZippedRecording(InputFile input) throws IOException {
    file = LocalFile.of(input);
    try {
      zip = ZipArchive.open(file.path());
    } catch (IOException | RuntimeException e) {
      file.close();
      throw e;
    }
  }

  public Path path() {
    return file.path();
  }

  public List<ZipArchive.Part> parts() {
    List<ZipArchive.Part> parts = zip.parts();
    Limits.require(parts.size(), VariableTree.MOST, "parts");
    return parts;
  }

  InputStream open(ZipArchive.Part part) throws IOException {
    return zip.open(part);
  }

  /** Reads a part, and then goes on to its end, where its checksum is verified. */
  public void read(ZipArchive.Part part, PartReader reader) throws IOException {
    try (InputStream in = zip.open(part)) {
      reader.from(in);
      in.transferTo(OutputStream.nullOutputStream());
    }
  }

  @Override
  public void close() throws IOException {
    try (file) {
      zip.close();
    }
  }
}
