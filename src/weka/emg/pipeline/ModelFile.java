package weka.emg.pipeline;

import emg.EmgException;
import emg.io.WholeFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipException;
import weka.classifiers.Classifier;
import weka.core.Instances;
import weka.core.SerializationHelper;

/** A model's file, in Weka's format: the classifier, then a header. A name in .gz is compressed. */
public final class ModelFile {
  public static final String REMEDY =
      " Train a WindowedClassifier, and save it with -d or with 'Save model' in the Explorer.";

  /** How Java's serialisation starts. */
  private static final byte[] SERIALISED = {(byte) 0xAC, (byte) 0xED};

  private ModelFile() {}

  /**
   * Writes a file whole or not at all.
   *
   * @param header without signals; null for none
   */
  public static void write(Path file, Classifier model, Instances header) {
    Object[] parts = header == null ? new Object[] {model} : new Object[] {model, header};
    WholeFile.write(
        file,
        out ->
            SerializationHelper.writeAll(
                isCompressed(file) ? new GZIPOutputStream(out) : out, parts));
  }

  /** The first object of a file, which may be anything. */
  public static Object read(Path file) {
    if (!Files.isRegularFile(file)) {
      throw new EmgException(file + ": there is no such file." + REMEDY);
    }
    try (InputStream stored = Files.newInputStream(file)) {
      return SerializationHelper.read(isCompressed(file) ? new GZIPInputStream(stored) : stored);
    } catch (ClassNotFoundException e) {
      throw new EmgException(
          "%s: the model needs a class that is missing (%s). Install its package.",
          file, e.getMessage());
    } catch (Exception e) {
      throw new EmgException(file + ": it is not a whole Weka model (" + e + ")." + REMEDY);
    }
  }

  /**
   * Fails, before any training, if a file cannot be written or holds anything but a model.
   *
   * @param option the one that names it
   */
  public static void requireWritable(String option, Path file) throws IOException {
    Path folder = file.toAbsolutePath().resolveSibling("");
    if (Files.isDirectory(file)) {
      throw new EmgException(
          "%s %s is a folder. Name a file, as in %1$s hand.model.", option, file);
    } else if (!Files.isDirectory(folder)) {
      throw WholeFile.failure(file.toString(), new NoSuchFileException(folder.toString()));
    } else if (Files.isRegularFile(file) && Files.size(file) > 0 && !isModel(file)) {
      throw new EmgException(
          "%s %s exists and is no model, so it is left as it is. Name another file.", option, file);
    }
  }

  private static boolean isModel(Path file) throws IOException {
    try (InputStream stored = Files.newInputStream(file);
        InputStream in = isCompressed(file) ? new GZIPInputStream(stored) : stored) {
      return Arrays.equals(in.readNBytes(SERIALISED.length), SERIALISED)
          && !file.toString().matches("(?i).*\\.(bsi|exp)(\\.gz)?");
    } catch (ZipException e) {
      return false;
    }
  }

  private static boolean isCompressed(Path file) {
    return file.toString().endsWith(".gz");
  }
}
