package emg.read;

import emg.Warnings;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;

/**
 * A file to read, on disk or inside a zip.
 *
 * @param name what messages call it
 * @param path its whole path, with forward slashes; a zip counts as a folder, without its extension
 * @param file where it is on disk, unless it is inside a zip
 */
public record InputFile(
    String name,
    String path,
    long size,
    Optional<Path> file,
    Warnings.Work<InputStream, IOException> bytes,
    Warnings.Work<Long, IOException> crc,
    Folder folder) {
  public static final int START_BYTES = 512;

  /** Finds a file by its path from a folder, in any letter case. */
  @FunctionalInterface
  public interface Folder {
    Optional<InputFile> find(String path) throws IOException;
  }

  public static InputFile of(Path file) throws IOException {
    String path =
        Names.composed(
            file.toAbsolutePath().normalize().toString().replace(File.separatorChar, '/'));
    return new InputFile(
        file.toString(),
        path,
        Files.size(file),
        Optional.of(file),
        () -> Files.newInputStream(file),
        () -> FileUtils.checksumCRC32(file.toFile()),
        other -> beside(file, other));
  }

  public InputStream open() throws IOException {
    return bytes.run();
  }

  /** The same file, whose streams are wrapped. */
  public InputFile through(UnaryOperator<InputStream> wrapper) {
    return new InputFile(name, path, size, file, () -> wrapper.apply(open()), crc, folder);
  }

  public Optional<InputFile> sibling(String fileName) throws IOException {
    return folder.find(fileName);
  }

  /** Its first bytes, by which its format is recognised. */
  public byte[] start() throws IOException {
    try (InputStream in = open()) {
      return in.readNBytes(START_BYTES);
    }
  }

  public String fileName() {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  /** The file name without its extension. */
  public String stem() {
    return withoutExtension(fileName());
  }

  /** The extension in lower case and without the dot; empty if there is none. */
  public String extension() {
    return fileName().substring(stem().length()).replace(".", "").toLowerCase(Locale.ROOT);
  }

  public static String withoutExtension(String path) {
    int dot = path.lastIndexOf('.');
    return dot > path.lastIndexOf('/') + 1 ? path.substring(0, dot) : path;
  }

  private static Optional<InputFile> beside(Path location, String path) throws IOException {
    Path wanted;
    try {
      wanted = location.toAbsolutePath().resolveSibling(path).normalize();
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
    if (Files.isRegularFile(wanted)) {
      return Optional.of(of(wanted));
    } else if (!Files.isDirectory(wanted.resolveSibling(""))) {
      return Optional.empty();
    }
    String fileName = wanted.toFile().getName();
    try (Stream<Path> files = Files.list(wanted.resolveSibling(""))) {
      Optional<Path> found =
          files
              .filter(file -> Names.composed(file.toFile().getName()).equalsIgnoreCase(fileName))
              .filter(Files::isRegularFile)
              .min(Comparator.naturalOrder());
      return found.isEmpty() ? Optional.empty() : Optional.of(of(found.get()));
    }
  }
}
