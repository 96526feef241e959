package emg.read.source;

import emg.read.InputFile;
import emg.read.Names;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/** A file on disk. */
record DiskFile(Path location, long size) implements InputFile {
  static DiskFile of(Path location) throws IOException {
    return new DiskFile(location, Files.size(location));
  }

  @Override
  public String name() {
    return location.toString();
  }

  @Override
  public String path() {
    String whole = location.toAbsolutePath().normalize().toString();
    return Names.composed(whole.replace(File.separatorChar, '/'));
  }

  @Override
  public InputStream open() throws IOException {
    return Files.newInputStream(location);
  }

  @Override
  public long checksum() throws IOException {
    CRC32 sum = new CRC32();
    byte[] buffer = new byte[1 << 16];
    try (InputStream in = open()) {
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        sum.update(buffer, 0, count);
      }
    }
    return sum.getValue();
  }

  @Override
  public Optional<InputFile> sibling(String path) throws IOException {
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

  @Override
  public Optional<Path> file() {
    return Optional.of(location);
  }
}
