package weka.emg.grid;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import emg.Digests;
import emg.EmgException;
import emg.Text;
import emg.Warnings;
import emg.io.WholeFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import weka.emg.Installation;

/**
 * The outcomes of finished tasks, a line of JSON each, from which an interrupted run resumes. A
 * task is filed under a digest of its settings, the data and the program, so an outcome is reused
 * only where it would come out the same.
 */
public final class Journal {
  private static final Gson JSON = new Gson();
  private static final Pattern START =
      Pattern.compile("\\{\"key\":\"\\p{XDigit}{64}\",\"outcome\":");
  private static final int START_BYTES = 100;

  private record Line(String key, Outcome outcome) {}

  private final Path file;
  private final String context;
  private final Map<String, Outcome> outcomes = new HashMap<>();

  private Journal(Path file, String context) {
    this.file = file;
    this.context = context;
  }

  /** A journal that forgets. */
  public static Journal none() {
    return new Journal(null, "");
  }

  /**
   * Reads a journal, or starts one. Lines that were cut short are reported and removed.
   *
   * @param fingerprint identifies the data
   */
  public static Journal open(Path file, String fingerprint) {
    Journal journal = new Journal(file, fingerprint + Installation.fingerprint());
    try {
      String text = Files.exists(file) ? new String(Files.readAllBytes(file), UTF_8) : "";
      List<String> lines = text.lines().filter(line -> !line.isBlank()).toList();
      List<String> whole = lines.stream().filter(journal::read).toList();
      if (whole.size() < lines.size()) {
        Warnings.warn(
            "%s had %s cut short. That work is done again.",
            file, Text.count(lines.size() - whole.size(), "line"));
      }
      if (whole.size() < lines.size() || !text.isEmpty() && !text.endsWith("\n")) {
        WholeFile.write(file, whole.stream().map(line -> line + "\n").collect(joining()));
      }
    } catch (IOException e) {
      throw new EmgException(file + " cannot be read (" + e + "). Choose another folder.");
    }
    return journal;
  }

  /** Whether a file is a journal, however soon it was cut short, and not someone else's file. */
  public static boolean isOne(Path file) throws IOException {
    if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      Matcher start = START.matcher(new String(in.readNBytes(START_BYTES), UTF_8));
      return start.lookingAt() || start.hitEnd();
    }
  }

  /**
   * Also takes the whole lines of another journal, which is only read, and may still be growing.
   */
  public void include(Path other) throws IOException {
    if (isOne(other)) {
      new String(Files.readAllBytes(other), UTF_8).lines().forEach(this::read);
    }
  }

  /** Tasks with one key have one outcome. */
  String key(String subject, String cellSettings) {
    return Digests.of(context + "\n" + subject + "\n" + cellSettings);
  }

  /** The outcome that an earlier run left, or null. */
  Outcome earlier(String key) {
    return outcomes.get(key);
  }

  /** Notes an outcome. A failure is not noted, so that the next run tries again. */
  void note(String key, Outcome outcome) {
    if (file == null || outcome.isFailure()) {
      return;
    }
    byte[] line = (JSON.toJson(new Line(key, outcome)) + "\n").getBytes(UTF_8);
    // Unlike a channel, this file is not closed when the run is stopped by an interrupt.
    try (RandomAccessFile out = new RandomAccessFile(file.toFile(), "rw")) {
      long whole = out.length();
      out.seek(whole);
      try {
        out.write(line);
      } catch (IOException e) {
        out.setLength(whole);
        throw e;
      }
    } catch (IOException e) {
      throw WholeFile.failure(file.toString(), e);
    }
  }

  /** Whether the line is whole. */
  private boolean read(String text) {
    try {
      Line line = JSON.fromJson(text, Line.class);
      if (line == null || line.key == null || line.outcome == null) {
        return false;
      }
      outcomes.put(line.key, line.outcome);
      return true;
    } catch (JsonParseException e) {
      return false;
    }
  }
}
