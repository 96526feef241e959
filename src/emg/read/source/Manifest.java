package emg.read.source;

import emg.EmgException;
import emg.Text;
import emg.io.TextLines;
import emg.io.WholeFile;
import emg.read.InputFile;
import emg.read.ReadOptions;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A text file of {@code key = value} lines that names recordings and the options to read them with.
 *
 * @param path as written: relative to the manifest, or absolute
 * @param options by their names, without the dash
 */
public record Manifest(String path, Map<String, String> options) {
  public static final String EXTENSION = ".emg";

  private static final Pattern SETTING = Pattern.compile("-?([A-Za-z-]+)\\s*(?:=\\s*(.*))?");
  private static final int SMALLEST_RECORDING = 512;
  private static final int LONGEST_START = 1 << 16;
  private static final String PATH = "path";

  /** Whether a file is named as a manifest is, and is not a device's recording named likewise. */
  public static boolean isManifest(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(EXTENSION)
        && Files.isRegularFile(file)
        && FileErrors.in(
            file.toString(),
            () ->
                Files.size(file) < SMALLEST_RECORDING
                    || hasPath(DiskFile.of(file))
                    || isText(file) && Decoders.of(DiskFile.of(file), ReadOptions.NONE).isEmpty());
  }

  public static Manifest read(Path file) {
    return FileErrors.in(file.toString(), () -> parse(file));
  }

  /** Writes the file whole or not at all. It replaces nothing but another manifest. */
  public void write(Path file) {
    StringBuilder text = new StringBuilder(line(PATH, path));
    options.forEach((key, value) -> text.append(line(key, value)));
    if (Files.isRegularFile(file)
        && FileErrors.in(
            file.toString(), () -> Files.size(file) > 0 && !hasPath(DiskFile.of(file)))) {
      throw new EmgException(
          file + " exists and is no manifest, so it is left alone. Choose another name.");
    }
    WholeFile.write(file, text.toString());
  }

  /** Whether a file among recordings is a manifest. */
  static boolean isOne(InputFile input) throws IOException {
    return ("." + input.extension()).equals(EXTENSION) && hasPath(input);
  }

  private static boolean isText(Path file) throws IOException {
    String start = new String(FileListing.start(DiskFile.of(file)), StandardCharsets.ISO_8859_1);
    return start.chars().noneMatch(c -> c > 0 && c < '\t');
  }

  private static String line(String key, String value) {
    if (value.contains("\n") || value.contains("\r")) {
      throw new EmgException("a manifest cannot hold the line break in '" + key + "'. Remove it.");
    }
    return key + " = " + (unquoted(value).equals(value) ? value : '"' + value + '"') + "\n";
  }

  /** Whether a path is set, and before any line of numbers. */
  private static boolean hasPath(InputFile input) throws IOException {
    try (InputStream in = input.open()) {
      String start = new String(in.readNBytes(LONGEST_START), StandardCharsets.ISO_8859_1);
      return start
          .replace("\0", "")
          .lines()
          .takeWhile(line -> !line.matches("\\s*[-+]?\\d.*"))
          .anyMatch(line -> line.matches("(?is)[^\\w#]*path\\s*=.*"));
    }
  }

  private static Manifest parse(Path file) throws IOException {
    Map<String, String> settings = new LinkedHashMap<>();
    try (TextLines lines = new TextLines(Files.newInputStream(file))) {
      while (lines.next()) {
        String line = lines.text().replaceAll("(?<==)\u00a0|\u00a0(?==)", " ").strip();
        if (line.isEmpty() || line.startsWith("#")) {
          continue;
        }
        Matcher setting = SETTING.matcher(line);
        if (!setting.matches()) {
          throw new EmgException(
              Text.format(
                  "line %d: a manifest has lines of 'key = value', such as 'path = recordings'.",
                  lines.number()));
        }
        String key = setting.group(1).toLowerCase(Locale.ROOT);
        if (settings.put(key, setting.group(2) == null ? "true" : unquoted(setting.group(2)))
            != null) {
          throw new EmgException(
              Text.format("line %d: %s is given more than once. Keep one.", lines.number(), key));
        }
      }
    }
    String path = settings.remove(PATH);
    if (path == null || path.isBlank()) {
      throw new EmgException(
          "the manifest names no recordings. Add a line such as 'path = recordings'.");
    }
    return new Manifest(path, settings);
  }

  private static String unquoted(String value) {
    return value.replaceFirst("^([\"'])(.*)\\1$", "$2");
  }
}
