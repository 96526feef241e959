package emg.io;

import emg.EmgException;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.zip.UnicodePathExtraField;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/**
 * An open zip, whose files are read as streams and never unpacked to the paths that it names. Each
 * is held to the size and checksum that the zip claims for it.
 *
 * <p>Weka's installers bundle an old commons-compress, which wins over ours, so this uses only what
 * that has too.
 */
public final class ZipArchive implements Closeable {
  private static final Charset DOS_NAMES = Charset.forName("IBM437");
  private static final String UNPACK =
      " Unpack it with the program that made it, and open the folder.";

  private final ZipFile zip;
  private final Map<Part, ZipArchiveEntry> entries = new LinkedHashMap<>();

  /** A file in the zip, under a path with forward slashes. */
  public record Part(String name, long size, long checksum) {}

  private ZipArchive(ZipFile zip) {
    this.zip = zip;
  }

  /** Whether a file's first bytes are those of a zip, even an empty one. */
  public static boolean isZip(byte[] start) {
    return start.length >= 4 && start[0] == 'P' && start[1] == 'K' && start[2] < 8 && start[3] < 9;
  }

  /** Opens a zip whose claims are possible and within the limits. */
  public static ZipArchive open(Path file) throws IOException {
    long size = Files.size(file);
    ZipArchive archive = new ZipArchive(directory(file));
    try {
      archive.list(size);
      return archive;
    } catch (IOException | RuntimeException e) {
      archive.close();
      throw e;
    }
  }

  public List<Part> parts() {
    return List.copyOf(entries.keySet());
  }

  /** The checksum is verified as the last byte is read. */
  public InputStream open(Part part) throws IOException {
    Limits.require(part.size, Limits.UNPACKED_FILE_BYTES, "unpacked bytes");
    if (!entries.containsKey(part)) {
      throw new ZipException("it is no longer in the zip");
    }
    return new Verified(zip.getInputStream(entries.get(part)), part);
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }

  @SuppressWarnings("deprecation")
  private static ZipFile directory(Path file) throws IOException {
    try {
      return new ZipFile(file.toFile(), StandardCharsets.UTF_8.name());
    } catch (AccessDeniedException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw new ZipException("its list of files is missing or broken");
    }
  }

  private void list(long bytes) throws IOException {
    List<ZipArchiveEntry> all = Collections.list(zip.getEntries());
    Limits.require(all.size(), Limits.FILES, "files in a zip");
    Set<String> names = new HashSet<>();
    long room = bytes;
    for (ZipArchiveEntry entry : all) {
      room -= entry.getCompressedSize();
      String name = Normalizer.normalize(nameOf(entry).replace('\\', '/'), Normalizer.Form.NFC);
      if (entry.getGeneralPurposeBit().usesEncryption()) {
        throw new EmgException("this zip is protected by a password." + UNPACK);
      } else if (!zip.canReadEntryData(entry)) {
        throw new EmgException(
            "this zip is packed with a method that cannot be unpacked here." + UNPACK);
      } else if (room < 0 || entry.getSize() / Limits.EXPANSION > entry.getCompressedSize()) {
        throw new ZipException("it claims more data than it can hold");
      } else if (name.endsWith("/")) {
        continue;
      } else if (!names.add(name)) {
        throw new ZipException("it holds " + name + " twice");
      }
      entries.put(new Part(name, entry.getSize(), entry.getCrc()), entry);
    }
  }

  /** The format says that a name from DOS or Windows is in code page 437, unless it is marked. */
  private static String nameOf(ZipArchiveEntry entry) {
    boolean isUnicode =
        entry.getPlatform() != ZipArchiveEntry.PLATFORM_FAT
            || entry.getGeneralPurposeBit().usesUTF8ForNames()
            || entry.getExtraField(UnicodePathExtraField.UPATH_ID) != null;
    return isUnicode ? entry.getName() : new String(entry.getRawName(), DOS_NAMES);
  }

  private static final class Verified extends CheckedInputStream {
    private final Part part;
    private long count;

    Verified(InputStream content, Part part) {
      super(content, new CRC32());
      this.part = part;
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      int read = super.read(bytes, offset, length);
      count += Math.max(0, read);
      boolean isOver = read < 0 || count >= part.size;
      if (isOver && (count != part.size || getChecksum().getValue() != part.checksum)) {
        throw new ZipException(
            "the size or checksum of " + part.name + " is not what the zip claims");
      }
      return read;
    }

    @Override
    public long skip(long bytes) throws IOException {
      return Math.max(0, read(new byte[(int) Math.min(bytes, 1 << 16)]));
    }
  }
}
