package emg.read.source;

import emg.EmgException;
import emg.Parallel;
import emg.Text;
import emg.Warnings;
import emg.io.Meter;
import emg.io.TextEncoding;
import emg.io.TextLines;
import emg.read.InputFile;
import emg.read.Names;
import emg.read.ReadOptions;
import emg.read.label.LabelFile;
import emg.read.label.LabelList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Sorts the files of a listing into recordings and others. */
final class FileSorter {
  /** A file with such an extension that no format recognises is damaged, not stray. */
  private static final Set<String> RECORDING_EXTENSIONS = Set.of("mat", "edf", "bdf", "hea");

  private static final Set<String> RAW_EXTENSIONS = Set.of("dat", "bin", "raw", "emg");
  private static final int LARGEST_NOTE_BYTES = 4096;
  private static final int MOST_LISTED = 10;
  private static final String USUAL_KIND = "";

  private final FileListing listing;
  private final String pattern;
  private final ReadOptions options;

  /** Each of these is keyed by the name of an input. */
  private final Map<String, Map<String, String>> fields = new HashMap<>();

  private final Map<String, RecordingFile> recordings = new LinkedHashMap<>();
  private final Map<String, String> expected = new HashMap<>();
  private final Map<String, String> skipped = new HashMap<>();
  private final List<InputFile> unread = new ArrayList<>();

  FileSorter(FileListing listing, ReadOptions options) {
    this.listing = listing;
    pattern = options.pattern();
    Optional<KnownLayout> known = KnownLayout.of(listing, options);
    this.options = known.map(layout -> layout.complete(options)).orElse(options);
    PathPattern parsed = new PathPattern(pattern);
    for (InputFile input : listing.inputs()) {
      (known.isPresent() ? known.get().match(input.path()) : parsed.match(input.path()))
          .ifPresent(found -> fields.put(input.name(), found));
      if (known.isPresent() && !fields.containsKey(input.name())) {
        skipped.put(input.name(), "no recording of the data set " + known.get().title() + ".");
      }
      if (!fields.containsKey(input.name())
          && (input.extension().matches("json|emg")
              || known.isPresent() && input.fileName().equals("Info.txt"))) {
        expected.put(input.name(), reasonToSkip(input));
      }
    }
    parsed.warnOfDoubts();
    setLabelFilesAside();
    recognise();
    setCompanionsAside();
    setStraysAside();
  }

  /** Every file but the hidden ones, in natural order. */
  List<SourceFile> findings() {
    List<SourceFile> all = new ArrayList<>(listing.others());
    for (InputFile input : listing.inputs()) {
      String name = input.name();
      all.add(
          new SourceFile(
              listing.placeOf(input),
              fields.getOrDefault(name, Map.of()),
              Optional.ofNullable(recordings.get(name)),
              recordings.containsKey(name)
                  ? ""
                  : expected.getOrDefault(name, reasonToSkip(input))));
    }
    all.sort(Comparator.comparing(SourceFile::place, Text.NATURAL_ORDER));
    return all;
  }

  /** The recordings, of which there must be some, with a warning that names the other files. */
  List<SourceFile> recordings() {
    requireRecordings();
    Map<String, List<String>> byReason = new TreeMap<>();
    List<SourceFile> found = new ArrayList<>();
    for (InputFile input : listing.inputs()) {
      String name = input.name();
      if (recordings.containsKey(name)) {
        Optional<RecordingFile> recording = Optional.of(recordings.get(name));
        found.add(new SourceFile(listing.placeOf(input), fields.get(name), recording, ""));
      } else if (!expected.containsKey(name)) {
        List<String> names = byReason.computeIfAbsent(reasonToSkip(input), r -> new ArrayList<>());
        names.add(names.isEmpty() ? name : listing.placeOf(input));
      }
    }
    byReason.forEach((why, names) -> Warnings.warn("skipped " + list(names) + ": " + why));
    return found;
  }

  private List<InputFile> candidates() {
    return listing.inputs().stream()
        .filter(input -> fields.containsKey(input.name()) && !expected.containsKey(input.name()))
        .toList();
  }

