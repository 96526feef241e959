package emg.read.source;

import emg.Digests;
import emg.EmgException;
import emg.Parallel;
import emg.Text;
import emg.Warnings;
import emg.io.Meter;
import emg.read.InputFile;
import emg.read.Names;
import emg.read.ReadOption;
import emg.read.ReadOptions;
import emg.signal.DataSet;
import emg.signal.Trial;
import emg.signal.TrialSet;
import emg.signal.TrialSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The recordings in a file, folder or zip. Opening finds them; samples are read on demand. */
public final class Recordings implements TrialSource {
  private final Path source;

  private final ReadOptions options;
  private final ClassValues classValues;
  private final FileListing listing;
  private final List<IndexedRecording> catalogue;
  private final List<String> subjects;
  private final ConsistencyCheck agreement;
  private final ReadAhead ahead;
  private List<String> surveyedMovements;
  private Set<String> surveyedPresent;

  private Recordings(Path source, ReadOptions options, FileListing listing) {
    this.source = source;

    this.options = options;
    classValues = new ClassValues(options);
    this.listing = listing;
    agreement = new ConsistencyCheck(source.toString());
    catalogue = RecordingIndex.of(new FileSorter(listing, options).recordings(), options.pattern());
    List<String> all = sorted(catalogue.stream().flatMap(entry -> entry.subjects().stream()));
    subjects = Names.select("-subjects", options.get(ReadOption.SUBJECTS), all);
    ahead = new ReadAhead(subjects, this::entriesOf, this::files);
    ConsistencyCheck.warnOfSpellings(
        source.toString(),
        subjects,
        "subject",
        "another subject. If they are one person, spell the name alike.");
  }

  public static Recordings open(Path source, ReadOptions options) {
    return listed(source, options, listing -> new Recordings(source, options, listing));
  }

  /** The files at a path and what is made of each, even if none is a recording. */
  public static List<SourceFile> find(Path source, ReadOptions options) {
    return listed(source, options, listing -> new FileSorter(listing, options).findings());
  }

  private static <T> T listed(Path source, ReadOptions options, Function<FileListing, T> work) {
    return FileErrors.in(
        source.toString(),
        () -> {
          try (FileListing listing = new FileListing(source, options.get(ReadOption.EXCLUDE))) {
            return work.apply(listing);
          }
        });
  }

  /** Changes when a file at the path does, or one that the options name, and is quick to find. */
  public static String stamp(Path source, ReadOptions options) {
    return FileErrors.in(source.toString(), () -> SourceStamp.of(source, options));
  }

  @Override
  public List<String> subjects() {
    return subjects;
  }

  @Override
  public TrialSet read(String subject) {
    return read(subject, () -> ahead.held(subject).orElseGet(() -> files(Set.of(subject))));
  }

  /**
   * Reads a subject for a caller that goes through them in order, and the next ones meanwhile, as
   * far as there are threads and heap for it.
   *
   * @param isNeededAgain whether to hold this one for the next call
   */
  public TrialSet readInTurn(String subject, boolean isNeededAgain) {
    try {
      return read(subject, () -> ahead.from(subject));
    } finally {
      if (!isNeededAgain) {
        ahead.forget(subject);
      }
    }
  }

  @Override
  public TrialSet readAll() {
    TrialSet set = read(Set.copyOf(subjects), () -> files(Set.copyOf(subjects)));
    if (set.trials().isEmpty()) {
      String remedy =
          options.get(ReadOption.MOVEMENTS).isEmpty()
              ? "Use -keep-rest or -label."
              : "Choose other -movements.";
      throw new EmgException("no trial is left to load. " + remedy).inFile(source.toString());
    }
    if (catalogue.size() > 1
        && set.movements().isEmpty()
        && set.targets().isEmpty()
        && !options.continuous()
        && !options.withoutLabels()) {
      Warnings.warn(
          "%s: the trials have no labels. If the paths name the movements, use -pattern with"
              + " {class}%s.",
          source,
          PatternGuess.of(catalogue.stream().map(IndexedRecording::place).toList(), false)
              .filter(guess -> guess.contains("{class}"))
              .map(guess -> ", as in '" + guess + "'")
              .orElse(""));
    }
    ConsistencyCheck.warnOfSpellings(
        source.toString(), set.movements(), "label", "another class. -rename '%s=%s' joins them.");
    return set;
  }

  @Override
  public String fingerprint() {
    StringBuilder parts = new StringBuilder().append(options);
    List<List<Long>> sums;
    try (Meter meter =
        new Meter("Taking checksums", catalogue.stream().mapToLong(IndexedRecording::size).sum())) {
      sums =
          Parallel.map(
              catalogue.size(),
              Parallel.ALL_CORES,
              e ->
                  FileErrors.in(catalogue.get(e).name(), () -> checksums(catalogue.get(e), meter)));
    }
    for (int e = 0; e < sums.size(); e++) {
      IndexedRecording entry = catalogue.get(e);
      parts.append(List.of(entry.key(), entry.subjects(), new TreeMap<>(entry.fields())));
      entry.files().forEach(file -> parts.append(file.fields().get(PathPattern.CHANNEL)));
      parts.append(sums.get(e));
    }
    return Digests.of(parts.toString());
  }

