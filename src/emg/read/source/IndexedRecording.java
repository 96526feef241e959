package emg.read.source;

import emg.Warnings;
import emg.io.Meter;
import emg.read.InputFile;
import emg.read.Span;
import emg.read.label.LabelFile;
import emg.signal.DataSet;
import emg.signal.Trial;
import emg.signal.TrialId;
import emg.signal.TrialSet;
import emg.signal.TrialSource;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A recording that has been found but not read.
 *
 * @param files one, or with {channel} in the pattern one for each electrode
 * @param key unique in its source, and the same wherever the source is kept
 * @param subjects never empty
 * @param isOneOfMany whether the source has other files, so that -exclude can be a remedy
 */
record IndexedRecording(
    List<SourceFile> files, String key, List<String> subjects, boolean isOneOfMany) {

  String name() {
    return files.get(0).input().name();
  }

  String place() {
    return files.get(0).place();
  }

  /** What -pattern took from the path. */
  Map<String, String> fields() {
    return files.get(0).fields();
  }

  long size() {
    return files.stream().mapToLong(file -> file.input().size()).sum();
  }

  boolean hasLabelInPath() {
    return fields().containsKey(PathPattern.CLASS);
  }

  /** Every file that reading it opens. */
  List<InputFile> inputs() throws IOException {
    List<InputFile> inputs = new ArrayList<>();
    for (SourceFile file : files) {
      RecordingFile it = file.recording().orElseThrow();
      inputs.add(it.input());
      inputs.addAll(it.decoder().companions(it.input()));
      LabelFile.find(it.input(), it.options()).ifPresent(inputs::add);
    }
    return inputs;
  }

  /** Reads the trials and gives them their ids. */
  TrialSet read(FileWarnings warnings, Meter meter) {
    List<TrialSet> sets = new ArrayList<>();
    for (SourceFile file : files) {
      RecordingFile it = file.recording().orElseThrow();
      sets.add(
          warnings.watch(
              it.input().name(), isOneOfMany ? file.place() : "", () -> read(it, meter)));
    }
    TrialSet set =
        fields().containsKey(PathPattern.CHANNEL)
            ? warnings.watch(name(), "", () -> ElectrodeFiles.join(files, sets))
            : sets.get(0);
    boolean hasAddedRest =
        files.get(0).recording().orElseThrow().options().addsRest()
            && set.trials().stream().anyMatch(trial -> !Span.REST.equals(trial.movement()));
    List<Trial> trials = new ArrayList<>();
    for (Trial trial : set.trials()) {
      String name = set.trials().size() == 1 ? key : key + "#" + (trials.size() + 1);
      String movement =
          hasAddedRest && Span.REST.equals(trial.movement())
              ? Span.REST
              : fields().getOrDefault(PathPattern.CLASS, trial.movement());
      trials.add(trial.with(id(trial.id(), name), movement));
    }
    return hasLabelInPath()
        ? new TrialSet("", DataSet.OTHER, set.channels(), List.of(), trials, set.targets())
        : set.with(trials);
  }

  private static TrialSet read(RecordingFile it, Meter meter) throws IOException {
    TrialSet set = FileMeters.on(it.input(), meter, file -> it.through(file).read());
    if (set.trials().isEmpty()) {
      Warnings.warn("no movement is labelled in the file. -keep-rest loads its samples as rest.");
    }
    return set;
  }

  private TrialId id(TrialId own, String name) {
    String subject = own.subject() == null ? subjects.get(0) : own.subject();
    Map<String, String> further = new LinkedHashMap<>(own.further());
    further.putAll(fields());
    further.keySet().removeAll(PathPattern.KNOWN_FIELDS);
    return new TrialId(
        fields()
            .getOrDefault(
                PathPattern.SUBJECT, subject.equals(TrialSource.UNKNOWN_SUBJECT) ? null : subject),
        fields().getOrDefault(PathPattern.SESSION, own.session()),
        fields().getOrDefault(PathPattern.REPETITION, own.repetition()),
        name,
        further);
  }
}
