package weka.emg;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A file that a release saves in its folder of test/saved. Beside it is its record, a text with the
 * settings and results that the same release got from it.
 *
 * @param tolerance how far a number may be from its record, relatively so above 1
 */
record SavedExample(String name, double tolerance, Maker maker, Reader reader) {
  static final Path SAVED = Path.of("test", "saved");

  private static final Pattern BETWEEN_WORDS = Pattern.compile("(?<=[ ,])|(?=[ ,])");
  private static final double VANISHING = 1e-20;
  private static final double LOG_TOLERANCE = 1e-4;
  private static final Pattern OPTION = Pattern.compile("'?-[A-Za-z][\\w-]*");
  private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?([eE][-+]?\\d+)?");

  /** Saves the file. It may name recordings in the release's folder. */
  @FunctionalInterface
  interface Maker {
    void save(Path file, Path release) throws Exception;
  }

  /** Opens and uses the file, and gives the lines of a record. */
  @FunctionalInterface
  interface Reader {
    List<String> use(Path file) throws Exception;
  }

  static List<Path> releases() throws IOException {
    try (Stream<Path> folders = Files.list(SAVED)) {
      List<Path> releases = folders.sorted().toList();
      assertFalse(releases.isEmpty());
      return releases;
    }
  }

  /** The releases after 1.0.0. */
  static List<Path> laterReleases() throws IOException {
    List<Path> later = releases().stream().filter(path -> !path.endsWith("1.0.0")).toList();
    assertFalse(later.isEmpty());
    return later;
  }

  static void addText(Path file, String text) throws IOException {
    if (!Files.exists(file)) {
      Files.createDirectories(file.getParent());
      Files.writeString(file, text);
    }
  }

  /** Writes the file and its record, where the folder lacks them. */
  void addTo(Path release) throws Exception {
    if (!Files.exists(release.resolve(name))) {
      maker.save(release.resolve(name), release);
    }
    if (!Files.exists(record(release))) {
      addText(record(release), String.join("\n", reader.use(release.resolve(name))) + "\n");
    }
  }

  void assertSavedGivesRecord(List<Path> releases) throws Exception {
    for (Path release : releases) {
      assertLines(record(release), reader.use(release.resolve(name)), tolerance);
    }
  }

  void assertNewGivesRecord(List<Path> releases) throws Exception {
    for (Path release : releases) {
      Path file = Files.createTempDirectory("saved").resolve(name);
      maker.save(file, release);
      assertLines(record(release), reader.use(file), tolerance);
    }
  }

  /** Compares results within the tolerance, and words and the values of options exactly. */
  static void assertLines(Path record, List<String> lines, double tolerance) throws IOException {
    List<String> recorded = Files.readAllLines(record);
    for (int i = 0; i < Math.min(recorded.size(), lines.size()); i++) {
      if (!areAlike(unmarked(recorded.get(i)), unmarked(lines.get(i)), tolerance)) {
        assertEquals(record + ", line " + (i + 1), recorded.get(i), lines.get(i));
      }
    }
    assertEquals("lines of " + record, recorded.size(), lines.size());
  }

  /** A later release may mark the name of a data set, or add its only scheme. */
  private static String unmarked(String line) {
    return line.replaceFirst("^'within one recording: ([^']*)'", "$1")
        .replaceFirst("^('1 pair, no test: [^,']*), [^']*'", "$1'");
  }

  private static boolean areAlike(String recorded, String found, double tolerance) {
    String[] expected = BETWEEN_WORDS.split(recorded);
    String[] actual = BETWEEN_WORDS.split(found);
    boolean alike = expected.length == actual.length;
    for (int w = 0; alike && w < expected.length; w++) {
      boolean isSetting = w >= 2 && OPTION.matcher(expected[w - 2]).matches();
      if (!isSetting
          && NUMBER.matcher(expected[w]).matches()
          && NUMBER.matcher(actual[w]).matches()) {
        alike = areClose(Double.parseDouble(expected[w]), Double.parseDouble(actual[w]), tolerance);
      } else {
        alike = expected[w].equals(actual[w]);
      }
    }
    return alike;
  }

  /** A vanishing probability is compared by its logarithm, where a change in the model shows. */
  private static boolean areClose(double recorded, double found, double tolerance) {
    if (recorded > Double.MIN_NORMAL && recorded < VANISHING) {
      return Math.abs(Math.log(found) / Math.log(recorded) - 1) <= LOG_TOLERANCE;
    }
    return Math.abs(recorded - found) <= tolerance * Math.max(1, Math.abs(recorded));
  }

  private Path record(Path release) {
    return release.resolve(name + ".txt");
  }
}
