package weka.emg.study;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import emg.Digests;
import emg.EmgException;
import emg.Warnings;
import emg.io.WholeFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import weka.emg.grid.Journal;
import weka.emg.study.report.Report;

/**
 * The folder of a study's results. A file there is replaced only if the same run wrote it and
 * nobody has changed it since. Any other file in the way is renamed, with a warning.
 *
 * <p>A hidden ledger tells them apart: its first line identifies the run, and each further one has
 * a file's digest and name.
 */
final class ResultFolder {
  static final String LEDGER = ".emg-study";
  static final String JOURNAL = "finished.jsonl";

  /** The folder of the report's figures and tables. Another run's is moved aside whole. */
  static final String EXTRAS = Report.FILES;

  private final Path folder;
  private final String run;
  private final Map<String, String> digests = new LinkedHashMap<>();

  private ResultFolder(Path folder, String run) {
    this.folder = folder;
    this.run = run;
  }

  /**
   * Makes the folder, and clears the way for a run.
   *
   * @param run a digest of everything that decides the results
   * @param names the files that the run writes
   * @param derived files that its flow writes later, which are stale if the flow was another
   */
  static ResultFolder open(Path folder, String run, List<String> names, List<String> derived) {
    ResultFolder results = new ResultFolder(folder, run);
    try {
      Files.createDirectories(folder);
      List<String> inTheWay = new ArrayList<>();
      boolean isRerun = results.readLedger();
      for (String name : names) {
        if (!results.isOwn(name)) {
          inTheWay.add(name);
        }
      }
      if (!isRerun) {
        inTheWay.addAll(derived);
      }
      if (!isRerun || !results.hasExtras()) {
        inTheWay.add(EXTRAS);
      }
      if (!Journal.isOne(results.path(JOURNAL))) {
        inTheWay.add(JOURNAL);
      }
      if (Files.isSymbolicLink(results.path(LEDGER))) {
        inTheWay.add(LEDGER);
      }
      results.moveAside(inTheWay);
    } catch (IOException e) {
      throw new EmgException(
          folder + " is not a folder that can be written (" + e + "). Choose another.");
    }
    return results;
  }

  Path path(String name) {
    return folder.resolve(name);
  }

  void write(String name, byte[] content) throws IOException {
    write(name, () -> WholeFile.write(path(name), content));
  }

  /** Has a file written. A run can take hours, so the way is cleared once more. */
  void write(String name, Runnable writer) throws IOException {
    replace(name, writer);
    writeLedger();
  }

  /**
   * Writes the texts in {@link #EXTRAS}, and removes those of its own that are no longer among
   * them.
   */
  void writeExtras(Map<String, String> texts) throws IOException {
    if (!hasExtras()) {
      moveAside(List.of(EXTRAS));
      Files.createDirectories(path(EXTRAS));
    }
    for (String name : List.copyOf(digests.keySet())) {
      if (name.matches(EXTRAS + "/[\\w.-]+") && !texts.containsKey(name) && isOwn(name)) {
        Files.delete(path(name));
        digests.remove(name);
      }
    }
    try {
      for (Map.Entry<String, String> text : texts.entrySet()) {
        replace(text.getKey(), () -> WholeFile.write(path(text.getKey()), text.getValue()));
      }
    } finally {
      writeLedger();
    }
  }

  private boolean hasExtras() {
    return Files.isDirectory(path(EXTRAS), NOFOLLOW_LINKS);
  }

  private void replace(String name, Runnable writer) throws IOException {
    if (!isOwn(name)) {
      moveAside(List.of(name));
    }
    writer.run();
    digests.put(name, digest(path(name)));
  }

  private void writeLedger() {
    StringBuilder ledger = new StringBuilder(run).append('\n');
    digests.forEach((file, digest) -> ledger.append(digest).append(' ').append(file).append('\n'));
    WholeFile.write(path(LEDGER), ledger.toString());
  }

  /** Whether the folder's last run was this one. */
  private boolean readLedger() throws IOException {
    if (!Files.isRegularFile(path(LEDGER))) {
      return false;
    }
    List<String> lines = new String(Files.readAllBytes(path(LEDGER)), UTF_8).lines().toList();
    if (lines.isEmpty() || !lines.get(0).equals(run)) {
      return false;
    }
    lines.stream()
        .map(line -> line.split(" ", 2))
        .filter(fields -> fields.length == 2)
        .forEach(fields -> digests.put(fields[1], fields[0]));
    return true;
  }

  private boolean isOwn(String name) throws IOException {
    return digests.containsKey(name)
        && Files.isRegularFile(path(name), NOFOLLOW_LINKS)
        && digests.get(name).equals(digest(path(name)));
  }

  /** Files that are moved together get the same number. */
  private void moveAside(List<String> wanted) {
    List<String> names = wanted.stream().filter(this::exists).toList();
    int number = 1;
    while (isTaken(names, number)) {
      number++;
    }
    List<String> moved = new ArrayList<>();
    try {
      for (String name : names) {
        move(name, aside(name, number));
        moved.add(name + " is now " + aside(name, number));
      }
    } finally {
      if (!moved.isEmpty()) {
        Warnings.warn(
            "%s held files that are not this study's, or were changed since. They were moved aside:"
                + " %s.",
            folder, String.join(", ", moved));
      }
    }
  }

  private void move(String name, String other) {
    try {
      Files.move(path(name), path(other));
    } catch (IOException e) {
      throw new EmgException(
          "%s is in the way of the results and cannot be moved aside (%s). Close any program that"
              + " has it open, or choose another folder.",
          path(name), e);
    }
  }

  private boolean isTaken(List<String> names, int number) {
    return names.stream().anyMatch(name -> exists(aside(name, number)));
  }

  private boolean exists(String name) {
    return Files.exists(path(name), NOFOLLOW_LINKS);
  }

  private static String aside(String name, int number) {
    int dot = name.contains(".") ? name.lastIndexOf('.') : name.length();
    return name.substring(0, dot) + ".earlier-" + number + name.substring(dot);
  }

  private static String digest(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file);
        DigestInputStream digesting = new DigestInputStream(in, Digests.start())) {
      digesting.transferTo(OutputStream.nullOutputStream());
      return HexFormat.of().formatHex(digesting.getMessageDigest().digest());
    }
  }
}
