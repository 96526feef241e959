package emg.read.source;

import emg.EmgException;
import emg.Parallel;
import emg.Warnings;
import emg.io.Meter;
import emg.read.InputFile;
import emg.signal.TrialSource;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Gives the recordings of a source their keys and subjects. */
final class RecordingIndex {
  private RecordingIndex() {}

  static List<IndexedRecording> of(List<SourceFile> recordings, String pattern) {
    List<List<SourceFile>> groups = ElectrodeFiles.groups(recordings, new PathPattern(pattern));
    List<InputFile> firsts = groups.stream().map(group -> group.get(0).input()).toList();
    List<String> keys = keys(firsts);
    try (Meter meter = FileMeters.meter("Looking for subjects in", firsts)) {
      return Parallel.map(
          groups.size(),
          Parallel.ALL_CORES,
          i -> {
            SourceFile first = groups.get(i).get(0);
            String place = recordings.size() > 1 ? first.place() : "";
            List<String> subjects =
                FileMeters.on(firsts.get(i), meter, input -> subjects(first, input, place));
            return new IndexedRecording(
                groups.get(i),
                keys.get(i),
                subjects.isEmpty() ? List.of(TrialSource.UNKNOWN_SUBJECT) : subjects,
                recordings.size() > 1);
          });
    }
  }

  private static List<String> subjects(SourceFile file, InputFile input, String place) {
    if (file.fields().containsKey(PathPattern.SUBJECT)) {
      return List.of(file.fields().get(PathPattern.SUBJECT));
    }
    RecordingFile it = file.recording().orElseThrow();
    // What is worth a warning comes up again when the file is read.
    return FileErrors.in(
        input.name(), place, () -> Warnings.quietly(() -> it.through(input).subjects()));
  }

  /** The paths below the folder that all share, if possible without their extensions. */
  private static List<String> keys(List<InputFile> recordings) {
    List<String> paths = recordings.stream().map(InputFile::path).toList();
    String shared = paths.get(0);
    for (String path : paths) {
      while (!shared.isEmpty() && !(shared.endsWith("/") && path.startsWith(shared))) {
        shared = shared.substring(0, shared.lastIndexOf('/', shared.length() - 2) + 1);
      }
    }
    boolean stemsDiffer =
        paths.stream().map(InputFile::withoutExtension).distinct().count() == paths.size();
    Map<String, InputFile> keyed = new LinkedHashMap<>();
    for (InputFile each : recordings) {
      String path = each.path().substring(shared.length());
      InputFile twin =
          keyed.putIfAbsent(stemsDiffer ? InputFile.withoutExtension(path) : path, each);
      if (twin != null) {
        throw new EmgException(
            "%s and %s are one recording, packed and unpacked. Open only the zip or only its"
                + " folder.",
            twin.name(), each.name());
      }
    }
    return List.copyOf(keyed.keySet());
  }
}
