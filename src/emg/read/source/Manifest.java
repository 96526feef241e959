package emg.read.source;

import emg.EmgException;
import emg.io.Bytes;
import emg.io.TextEncoding;
import emg.io.TextLines;
import emg.io.WholeFile;
import emg.read.InputFile;
import emg.read.ReadOption;
import emg.read.ReadOptions;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A text file of {@code key = value} lines that names recordings and the options to read them with.
 *
 * @param path as written: relative to the manifest, or absolute
 */
public record Manifest(String path, ReadOptions options) {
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
                    || hasPath(InputFile.of(file))
                    || isText(file)
                        && FileFormat.of(InputFile.of(file), ReadOptions.NONE).isEmpty());
  }

  public static Manifest read(Path file) {
    return FileErrors.in(file.toString(), () -> parse(file));
  }

  /** Writes the file whole or not at all. It replaces nothing but another manifest. */
  public void write(Path file) {
    StringBuilder text = new StringBuilder(line(PATH, path));
    options.given().forEach(option -> text.append(line(option.name(), options.text(option))));
    if (Files.isRegularFile(file)
        && FileErrors.in(
            file.toString(), () -> Files.size(file) > 0 && !hasPath(InputFile.of(file)))) {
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
    String start = Bytes.latin(InputFile.of(file).start());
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
    try (InputStream in = input.open();
        TextLines lines =
            new TextLines(
                new ByteArrayInputStream(in.readNBytes(LONGEST_START)),
                TextEncoding.UNICODE.unchecked())) {
      while (lines.next() && !lines.text().matches("\\s*[-+]?\\d.*")) {
        if (lines.text().matches("(?is)[^\\w#]*path\\s*=.*")) {
          return true;
        }
      }
      return false;
    }
  }

  private static Manifest parse(Path file) throws IOException {
    Set<String> keys = new HashSet<>();
    Manifest manifest = new Manifest("", ReadOptions.NONE);
    try (TextLines lines = new TextLines(Files.newInputStream(file), TextEncoding.UNICODE)) {
      while (lines.next()) {
        String line = lines.text().replaceAll("(?<==)\u00a0|\u00a0(?==)", " ").strip();
        try {
          manifest = line.isEmpty() || line.startsWith("#") ? manifest : manifest.with(line, keys);
        } catch (EmgException e) {
          throw e.atLine(lines.number());
        }
      }
    }
    if (manifest.path.isBlank()) {
      throw new EmgException(
          "the manifest names no recordings. Add a line such as 'path = recordings'.");
    }
    PathPattern.check(manifest.options.pattern());
    return manifest;
  }

  /** Adds the setting of a line, and its key to those that have been seen. */
  private Manifest with(String line, Set<String> keys) {
    Matcher setting = SETTING.matcher(line);
    if (!setting.matches()) {
      throw new EmgException("a manifest has lines of 'key = value', such as 'path = recordings'.");
    }
    String key = setting.group(1).toLowerCase(Locale.ROOT);
    String value = setting.group(2) == null ? "true" : unquoted(setting.group(2));
    if (!keys.add(key)) {
      throw new EmgException(key + " is given more than once. Keep one.");
    }
    return key.equals(PATH)
        ? new Manifest(value, options)
        : new Manifest(path, options.withTyped(ReadOption.withFlag("-" + key), value));
  }

  private static String unquoted(String value) {
    return value.replaceFirst("^([\"'])(.*)\\1$", "$2");
  }
}
