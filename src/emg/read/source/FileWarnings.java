package emg.read.source;

import emg.Text;
import emg.Warnings;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Gathers the warnings of reading several files, to give each once with the files' names. */
final class FileWarnings {
  /** The files that gave each warning. */
  private final Map<String, Set<String>> warnings = new HashMap<>();

  /** Runs work on a file as {@link FileErrors#in} does, and keeps its warnings. */
  <T> T watch(String name, String place, Warnings.Work<T, IOException> work) {
    return FileErrors.in(name, place, () -> Warnings.redirect(text -> add(text, name), work));
  }

  /** Gives each warning once, however many files had it and whichever thread read them. */
  synchronized void report() {
    List<String> messages = new ArrayList<>();
    warnings.forEach((text, files) -> messages.add(summary(files) + ": " + text));
    messages.stream().sorted(Text.NATURAL_ORDER).forEach(Warnings::warn);
  }

  /** "a.csv", or "a.csv and 2 other files". */
  private static String summary(Collection<String> files) {
    String others = files.size() > 1 ? " and " + Text.count(files.size() - 1, "other file") : "";
    return Collections.min(files, Text.NATURAL_ORDER) + others;
  }

  private synchronized void add(String text, String file) {
    warnings.computeIfAbsent(text, key -> new HashSet<>()).add(file);
  }
}
