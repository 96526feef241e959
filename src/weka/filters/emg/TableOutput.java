package weka.filters.emg;

import emg.EmgException;
import emg.io.WholeFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import weka.core.converters.ReadFiles;
import weka.emg.ArffPrinter;

/**
 * Where a filter's command sends a table.
 *
 * @param option the one that names the file
 * @param file empty for the standard output
 */
record TableOutput(String option, String file, PrintStream standard) {
  private static final int LONGEST_START = 1 << 16;

  boolean isFile() {
    return !file.isEmpty();
  }

  /** Refuses a file that is read, or that holds anything but a table, as a recording does. */
  void requireFree(ReadFiles read) throws IOException {
    if (isFile()) {
      Path path = Path.of(file);
      read.requireApart(option, path);
      if (Files.isRegularFile(path) && !isTable(path.toRealPath())) {
        throw new EmgException(
            "%s %s exists and is no ARFF table, so it is left as it is. Name another file.",
            option, file);
      }
    }
  }

  void requireApart(TableOutput other) throws IOException {
    if (isFile() && other.isFile()) {
      Path path = ReadFiles.real(Path.of(file));
      if (path.equals(ReadFiles.real(Path.of(other.file)))
          && (Files.isRegularFile(path) || !Files.exists(path))) {
        throw new EmgException(
            "%s and %s both name %s. Name two files.", other.option, option, file);
      }
    }
  }

  /**
   * Writes a table.
   *
   * @param next what must succeed too, before the file takes the place of an old one
   */
  void write(ArffPrinter table, Runnable next) {
    if (!isFile()) {
      table.print(standard);
      next.run();
      return;
    }
    WholeFile.write(
        Path.of(file),
        out -> {
          try (OutputStream sink = file.endsWith(".arff.gz") ? new GZIPOutputStream(out) : out) {
            table.print(sink);
          }
          next.run();
        });
  }

  private static boolean isTable(Path path) throws IOException {
    if (path.toString().matches("(?i).*\\.arff(\\.gz)?")) {
      return true;
    }
    try (InputStream in = Files.newInputStream(path)) {
      return new String(in.readNBytes(LONGEST_START), StandardCharsets.ISO_8859_1)
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("%"))
          .limit(1)
          .allMatch(line -> line.matches("(?i)\\s*@relation\\s.*"));
    }
  }
}
