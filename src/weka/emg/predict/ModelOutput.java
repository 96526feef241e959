package weka.emg.predict;

import emg.EmgException;
import emg.io.WholeFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** The file that a command saves a model in. */
final class ModelOutput {
  /** How Java's serialisation starts. */
  private static final byte[] SERIALISED = {(byte) 0xAC, (byte) 0xED};

  private ModelOutput() {}

  /** Fails before the training if the file cannot be written, or holds anything but a model. */
  static void require(Path file) throws IOException {
    Path folder = file.toAbsolutePath().resolveSibling("");
    if (Files.isDirectory(file)) {
      throw new EmgException("-out " + file + " is a folder. Name a file, as in -out hand.model.");
    } else if (!Files.isDirectory(folder)) {
      throw WholeFile.failure(file.toString(), new NoSuchFileException(folder.toString()));
    } else if (Files.isRegularFile(file) && Files.size(file) > 0 && !isModel(file)) {
      throw new EmgException(
          "-out " + file + " exists and is no model, so it is left as it is. Name another file.");
    }
  }

  private static boolean isModel(Path file) throws IOException {
    String name = file.toString().toLowerCase(Locale.ROOT);
    try (InputStream stored = Files.newInputStream(file);
        InputStream in = name.endsWith(".gz") ? new GZIPInputStream(stored) : stored) {
      return Arrays.equals(in.readNBytes(SERIALISED.length), SERIALISED)
          && !name.matches(".*\\.(bsi|exp)(\\.gz)?");
    } catch (ZipException e) {
      return false;
    }
  }
}
