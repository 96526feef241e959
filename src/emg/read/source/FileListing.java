package emg.read.source;

import emg.Text;
import emg.io.Limits;
import emg.io.ZipArchive;
import emg.read.InputFile;
import emg.read.Names;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The files at a path that could be recordings: the file itself, or those in a folder or zip. */
final class FileListing {

  private static final Pattern HIDDEN = Pattern.compile("(^|/)(\\.(?!\\.?/)|__MACOSX/|~\\$)");
  private static final Pattern DOCUMENT =
      Pattern.compile(
          "(?i)(read_?me|licen[cs]e|copying|citation|changelog|(sha\\d+|md5)sums)(?![a-z]).*"
              + "|records|annotators|thumbs\\.db|desktop\\.ini"
              + "|.*\\.(kf|model|md|pdf|docx?|rtf|html?|xml|ya?ml|png|jpe?g|gif"
              + "|svg|mp4|m|py|ipynb|r|java|sh)");
  private static final Pattern TABLE = Pattern.compile("(?i).*\\.(arff|bsi)");

  private final List<InputFile> inputs = new ArrayList<>();
  private final Map<String, String> places = new HashMap<>();
  private final List<SourceFile> others = new ArrayList<>();
  private final List<ZipFolder> archives = new ArrayList<>();
  private final Exclusions exclusions;
  private final boolean isOneFile;

  FileListing(Path source, List<String> exclude) throws IOException {
    exclusions = new Exclusions(exclude);
    if (Files.isDirectory(source)) {
      isOneFile = false;
      for (Path file : filesIn(source)) {
        String place = placeOf(source, file);
        if (admits(place)) {
          FileErrors.in(file.toString(), place, () -> addFromFolder(InputFile.of(file), place));
        }
      }
    } else {
      InputFile file = InputFile.of(source);
      isOneFile = !isArchive(file);
      if (isOneFile) {
        InputFile main = FileFormat.main(file);
        add(main, main.fileName());
      } else {
        addMembers(file, "");
      }
    }
    exclusions.warnOfUnused(source.toString());
    inputs.sort(Comparator.comparing(InputFile::path, Text.NATURAL_ORDER));
  }

  /** Whether a file is a zip of files, and not a recording that is stored as a zip. */
  static boolean isArchive(InputFile file) throws IOException {
    byte[] start = file.start();
    return ZipArchive.isZip(start) && !FileFormat.isOneRecording(file, start);
  }

  /** The files under a folder, without hidden ones. It stops once there are too many. */
  static List<Path> filesIn(Path folder) throws IOException {
    List<Path> found = new ArrayList<>();
    int candidates = 0;
    try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      for (Path file : (Iterable<Path>) files.filter(Files::isRegularFile)::iterator) {
        if (!HIDDEN.matcher(placeOf(folder, file)).find()) {
          found.add(file);
          candidates += DOCUMENT.matcher(file.toFile().getName()).matches() ? 0 : 1;
          Limits.require(candidates, Limits.FILES, "files");
        }
      }
    }
    found.sort(null);
    return found;
  }

  /** The files, in the natural order of their paths. */
  List<InputFile> inputs() {
    return inputs;
  }

  /** The path of one of the inputs below the source. */
  String placeOf(InputFile input) {
    return places.get(input.name());
  }

  /** The files that are passed over for their names. */
  List<SourceFile> others() {
    return others;
  }

  /** Whether the user named this very file, which then has to be a recording. */
  boolean isOneFile() {
    return isOneFile;
  }

  /** Runs work that reads many of the files, with the zips kept open for it. */
  <T> T whileOpen(Supplier<T> work) throws IOException {
    List<ZipFolder> open = new ArrayList<>();
    try {
      for (ZipFolder archive : archives) {
        archive.acquire();
        open.add(archive);
      }
      return work.get();
    } finally {
      for (ZipFolder archive : open) {
        archive.release();
      }
    }
  }

  private static String placeOf(Path folder, Path file) {
    return Names.composed(folder.relativize(file).toString().replace('\\', '/'));
  }

  private boolean admits(String place) {
    String name = place.substring(place.lastIndexOf('/') + 1);
    String why = "";
    if (exclusions.covers(place)) {
      why = "-exclude names it.";
    } else if (DOCUMENT.matcher(name).matches()) {
      why = "a document, picture or script.";
    } else if (TABLE.matcher(name).matches()) {
      why = "a table of Weka's, which opens by itself.";
    }
    if (!why.isEmpty()) {
      others.add(SourceFile.passedOver(place, why));
    }
    return why.isEmpty();
  }

  private Void addFromFolder(InputFile file, String place) throws IOException {
    if (file.extension().equals("zip")) {
      addMembers(file, InputFile.withoutExtension(place) + "/");
    } else {
      add(file, place);
    }
    return null;
  }

  private void addMembers(InputFile zip, String folder) throws IOException {
    ZipFolder archive = new ZipFolder(zip);
    archives.add(archive);
    int start = InputFile.withoutExtension(zip.path()).length() + 1;
    for (InputFile member : archive.members()) {
      String inside = member.path().substring(start);
      if (!HIDDEN.matcher(inside).find() && admits(folder + inside)) {
        add(member, folder + inside);
      }
    }
  }

  private void add(InputFile input, String place) {
    inputs.add(input);
    places.put(input.name(), place);
    Limits.require(inputs.size(), Limits.FILES, "files");
  }
}
