package emg.read.source;

import emg.EmgException;
import emg.Parallel;
import emg.Text;
import emg.Warnings;
import emg.read.MissingRateException;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipException;

/** Puts the file's name to the errors and warnings of reading it. */
final class FileErrors {
  private static final int MOST_LISTED = 10;

  /** The files that gave each warning. */
  private final Map<String, Set<String>> warnings = new HashMap<>();

  /** Runs work on a file, turning a failure into a message that names it. */
  static <T> T in(String name, Warnings.Work<T, IOException> work) {
    try {
      return work.run();
    } catch (EmgException e) {
      throw isPlaced(e.getMessage()) ? new EmgException(locate(name, e.getMessage())) : e.in(name);
    } catch (UncheckedIOException e) {
      throw explain(e.getCause()).in(name);
    } catch (IOException e) {
      throw explain(e).in(name);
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
      if (place.isEmpty() || e instanceof MissingRateException) {
        throw e;
      }
      throw new EmgException(
          Text.format(
              "%s To pass over the file, use -exclude '%s'.",
              e.getMessage(), Exclusions.naming(List.of(place))));
    }
  }

  /** Also keeps the warnings for {@link #report}. */
  <T> T watch(String name, String place, Warnings.Work<T, IOException> work) {
    return in(name, place, () -> Warnings.redirect(text -> add(text, name), work));
  }

  /** Gives each warning once, however many files had it and whichever thread read them. */
  synchronized void report() {
    List<String> messages = new ArrayList<>();
    warnings.forEach((text, files) -> messages.add(locate(summary(files), text)));
    messages.stream().sorted(Text.NATURAL_ORDER).forEach(Warnings::warn);
  }

  /** "a.csv", or "a.csv and 2 other files". */
  private static String summary(Collection<String> files) {
    String others = files.size() > 1 ? " and " + Text.count(files.size() - 1, "other file") : "";
    return Collections.min(files, Text.NATURAL_ORDER) + others;
  }

  /** The first few names, and how to see the others. */
  static String list(List<String> files) {
    int shown = Math.min(files.size(), MOST_LISTED);
    String names = String.join(", ", files.subList(0, shown));
    return shown == files.size()
        ? names
        : Text.format("%s and %,d more (-describe names them)", names, files.size() - shown);
  }

  private synchronized void add(String text, String file) {
    warnings.computeIfAbsent(text, key -> new HashSet<>()).add(file);
  }

  private static boolean isPlaced(String message) {
    return message.matches("(?s)(line|sample) \\d+: .*");
  }

  private static String locate(String name, String message) {
    return name + (isPlaced(message) ? ", " : ": ") + message;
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
