package emg.read.source;

import emg.EmgException;
import emg.Parallel;
import emg.Warnings;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.zip.ZipException;

/** Puts the file's name to the errors of reading it. */
final class FileErrors {
  private FileErrors() {}

  /** Runs work on a file, turning a failure into a message that names it. */
  static <T> T in(String name, Warnings.Work<T, IOException> work) {
    try {
      return work.run();
    } catch (EmgException e) {
      throw e.inFile(name);
    } catch (UncheckedIOException e) {
      throw explain(e.getCause()).inFile(name);
    } catch (IOException e) {
      throw explain(e).inFile(name);
    }
  }

  /**
   * As {@link #in}, for a file that may be stray.
   *
   * @param place its path below the source; empty if it is the source's only file
   */
  static <T> T in(String name, String place, Warnings.Work<T, IOException> work) {
    try {
      return in(name, work);
    } catch (EmgException e) {
      throw place.isEmpty() || !e.neededOption().isEmpty()
          ? e
          : e.withAdvice(
              "To pass over the file, use -exclude '" + Exclusions.naming(List.of(place)) + "'.");
    }
  }

  private static EmgException explain(IOException e) {
    Parallel.stopIfInterrupted();
    if (e instanceof NoSuchFileException) {
      return new EmgException("there is no such file or folder. Check the path.");
    } else if (e instanceof AccessDeniedException) {
      return new EmgException("access to " + e.getMessage() + " is denied. Check its permissions.");
    } else if (e instanceof EOFException) {
      return new EmgException("the file is cut short. Download or copy it again.");
    }
    String cause =
        e instanceof ZipException ? "the compressed data is damaged" : "it cannot be read";
    return new EmgException(cause + " (" + e.getMessage() + "). Download or copy it again.");
  }
}
