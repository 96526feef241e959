package emg.read.source;

import emg.EmgException;
import emg.Parallel;
import emg.Text;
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
    List<String> keys =
        keys(groups.stream().map(group -> IndexedRecording.recording(group.get(0))).toList());
    List<InputFile> firsts =
        groups.stream().map(group -> IndexedRecording.recording(group.get(0)).input()).toList();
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
    RecordingFile it = IndexedRecording.recording(file);
    // What is worth a warning comes up again when the file is read.
    return FileErrors.in(
        input.name(),
        place,
        () -> Warnings.redirect(warning -> {}, () -> it.through(input).subjects()));
  }

  /** The paths below the folder that all share, if possible without their extensions. */
  private static List<String> keys(List<RecordingFile> recordings) {
    List<String> paths = recordings.stream().map(each -> each.input().path()).toList();
    String shared = paths.get(0);
    for (String path : paths) {
      while (!shared.isEmpty() && !(shared.endsWith("/") && path.startsWith(shared))) {
        shared = shared.substring(0, shared.lastIndexOf('/', shared.length() - 2) + 1);
      }
    }
    boolean stemsDiffer =
        paths.stream().map(InputFile::withoutExtension).distinct().count() == paths.size();
    Map<String, InputFile> keyed = new LinkedHashMap<>();
    for (RecordingFile each : recordings) {
      String path = each.input().path().substring(shared.length());
      InputFile twin =
          keyed.putIfAbsent(stemsDiffer ? InputFile.withoutExtension(path) : path, each.input());
      if (twin != null) {
        throw new EmgException(
            Text.format(
                "%s and %s are one recording, packed and unpacked. Open only the zip or only its"
                    + " folder.",
                twin.name(), each.input().name()));
      }
    }
    return List.copyOf(keyed.keySet());
  }
}
