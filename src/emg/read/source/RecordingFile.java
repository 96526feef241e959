package emg.read.source;

import emg.EmgException;
import emg.read.ColumnTable;
import emg.read.Contents;
import emg.read.Decoder;
import emg.read.InputFile;
import emg.read.ReadOption;
import emg.read.ReadOptions;
import emg.read.arrange.Arrangement;
import emg.read.arrange.Arranger;
import emg.read.cut.TrialCutter;
import emg.read.label.LabelFile;
import emg.read.roles.RoleAssigner;
import emg.read.roles.UncutRecording;
import emg.signal.TrialSet;
import emg.signal.TrialSource;
import java.io.IOException;
import java.util.List;
import java.util.Objects;

/** A file that can be read, with its format and the options that hold for it. */
public record RecordingFile(InputFile input, FileFormat format, ReadOptions options) {
  /**
   * The four stages of reading. Each result is handed straight on and not kept, so that cutting can
   * let go of the samples.
   */
  TrialSet read() throws IOException {
    return cut(assignRoles(arrange(decode())));
  }

  /** What the file holds and states, without the columns that no later stage would use. */
  Contents decode() throws IOException {
    options.given().stream()
        .filter(format::ignores)
        .filter(option -> option != ReadOption.ENCODING || options.labelFile().isEmpty())
        .forEach(options::warnIfGiven);
    return decoder()
        .decode(
            input,
            options,
            start ->
                Arranger.needs(start, options).orElseGet(() -> RoleAssigner.needs(start, options)));
  }

  /**
   * Tables with a sample in each row, and with the labels of any label file. Closes the contents.
   */
  Arrangement arrange(Contents contents) throws IOException {
    try (contents) {
      return LabelFile.attach(Arranger.arrange(contents, options), input, decoder(), options);
    }
  }

  /** Each table's channels, times, labels and ids. */
  List<UncutRecording> assignRoles(Arrangement arrangement) {
    return arrangement.soundTables().stream()
        .map(table -> UncutRecording.of(RoleAssigner.assign(table, options)))
        .toList();
  }

  TrialSet cut(List<UncutRecording> recordings) {
    return TrialCutter.cut(recordings, options);
  }

  Decoder decoder() {
    return format.decoder();
  }

  /** The same file, read through another stream. */
  RecordingFile through(InputFile other) {
    return new RecordingFile(other, format, options);
  }

  /** Who was recorded, found with as little reading as possible; empty if the file does not say. */
  List<String> subjects() throws IOException {
    Decoder.Subjects known = decoder().subjects(input, options);
    List<String> inside = known.mayBeInside() ? subjectsInside() : List.of();
    return inside.stream().allMatch(Objects::isNull)
        ? known.stated().stream().toList()
        : inside.stream()
            .map(subject -> Objects.requireNonNullElse(subject, TrialSource.UNKNOWN_SUBJECT))
            .distinct()
            .toList();
  }

  private List<String> subjectsInside() throws IOException {
    try (Contents contents = decode()) {
      List<ColumnTable> tables =
          Arranger.mayNameSubjects(contents, options)
              ? Arranger.arrange(contents, options).tables()
              : List.of();
      return tables.stream()
          .flatMap(table -> RoleAssigner.subjects(table, options).stream())
          .toList();
    } catch (EmgException toldByReading) {
      return List.of();
    }
  }
}
