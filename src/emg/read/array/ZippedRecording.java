package emg.read.array;

import emg.io.Bytes;
import emg.io.Limits;
import emg.read.InputFile;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** A zip that is one recording, such as a workbook, and may itself lie in another zip. */
public final class ZippedRecording implements Closeable {
  private final LocalFile file;
  private final ZipFile zip;

  /** Reads the start of a part. */
  @FunctionalInterface
  public interface Reading {
    void from(InputStream in) throws IOException;
  }

  public ZippedRecording(InputFile input) throws IOException {
    file = LocalFile.of(input);
    try {
      zip = new ZipFile(file.path().toFile(), StandardCharsets.ISO_8859_1);
    } catch (IOException e) {
      file.close();
      throw e;
    }
  }

  public static boolean isZip(byte[] start) {
    return Bytes.latin(start).startsWith("PK\3\4");
  }

  public Path path() {
    return file.path();
  }

  /** The parts, if the sizes that they claim are possible. */
  public List<ZipEntry> parts() throws IOException {
    Limits.require(zip.size(), VariableTree.MOST, "parts");
    List<ZipEntry> parts = List.copyOf(Collections.list(zip.entries()));
    long room = file.path().toFile().length();
    for (ZipEntry part : parts) {
      room -= part.getCompressedSize();
      if (room < 0 || part.getSize() / Limits.EXPANSION > part.getCompressedSize()) {
        throw new ZipException("it claims more data than it can hold");
      }
    }
    return parts;
  }

  public InputStream open(ZipEntry part) throws IOException {
    return zip.getInputStream(part);
  }

  /** Reads a part, and then holds all of it to its size and checksum, as ZipFile does not. */
  public void read(ZipEntry part, Reading reading) throws IOException {
    try (CheckedInputStream in = new CheckedInputStream(open(part), new CRC32())) {
      reading.from(in);
      byte[] buffer = new byte[1 << 14];
      long rest = 0;
      for (int count = 0; count >= 0 && rest <= part.getSize(); count = in.read(buffer)) {
        rest += count;
      }
      if (rest > part.getSize() || in.getChecksum().getValue() != part.getCrc()) {
        throw new ZipException("the size or checksum of " + part.getName() + " is wrong");
      }
    }
  }

  @Override
  public void close() throws IOException {
    try (file) {
      zip.close();
    }
  }
}
