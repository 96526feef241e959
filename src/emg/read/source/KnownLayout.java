package emg.read.source;

import emg.read.ReadOption;
import emg.read.ReadOptions;
import emg.signal.DataSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The public data sets whose files are bare numbers, and which their paths alone tell. */
enum KnownLayout {
  THREE_DC(
      DataSet.THREE_DC,
      1000,
      "Participant(?<subject>\\d+)/(?<session>train|test)/EMG/3dc_EMG_gesture_(?<repetition>\\d+)_(?<class>\\d+)\\.txt"),
  SHIFT(
      DataSet.CIIL_SHIFT,
      200,
      "ElectrodeShift/subject(?<subject>\\d+)/(?<session>training|trial_\\d+)/R_(?<repetition>\\d+)_C_(?<class>\\d+)\\.csv"),
  MINIMAL(
      DataSet.CIIL_MINIMAL,
      200,
      "MinimalTrainingData/subject(?<subject>\\d+)/(?:test/)?(?<session>train|trial_\\d+)/R_(?<repetition>\\d+)_C_(?<class>\\d+)\\.csv"),
  INTENSITY(
      DataSet.CONTRACTION_INTENSITY,
      1000,
      "S(?<subject>\\d+)_(?<session>Ramp|MVC|\\d0P|Light|Medium|Hard)_C(?<class>[1-7])_R(?<repetition>\\d+)\\.csv");

  private static final List<String> FIELDS =
      List.of(PathPattern.SUBJECT, PathPattern.SESSION, PathPattern.REPETITION, PathPattern.CLASS);

  private final DataSet dataSet;
  private final int rate;
  private final Pattern paths;

  KnownLayout(DataSet dataSet, int rate, String paths) {
    this.dataSet = dataSet;
    this.rate = rate;
    this.paths = Pattern.compile("(?:^|/)" + paths + "$");
  }

  /** The one layout that files of a folder or zip have, unless the options say where labels are. */
  static Optional<KnownLayout> of(FileListing listing, ReadOptions options) {
    if (listing.isOneFile()
        || !(options.pattern() + options.label() + options.labelFile()).isEmpty()) {
      return Optional.empty();
    }
    List<KnownLayout> found =
        Stream.of(values())
            .filter(
                layout ->
                    listing.inputs().stream()
                        .anyMatch(input -> layout.match(input.path()).isPresent()))
            .toList();
    return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
  }

  /** The data set of recordings that all have its ids, whether from here or from a pattern. */
  static DataSet dataSetOf(List<IndexedRecording> entries) {
    return Stream.of(values())
        .filter(layout -> entries.stream().allMatch(layout::describes))
        .map(layout -> layout.dataSet)
        .findFirst()
        .orElse(DataSet.OTHER);
  }

  /** The fields of a path, as a pattern would give them. */
  Optional<Map<String, String>> match(String path) {
    Matcher found = paths.matcher(path);
    if (!found.find()) {
      return Optional.empty();
    }
    Map<String, String> fields = new LinkedHashMap<>();
    FIELDS.forEach(field -> fields.put(field, found.group(field)));
    return Optional.of(fields);
  }

  /** Adds the data set's rate, unless another is given. */
  ReadOptions complete(ReadOptions options) {
    return options.rate() == 0 ? options.with(ReadOption.RATE, (double) rate) : options;
  }

  String title() {
    return dataSet.title();
  }

  private boolean describes(IndexedRecording entry) {
    return match(entry.files().get(0).input().path()).equals(Optional.of(entry.fields()));
  }
}
