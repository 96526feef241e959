package weka.emg.study.file;

import emg.EmgException;
import emg.io.TextEncoding;
import emg.io.TextLines;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The lines of a study file. Changing one leaves the others as they were typed. */
public record StudyText(List<String> lines) {
  public static final String EXTENSION = ".study";

  private static final Pattern SETTING =
      Pattern.compile("\\s*(#\\s*)?([A-Za-z]+)(?:\\s+([^=]*?))?\\s*=\\s*(.*?)\\s*");

  /**
   * A line of the form {@code key name = value}.
   *
   * @param number counted from 1
   * @param name empty if it has none
   * @param active false if a # makes it a comment
   */
  public record Entry(int number, String key, String name, String value, boolean active) {}

  public StudyText {
    lines = List.copyOf(lines);
  }

  public static StudyText of(String text) {
    return new StudyText(text.lines().toList());
  }

  /** Reads a file in UTF-8, or in the encoding that its byte-order mark gives. */
  public static StudyText read(Path file) {
    if (!Files.isRegularFile(file)) {
      throw new EmgException(
          file
              + ": there is no such study file. Check the path, and that the name has no .txt at"
              + " its end.");
    }
    List<String> lines = new ArrayList<>();
    try (TextLines in = new TextLines(Files.newInputStream(file), TextEncoding.UNICODE)) {
      while (in.next()) {
        lines.add(in.text());
      }
    } catch (IOException e) {
      throw new EmgException(file + " cannot be read (" + e + "). Check its permissions.");
    } catch (EmgException e) {
      throw e.inFile(file.toString());
    }
    return new StudyText(lines);
  }

  /** The line of a number as an entry, if it has that form. */
  public Optional<Entry> entry(int number) {
    Matcher setting = SETTING.matcher(lines.get(number - 1));
    if (!setting.matches()) {
      return Optional.empty();
    }
    return Optional.of(
        new Entry(
            number,
            setting.group(2).toLowerCase(Locale.ROOT),
            Objects.requireNonNullElse(setting.group(3), "").replaceAll("\\s+", " "),
            setting.group(4),
            setting.group(1) == null));
  }

  /** The entries of a key, those in comments too. */
  public List<Entry> entries(String key) {
    return IntStream.rangeClosed(1, lines.size())
        .mapToObj(this::entry)
        .flatMap(Optional::stream)
        .filter(entry -> entry.key.equals(key))
        .toList();
  }

  public List<Entry> active(String key) {
    return entries(key).stream().filter(Entry::active).toList();
  }

  /** The value of a key that has no name; empty if it is not given. */
  public String value(String key) {
    return active(key).stream().findFirst().map(Entry::value).orElse("");
  }

  /** With a key that has no name set to a value. An empty value removes its line. */
  public StudyText with(String key, String value) {
    Optional<Entry> old = active(key).stream().findFirst();
    if (value.isEmpty()) {
      return old.map(this::without).orElse(this);
    }
    return old.map(entry -> with(entry, value, true)).orElseGet(() -> plus(key, "", value));
  }

  public StudyText with(Entry entry, String value, boolean active) {
    List<String> changed = new ArrayList<>(lines);
    changed.set(entry.number - 1, (active ? "" : "# ") + line(entry.key, entry.name, value));
    return new StudyText(changed);
  }

  public StudyText without(Entry entry) {
    List<String> changed = new ArrayList<>(lines);
    changed.remove(entry.number - 1);
    return new StudyText(changed);
  }

  /** With a new line after the last of its key, or else of the keys that usually precede it. */
  public StudyText plus(String key, String name, String value) {
    int after =
        StudyFile.KEYS.subList(0, StudyFile.KEYS.indexOf(key) + 1).stream()
            .flatMap(earlier -> entries(earlier).stream())
            .mapToInt(Entry::number)
            .max()
            .orElse(0);
    List<String> changed = new ArrayList<>(lines);
    changed.add(after, line(key, name, value));
    return new StudyText(changed);
  }

  /** For saving in another place. Recordings beside or below that get a relative path. */
  public StudyText moved(Path from, Path to) {
    if (dataPath().isEmpty() || dataPath().contains("${")) {
      return this;
    }
    Path data = from.toAbsolutePath().resolveSibling(dataPath()).normalize();
    Path folder = to.toAbsolutePath().normalize().resolveSibling("");
    String path = (data.startsWith(folder) ? folder.relativize(data) : data).toString();
    return with("data", path.isEmpty() ? "." : path.replace(File.separatorChar, '/'));
  }

  /** Without the quotes that Windows puts round a copied path, and with slashes. */
  String dataPath() {
    return value("data").replaceFirst("^([\"'])(.*)\\1$", "$2").replace('\\', '/');
  }

  public static String line(String key, String name, String value) {
    return (key + (name.isEmpty() ? "" : " " + name) + " = " + value).strip();
  }

  @Override
  public String toString() {
    return lines.stream().map(line -> line + "\n").collect(Collectors.joining());
  }
}