  private ReadOptions optionsFor(InputFile input) {
    return LabelFileNames.optionsFor(fields.get(input.name()), options);
  }

  private void setLabelFilesAside() {
    if (options.labelFile().isEmpty() || listing.isOneFile()) {
      return;
    }
    List<InputFile> candidates = candidates();
    Set<String> paths = new HashSet<>();
    for (InputFile input : candidates) {
      ReadOptions own = optionsFor(input);
      on(input, () -> LabelFile.find(input, own)).ifPresent(file -> paths.add(file.path()));
    }
    // Those of recordings that are missing or excluded are no recordings either.
    var isNamedSo = LabelFileNames.namesLike(options.labelFile());
    boolean namesTell = !candidates.stream().allMatch(isNamedSo);
    for (InputFile input : listing.inputs()) {
      if (paths.contains(input.path())) {
        expected.put(input.name(), "it holds labels.");
      } else if (namesTell && isNamedSo.test(input)) {
        fields.remove(input.name());
        skipped.put(input.name(), "named as -label-file says, but the labels of no recording.");
      }
    }
  }

  private void recognise() {
    List<InputFile> inputs = candidates();
    List<Optional<FileFormat>> formats;
    try (Meter meter = FileMeters.meter("Finding the format of", inputs)) {
      formats =
          Parallel.map(
              inputs.size(),
              Parallel.ALL_CORES,
              i -> FileMeters.on(inputs.get(i), meter, this::formatOf));
    }
    for (int i = 0; i < inputs.size(); i++) {
      InputFile input = inputs.get(i);
      Optional<String> own =
          formats.get(i).isPresent() ? Optional.empty() : on(input, () -> asOwnFile(input));
      if (formats.get(i).isPresent()) {
        recordings.put(
            input.name(), new RecordingFile(input, formats.get(i).get(), optionsFor(input)));
      } else if (own.isPresent()) {
        expected.put(input.name(), own.get());
      } else if (input.extension().equals("json")) {
        expected.put(input.name(), "JSON without samples.");
      } else {
        unread.add(input);
        on(input, () -> FileFormat.foreign(input)).ifPresent(why -> skipped.put(input.name(), why));
      }
    }
  }

  private Optional<FileFormat> formatOf(InputFile input) {
    return on(
        input,
        () -> asOwnFile(input).isPresent() ? Optional.empty() : FileFormat.of(input, options));
  }

  /** Why a file is no recording, if it is of a kind that this package writes. */
  private Optional<String> asOwnFile(InputFile input) throws IOException {
    if (Manifest.isOne(input)) {
      return Optional.of("a manifest, which opens by itself.");
    } else if (LabelList.isOne(input)) {
      return Optional.of("it holds labels.");
    }
    return isPredictions(input) ? Optional.of("it holds a model's predictions.") : Optional.empty();
  }

  /**
   * Whether it is a table that the Apply page exports, which it offers to put beside the
   * recordings.
   */
  private boolean isPredictions(InputFile input) throws IOException {
    if (listing.isOneFile() || !input.fileName().matches(".*_(decisions|estimates)\\.csv")) {
      return false;
    }
    try (TextLines lines = new TextLines(input.open(), TextEncoding.UNICODE.unchecked())) {
      return lines.next() && lines.text().matches("start[,;]end[,;].*");
    }
  }

  private void setCompanionsAside() {
    Map<String, String> owners = new HashMap<>();
    for (RecordingFile each : recordings.values()) {
      on(each.input(), () -> each.decoder().companions(each.input()))
          .forEach(companion -> owners.put(companion.path(), each.input().fileName()));
    }
    for (InputFile input : listing.inputs()) {
      if (owners.containsKey(input.path())) {
        recordings.remove(input.name());
        expected.put(input.name(), "part of " + owners.get(input.path()) + ".");
      }
    }
    unread.removeIf(input -> expected.containsKey(input.name()));
  }

