package weka.emg.study;

import emg.EmgException;
import emg.read.InputFile;
import emg.read.source.PathPattern;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import weka.core.converters.EmgLoader;
import weka.core.converters.LoadRequest;

/** Where a study reads from, with links followed, so that its results can be kept away. */
final class StudyInputs {
  private final Path given;
  private final String pattern;
  private final List<Path> places = new ArrayList<>();

  /** Takes the path that the user gave, and the loader that has opened it. */
  StudyInputs(Path given, EmgLoader loader) throws IOException {
    this.given = given;
    LoadRequest request = LoadRequest.of(loader);
    Path data = request.data();
    pattern = request.options().pattern();
    places.add(real(given));
    places.add(real(data));
    String labels = request.options().labelFile();
    if (Files.isDirectory(data)) {
      try (Stream<Path> all = Files.walk(data, FileVisitOption.FOLLOW_LINKS)) {
        for (Path each : all.filter(StudyInputs::mayLeadElsewhere).toList()) {
          if (!real(each).startsWith(real(data))) {
            places.add(real(each));
          }
        }
      }
    } else if (!labels.isEmpty()) {
      String stem = InputFile.withoutExtension(data.toFile().getName());
      places.add(real(data.resolveSibling(labels.replace("{name}", stem).replace("*", ""))));
    }
  }

  /** Whether the manifest or recording that the user named is this file. */
  boolean isGiven(Path file) throws IOException {
    return real(file).equals(real(given));
  }

  /** Adds the study file, and tells whether it is a certain file, which is then not written. */
  boolean add(Path study, Path copy) throws IOException {
    if (Files.exists(study)) {
      places.add(real(study));
    }
    return Files.exists(study) && real(study).equals(real(copy));
  }

  /** Refuses a folder where files of these names would be inputs, now or in the next run. */
  void requireApart(Path out, List<String> names) throws IOException {
    Path folder = real(out);
    if (places.stream().anyMatch(folder::startsWith)
        && (out.startsWith(given) || names.stream().anyMatch(name -> isRead(out.resolve(name))))) {
      throw new EmgException(
          "the results folder "
              + out
              + " is among the recordings, where results would be read as signals. Choose another"
              + " folder.");
    }
    for (String name : names) {
      Path result = real(out.resolve(name));
      if (places.stream()
          .anyMatch(
              place ->
                  place.startsWith(result)
                      || result.startsWith(place) && holdsRecordings(result))) {
        throw new EmgException(
            out.resolve(name)
                + " is an input of the study, and the results would take its place. Nothing was"
                + " changed. Choose another folder for the results.");
      }
    }
  }

  private boolean holdsRecordings(Path folder) {
    File[] inside = folder.toFile().listFiles();
    return inside != null
        && Stream.of(inside)
            .map(File::toPath)
            .anyMatch(
                each ->
                    Files.isDirectory(each, LinkOption.NOFOLLOW_LINKS)
                        ? holdsRecordings(each)
                        : isRead(each));
  }

  private boolean isRead(Path file) {
    return PathPattern.matches(pattern, file.toString().replace(File.separatorChar, '/'));
  }

  /** Windows does not report a junction as a link. */
  private static boolean mayLeadElsewhere(Path path) {
    return Files.isSymbolicLink(path) || Files.isDirectory(path);
  }

  /** Where a path leads, or would once it is made. */
  private static Path real(Path path) throws IOException {
    if (Files.exists(path)) {
      return path.toRealPath();
    }
    Path parent = path.getParent();
    return parent == null ? path : real(parent).resolve(path.getFileName());
  }
}
