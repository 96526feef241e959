package weka.core.converters;

import emg.EmgException;
import emg.Warnings;
import emg.read.Role;
import emg.read.source.FileDescription;
import emg.read.source.PatternGuess;
import emg.read.source.RecordingFile;
import emg.read.source.SourceFile;
import emg.signal.DataSet;
import emg.signal.TrialSet;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;

/**
 * What is found at a source, and how one of its recordings is understood. It never fails for a
 * fault of the files or the options: that is for a {@link LoadResult} to tell.
 *
 * @param files none for a saved table, or if they cannot even be listed
 * @param shown the recording that is described
 */
public record SourceSurvey(
    List<SourceFile> files, Optional<SourceFile> shown, Optional<FileDescription> description) {
  /** Describes the recording at a place below the source, or else the first. */
  public static SourceSurvey of(LoadRequest request, String place) {
    List<SourceFile> files = Warnings.quietly(() -> filesOf(request));
    List<SourceFile> recordings = recordings(files);
    Optional<SourceFile> shown =
        recordings.stream()
            .filter(file -> file.place().equals(place))
            .findFirst()
            .or(() -> recordings.stream().findFirst());
    return new SourceSurvey(
        files, shown, shown.flatMap(SourceFile::recording).flatMap(SourceSurvey::describe));
  }

  /** The place of the recording that an error is about, or else an empty text. */
  public String placeOf(EmgException problem) {
    return recordings(files).stream()
        .filter(file -> file.recording().get().input().name().equals(problem.file()))
        .map(SourceFile::place)
        .findFirst()
        .orElse("");
  }

  /** Whether the files themselves hold labels, going by the one that is described. */
  public boolean isLabelled() {
    return trials().stream()
            .flatMap(set -> set.trials().stream())
            .anyMatch(t -> t.movement() != null)
        || description.stream()
            .flatMap(known -> known.items().stream())
            .anyMatch(item -> item.role() == Role.LABEL);
  }

  /** A -pattern for the recordings' names, unless they are of a data set that needs none. */
  public Optional<String> proposal() {
    return trials().filter(set -> set.dataSet() != DataSet.OTHER).isPresent()
        ? Optional.empty()
        : PatternGuess.of(recordings(files).stream().map(SourceFile::place).toList(), isLabelled());
  }

  private Optional<TrialSet> trials() {
    return description.flatMap(FileDescription::trials);
  }

  private static List<SourceFile> recordings(List<SourceFile> files) {
    return files.stream().filter(file -> file.recording().isPresent()).toList();
  }

  private static List<SourceFile> filesOf(LoadRequest request) {
    try {
      return request.files();
    } catch (EmgException toldByTheReading) {
      return List.of();
    }
  }

  private static Optional<FileDescription> describe(RecordingFile it) {
    try {
      return Optional.of(FileDescription.of(it));
    } catch (IOException | UncheckedIOException toldByTheReading) {
      return Optional.empty();
    }
  }
}
