package emg.format.source;

import emg.Text;
import emg.format.Input;
import emg.format.Limits;
import emg.format.Names;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The files at a path that could be recordings: the file itself, or those in a folder or zip. */
final class Listing {
  private static final int START_BYTES = 512;
  private static final Pattern HIDDEN = Pattern.compile("(^|/)(\\.(?!\\.?/)|__MACOSX/|~\\$)");
  private static final Pattern STRAY =
      Pattern.compile(
          "(?i)(read_?me|licen[cs]e|copying|citation|changelog|(sha\\d+|md5)sums)(?![a-z]).*"
              + "|records|annotators|thumbs\\.db|desktop\\.ini"
              + "|.*\\.(emg|arff|bsi|kf|model|md|pdf|docx?|rtf|html?|xml|json|ya?ml|png|jpe?g|gif"
              + "|svg|mp4|m|py|ipynb|r|java|sh)");

  private final List<Input> inputs = new ArrayList<>();
  private final List<Archive> archives = new ArrayList<>();
  private final Exclusions exclusions;
  private final boolean isOneFile;

  Listing(Path source, String exclude) throws IOException {
    exclusions = new Exclusions(exclude);
    if (Files.isDirectory(source)) {
      for (Path file : filesIn(source)) {
        String place = Names.composed(source.relativize(file).toString().replace('\\', '/'));
        if (!exclusions.covers(place)) {
          Problems.in(file.toString(), () -> add(DiskFile.of(file), place));
        }
      }
      isOneFile = false;
    } else {
      DiskFile file = DiskFile.of(source);
      Optional<Input> header =
          file.extension().equals("dat") ? file.sibling(file.stem() + ".hea") : Optional.empty();
      isOneFile = !Archive.isZip(start(file));
      inputs.addAll(isOneFile ? List.of(header.orElse(file)) : members(file, ""));
    }
    exclusions.warnOfUnused(source.toString());
    Limits.require(inputs.size(), Limits.FILES, "files");
    inputs.sort(Comparator.comparing(Input::path, Text.NATURAL_ORDER));
  }

  /** The first bytes of a file, by which its format is recognised. */
  static byte[] start(Input input) throws IOException {
    try (InputStream in = input.open()) {
      return in.readNBytes(START_BYTES);
    }
  }

  /** The files under a folder, without hidden ones, documents and code. */
  static List<Path> filesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      return files
          .filter(Files::isRegularFile)
          .filter(file -> !isStray(folder.relativize(file).toString()))
          .limit(Limits.FILES + 1L)
          .sorted()
          .toList();
    }
  }

  /** In the natural order of their paths. */
  List<Input> inputs() {
    return inputs;
  }

  /** Whether the user named this very file, which then has to be a recording. */
  boolean isOneFile() {
    return isOneFile;
  }

  /** Runs work that reads many of the files, with the zips kept open for it. */
  <T> T whileOpen(Supplier<T> work) throws IOException {
    List<Archive> open = new ArrayList<>();
    try {
      for (Archive archive : archives) {
        archive.acquire();
        open.add(archive);
      }
      return work.get();
    } finally {
      for (Archive archive : open) {
        archive.release();
      }
    }
  }

  private boolean add(DiskFile file, String place) throws IOException {
    return inputs.addAll(
        file.extension().equals("zip")
            ? members(file, Input.withoutExtension(place))
            : List.of(file));
  }

  private List<Input> members(DiskFile zip, String place) throws IOException {
    Archive archive = Archive.of(zip);
    archives.add(archive);
    int folder = Input.withoutExtension(zip.path()).length();
    return archive.members().stream()
        .filter(m -> !isStray(m.path().substring(folder)))
        .filter(m -> !exclusions.covers(place + m.path().substring(folder)))
        .toList();
  }

  private static boolean isStray(String relativePath) {
    String path = relativePath.replace('\\', '/');
    return HIDDEN.matcher(path).find()
        || STRAY.matcher(path.substring(path.lastIndexOf('/') + 1)).matches();
  }
}