  private static List<Long> checksums(IndexedRecording entry, Meter meter) throws IOException {
    List<Long> sums = new ArrayList<>();
    for (InputFile input : entry.inputs()) {
      Collections.addAll(sums, input.size(), input.crc().run());
    }
    meter.add(entry.size());
    return sums;
  }

  private TrialSet read(String subject, Supplier<ReadAhead.Read> files) {
    if (!subjects.contains(subject)) {
      throw new IllegalArgumentException("Not a subject of " + source + ": " + subject);
    }
    return read(Set.of(subject), files);
  }

  private TrialSet read(Set<String> wanted, Supplier<ReadAhead.Read> files) {
    return FileErrors.in(
        source.toString(), () -> listing.whileOpen(() -> join(wanted, files.get())));
  }

  private ReadAhead.Read files(Set<String> wanted) {
    try (Meter meter = ParallelReader.meter(entriesOf(wanted))) {
      return files(wanted, meter);
    }
  }

  private ReadAhead.Read files(Set<String> wanted, Meter meter) {

    ParallelReader batch = new ParallelReader(entriesOf(wanted));
    return new ReadAhead.Read(batch, batch.read(set -> keep(set, wanted), meter));
  }

  private TrialSet join(Set<String> wanted, ReadAhead.Read files) {
    List<TrialSet> sets = files.sets();
    List<String> channels = agreement.check(entriesOf(wanted), sets);
    files.batch().reportWarnings();
    if (wanted.size() == subjects.size()) {
      classValues.warnOfUnused(source.toString(), () -> movements(sets));
    }
    Set<DataSet> kinds = sets.stream().map(TrialSet::dataSet).collect(Collectors.toSet());
    TrialSet joined =
        new TrialSet(
            name(),
            kinds.size() == 1 && areOfKnownData(sets)
                ? sets.get(0).dataSet()
                : KnownLayout.dataSetOf(catalogue),
            channels,
            List.of(),
            sets.stream().flatMap(set -> set.trials().stream()).toList(),
            sets.get(0).targets());
    return classValues.classify(
        joined,
        () -> movements(sets),
        () -> wanted.size() == subjects.size() ? labelsOf(joined) : surveyPresent());
  }

  /** The selected trials of some subjects, in a set that lists the stored labels of all. */
  private TrialSet keep(TrialSet set, Set<String> wanted) {
    List<String> movements =
        set.movements().isEmpty()
            ? sorted(set.trials().stream().map(Trial::movement).filter(Objects::nonNull))
            : set.movements();
    List<Trial> kept = classValues.selected(set.trials(), wanted);
    return new TrialSet(set.name(), set.dataSet(), set.channels(), movements, kept, set.targets());
  }

  /** The class values, which are the same whichever subjects are read. */
  private List<String> movements(List<TrialSet> sets) {
    if (catalogue.get(0).hasLabelInPath()) {
      return sorted(catalogue.stream().map(entry -> entry.fields().get(PathPattern.CLASS)));
    }
    return sets.size() == catalogue.size() || areOfKnownData(sets) ? union(sets) : survey();
  }

  /** Labels inside files can only be found by reading every file, which is done once. */
  private synchronized List<String> survey() {
    if (surveyedMovements == null) {
      surveyedMovements = union(new ParallelReader(catalogue).read(set -> keep(set, Set.of())));
    }
    return surveyedMovements;
  }

  /** The class values of all the selected trials, which is found once. */
  private synchronized Set<String> surveyPresent() {
    if (surveyedPresent == null) {
      Set<String> all = Set.copyOf(subjects);
      Set<String> found = ConcurrentHashMap.newKeySet();
      new ParallelReader(entriesOf(all))
          .read(
              set -> {
                found.addAll(labelsOf(keep(set, all)));
                return set.with(List.of());
              });
      surveyedPresent = found;
    }
    return surveyedPresent;
  }

  private List<IndexedRecording> entriesOf(Set<String> wanted) {
    return catalogue.stream().filter(e -> !Collections.disjoint(e.subjects(), wanted)).toList();
  }

  private static Set<String> labelsOf(TrialSet set) {
    return set.trials().stream()
        .map(Trial::movement)
        .filter(Objects::nonNull)
        .collect(Collectors.toSet());
  }

  private static boolean areOfKnownData(List<TrialSet> sets) {
    return sets.stream().noneMatch(set -> set.dataSet() == DataSet.OTHER);
  }

  private static List<String> union(List<TrialSet> sets) {
    Stream<String> movements = sets.stream().flatMap(set -> set.movements().stream());
    return areOfKnownData(sets) ? movements.distinct().toList() : sorted(movements);
  }

  private String name() {
    String name = source.toAbsolutePath().normalize().toFile().getName();
    return Files.isDirectory(source) ? name : InputFile.withoutExtension(name);
  }

  private static List<String> sorted(Stream<String> names) {
    return Text.inNaturalOrder(names.toList());
  }
}
