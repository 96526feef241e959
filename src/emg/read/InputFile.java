package emg.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

/** A file to read, on disk or inside a zip. */
public interface InputFile {
  int START_BYTES = 512;

  /** What messages call it. */
  String name();

  /** Its whole path, with forward slashes. A zip counts as a folder, without its extension. */
  String path();

  /** Its length in bytes. */
  long size();

  InputStream open() throws IOException;

  /** The CRC-32 of its content. */
  long checksum() throws IOException;

  /** The file of that name, in any letter case, in the same folder. */
  Optional<InputFile> sibling(String fileName) throws IOException;

  /** Where it is on disk, unless it is inside a zip. */
  Optional<Path> file();

  /** Its first bytes, by which its format is recognised. */
  default byte[] start() throws IOException {
    try (InputStream in = open()) {
      return in.readNBytes(START_BYTES);
    }
  }

  default String fileName() {
    return path().substring(path().lastIndexOf('/') + 1);
  }

  /** The file name without its extension. */
  default String stem() {
    return withoutExtension(fileName());
  }

  /** In lower case and without the dot; empty if there is none. */
  default String extension() {
    return fileName().substring(stem().length()).replace(".", "").toLowerCase(Locale.ROOT);
  }

  static String withoutExtension(String path) {
    int dot = path.lastIndexOf('.');
    return dot > path.lastIndexOf('/') + 1 ? path.substring(0, dot) : path;
  }
}