  /**
   * Workbooks, sounds, arrays and JSON often lie among recordings without being any, so only the
   * most numerous kind is read, unless the pattern asks for every extension.
   */
  private void setStraysAside() {
    Map<String, Long> counts =
        recordings.values().stream()
            .collect(Collectors.groupingBy(FileSorter::kind, TreeMap::new, Collectors.counting()));
    if (counts.size() < 2 || pattern.endsWith(".*")) {
      return;
    }
    String most = counts.entrySet().stream().max(Map.Entry.comparingByValue()).get().getKey();
    for (RecordingFile each : List.copyOf(recordings.values())) {
      if (!kind(each).equals(most)) {
        recordings.remove(each.input().name());
        if (each.input().fileName().matches("(?i).*(meta|config|setting|info|param).*\\.json")) {
          expected.put(each.input().name(), "settings beside the recordings.");
        }
        skipped.put(
            each.input().name(),
            Text.format(
                "not of the same kind as the recordings. A -pattern such as '*.%s' reads this kind"
                    + " instead, and one that ends in '.*' reads all kinds.",
                each.input().extension()));
      }
    }
  }

  private static String kind(RecordingFile each) {
    if (each.input().fileName().endsWith(Manifest.EXTENSION)) {
      return Manifest.EXTENSION;
    }
    return each.format().isOftenStray() ? each.format().title() : USUAL_KIND;
  }

  private void requireRecordings() {
    List<InputFile> inputs = listing.inputs();
    if (fields.isEmpty() && !inputs.isEmpty()) {
      throw new EmgException(
          "-pattern '%s' matches no file. It has to match the end of a path such as %s.",
          pattern, inputs.get(0).path());
    } else if (listing.isOneFile() && recordings.isEmpty()) {
      refuse(inputs.get(0));
    }
    unread.stream()
        .filter(input -> RECORDING_EXTENSIONS.contains(input.extension()))
        .forEach(this::refuse);
    List<InputFile> likely =
        unread.stream()
            .filter(i -> RAW_EXTENSIONS.contains(i.extension()) || skipped.containsKey(i.name()))
            .toList();
    if (!likely.isEmpty() && areOnlyNotesBeside(likely)) {
      InputFile first = likely.get(0);
      throw FileErrors.in(first.name(), () -> FileFormat.refusal(first, options))
          .inFile(first.name());
    } else if (recordings.isEmpty()) {
      throw new EmgException("no recording was found in it. " + remedy());
    }
  }

  /** Whether what can be read is at most a small file for each of some much larger ones. */
  private boolean areOnlyNotesBeside(List<InputFile> others) {
    var sizes = recordings.values().stream().mapToLong(r -> r.input().size()).summaryStatistics();
    return sizes.getCount() <= others.size()
        && sizes.getMax() <= LARGEST_NOTE_BYTES
        && 10 * sizes.getSum() < others.stream().mapToLong(InputFile::size).sum();
  }

  private String remedy() {
    if (listing.inputs().stream().anyMatch(input -> input.extension().equals("zip"))) {
      return "Unpack the zips inside it. " + FileFormat.supported();
    } else if (listing.inputs().isEmpty() && !listing.others().isEmpty()) {
      SourceFile first = listing.others().get(0);
      return Text.format("Every file was passed over, as %s was: %s", first.place(), first.note());
    }
    return FileFormat.supported();
  }

  private void refuse(InputFile input) {
    on(
        input,
        () -> {
          throw FileFormat.refusal(input, options);
        });
  }

  private <T> T on(InputFile input, Warnings.Work<T, IOException> work) {
    return FileErrors.in(input.name(), listing.isOneFile() ? "" : listing.placeOf(input), work);
  }

  private String reasonToSkip(InputFile input) {
    if (skipped.containsKey(input.name())) {
      return skipped.get(input.name());
    } else if (input.extension().equals("zip")) {
      return "a zip inside a zip has to be unpacked first.";
    }
    return fields.containsKey(input.name()) ? "no recording recognised." : "no match for -pattern.";
  }

  /** The first few names, and how to see the others. */
  private static String list(List<String> files) {
    return Names.first(MOST_LISTED, files, name -> name)
        + (files.size() > MOST_LISTED ? " (-describe names them)" : "");
  }
}
