package emg.read.mat;

import emg.EmgException;
import emg.Text;
import emg.read.ReadOptions;
import emg.read.Variable;
import java.util.List;
import java.util.Optional;

/** MAT files that are sound, but of a kind whose variables are not to be searched for EMG. */
final class MatRefusals {
  /** FieldTrip is a toolbox for EEG and MEG, which have more channels than this. */
  private static final int MOST_FIELDTRIP_CHANNELS = 32;

  private MatRefusals() {}

  /** Why the file is not read with these options. */
  static Optional<EmgException> refusal(MatWorkspace file, ReadOptions options) {
    return objects(file.store().variables())
        .or(() -> fieldTrip(file, options))
        .map(cause -> new EmgException(cause + " " + file.store().inventory()));
  }

  private static Optional<String> objects(List<Variable> all) {
    return Optional.of(
            "tables and other objects of MATLAB's classes are not read. In MATLAB, write a table"
                + " as CSV with writetable or writetimetable, or save the samples as a matrix.")
        .filter(any -> all.stream().anyMatch(v -> v.type().endsWith(MatDecoder.OBJECT)))
        .filter(any -> all.stream().noneMatch(v -> v.isNumeric() && v.size() > 1));
  }

  private static Optional<String> fieldTrip(MatWorkspace file, ReadOptions options) {
    List<Variable> all = file.store().variables();
    if (!options.variable().isEmpty()
        || !options.channels().isEmpty()
        || all.stream().anyMatch(v -> v.isCalled(".*emg.*"))) {
      return Optional.empty();
    }
    return all.stream()
        .filter(v -> v.path().size() == 3 && v.name().endsWith(".trial{1}"))
        .findFirst()
        .flatMap(trial -> file.find(trial.path().get(0) + ".label"))
        .filter(names -> names.texts().size() > MOST_FIELDTRIP_CHANNELS)
        .filter(names -> names.texts().stream().noneMatch(name -> name.matches("(?i).*emg.*")))
        .map(
            names ->
                Text.format(
                    "no EMG was found: this is FieldTrip's layout for EEG and MEG, and none of its"
                        + " %d channels is called EMG. If some are, choose them with -channels.",
                    names.texts().size()));
  }
}
