package emg.read.source;

import emg.EmgException;
import emg.io.Limits;
import emg.read.InputFile;
import emg.read.Names;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** A zip, whose files are read as streams and never unpacked to the paths that it names. */
final class ZipFolder {
  private static final Charset OLD_NAMES = Charset.forName("IBM437");
  private static final int UNICODE_PATH = 0x7075;

  private final DiskFile zip;
  private final Map<String, InputFile> members = new LinkedHashMap<>();
  private final Map<String, InputFile> inAnyCase = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private Charset names = StandardCharsets.UTF_8;
  private ZipFile shared;
  private int users;

  private ZipFolder(DiskFile zip) {
    this.zip = zip;
  }

  static boolean isZip(byte[] start) {
    return start.length >= 4 && start[0] == 'P' && start[1] == 'K' && start[2] < 8 && start[3] < 9;
  }

  static ZipFolder of(DiskFile zip) throws IOException {
    ZipFolder archive = new ZipFolder(zip);
    try {
      archive.list();
    } catch (ZipException | IllegalArgumentException notUtf8) {
      refuseUnsupported(notUtf8.getMessage());
      archive.names = OLD_NAMES;
      try {
        archive.list();
      } catch (ZipException e) {
        refuseUnsupported(e.getMessage());
        throw e;
      }
    }
    return archive;
  }

  List<InputFile> members() {
    return List.copyOf(members.values());
  }

  /** Opens the zip, or shares it if it is open, so that its directory is not read for each file. */
  synchronized ZipFile acquire() throws IOException {
    if (users == 0) {
      shared = new ZipFile(zip.location().toFile(), names);
    }
    users++;
    return shared;
  }

  synchronized void release() throws IOException {
    if (--users == 0) {
      shared.close();
    }
  }

  /** The JDK tells these apart from damage only in its message. */
  private static void refuseUnsupported(String message) {
    String remedy = " Unpack it with the program that made it, and open the folder.";
    Matcher method = Pattern.compile("compression method(?:: (\\d+))?").matcher("" + message);
    if (method.find()) {
      String name =
          "9".equals(method.group(1))
              ? "Deflate64, which Windows uses for large zips"
              : "another method than Deflate";
      throw new EmgException(
          "this zip is packed with " + name + ", and Java cannot unpack that." + remedy);
    } else if (("" + message).contains("encrypted")) {
      throw new EmgException("this zip is protected by a password." + remedy);
    }
  }

  /** The name in Info-ZIP's Unicode Path field, if that is of this name; else the name. */
  private String nameOf(ZipEntry entry) {
    ByteBuffer extra = ByteBuffer.wrap(Objects.requireNonNullElse(entry.getExtra(), new byte[0]));
    extra.order(ByteOrder.LITTLE_ENDIAN);
    while (extra.remaining() >= 4) {
      int id = extra.getChar();
      int size = Math.min(extra.getChar(), extra.remaining());
      int start = extra.position();
      if (id == UNICODE_PATH && size > 5) {
        CRC32 stored = new CRC32();
        stored.update(entry.getName().getBytes(names));
        if (extra.getInt(start + 1) == (int) stored.getValue()) {
          return new String(extra.array(), start + 5, size - 5, StandardCharsets.UTF_8);
        }
      }
      extra.position(start + size);
    }
    return entry.getName();
  }

  private void list() throws IOException {
    members.clear();
    inAnyCase.clear();
    try (ZipFile file = new ZipFile(zip.location().toFile(), names)) {
      Limits.require(file.size(), Limits.FILES, "files in a zip");
      String folder = InputFile.withoutExtension(zip.path()) + "/";
      long packed = 0;
      for (ZipEntry entry : Collections.list(file.entries())) {
        packed += entry.getCompressedSize();
        if (packed > zip.size() || entry.getSize() / Limits.EXPANSION > entry.getCompressedSize()) {
          throw new ZipException("it claims more data than it can hold");
        }
        String path = folder + Names.composed(nameOf(entry).replace('\\', '/'));
        if (!path.endsWith("/") && members.put(path, new Member(entry, path)) != null) {
          throw new ZipException("it holds " + entry.getName() + " twice");
        } else if (!path.endsWith("/")) {
          inAnyCase.putIfAbsent(path, members.get(path));
        }
      }
    }
  }

  private final class Member implements InputFile {
    private final ZipEntry entry;
    private final String path;

    Member(ZipEntry entry, String path) {
      this.entry = entry;
      this.path = path;
    }

    @Override
    public String name() {
      return zip.name() + "/" + nameOf(entry);
    }

    @Override
    public String path() {
      return path;
    }

    @Override
    public long size() {
      return entry.getSize();
    }

    @Override
    public InputStream open() throws IOException {
      Limits.require(size(), Limits.UNPACKED_FILE_BYTES, "unpacked bytes");
      ZipFile file = acquire();
      try {
        InputStream content = file.getInputStream(entry);
        if (content == null) {
          throw new ZipException("it is no longer in the zip");
        }
        return new Verified(content, entry);
      } catch (IOException e) {
        release();
        throw e;
      }
    }

    @Override
    public long checksum() {
      return entry.getCrc();
    }

    @Override
    public Optional<InputFile> sibling(String fileName) {
      String wanted = path.substring(0, path.lastIndexOf('/') + 1);
      for (String step : fileName.split("/")) {
        if (step.equals("..")) {
          wanted = wanted.replaceFirst("[^/]*/$", "");
        } else if (!step.equals(".")) {
          wanted += step + "/";
        }
      }
      String found = wanted.replaceFirst("/$", "");
      return Optional.ofNullable(members.getOrDefault(found, inAnyCase.get(found)));
    }

    @Override
    public Optional<Path> file() {
      return Optional.empty();
    }
  }

  /** Holds a file to the size and checksum that the zip claims for it, as ZipFile does not. */
  private final class Verified extends CheckedInputStream {
    private final ZipEntry entry;
    private long count;
    private boolean closed;

    Verified(InputStream content, ZipEntry entry) {
      super(content, new CRC32());
      this.entry = entry;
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
      boolean isOver = read < 0 || count >= entry.getSize();
      if (isOver && (count != entry.getSize() || getChecksum().getValue() != entry.getCrc())) {
        throw new ZipException("its size or checksum is not what the zip claims");
      }
      return read;
    }

    @Override
    public long skip(long bytes) throws IOException {
      return Math.max(0, read(new byte[(int) Math.min(bytes, 1 << 16)]));
    }

    @Override
    public void close() throws IOException {
      if (!closed) {
        closed = true;
        super.close();
        release();
      }
    }
  }
}
