package emg.format.source;

import emg.Digests;
import emg.EmgException;
import emg.Text;
import emg.Warnings;
import emg.format.Input;
import emg.format.Names;
import emg.format.ReadOptions;
import emg.format.source.internal.ClassValues;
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
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The recordings in a file, folder or zip. Opening finds them; samples are read on demand. */
public final class Recordings implements TrialSource {
  private final Path source;
  private final Selection selection;
  private final ReadOptions options;
  private final ClassValues classValues;
  private final Listing listing;
  private final List<Entry> catalogue;
  private final List<String> subjects;
  private final AtomicReference<Witness> firstRead = new AtomicReference<>();
  private List<String> surveyedMovements;
  private Set<String> surveyedPresent;

  /** A file's channels, which all the others have to share. */
  private record Witness(String file, List<String> channels) {}

  private Recordings(Path source, Selection selection, ReadOptions options) throws IOException {
    this.source = source;
    this.selection = selection;
    this.options = options;
    classValues = new ClassValues(selection);
    listing = new Listing(source, selection.exclude());
    catalogue = listing.whileOpen(new Catalogue(listing, selection.pattern(), options)::entries);
    List<String> all = sorted(catalogue.stream().flatMap(entry -> entry.subjects().stream()));
    subjects = Names.select("-subjects", selection.subjects(), all);
  }

  public static Recordings open(Path source, Selection selection, ReadOptions options) {
    return Problems.in(source.toString(), () -> new Recordings(source, selection, options));
  }

  /** Changes when a file at the path does, and is quick to find. */
  public static String stamp(Path source) {
    return Problems.in(
        source.toString(),
        () -> {
          StringBuilder stamp = new StringBuilder();
          for (Path file : Files.isDirectory(source) ? Listing.filesIn(source) : List.of(source)) {
            stamp.append(List.of(file, Files.size(file), Files.getLastModifiedTime(file)));
          }
          return stamp.toString();
        });
  }

  @Override
  public List<String> subjects() {
    return subjects;
  }

  @Override
  public TrialSet read(String subject) {
    if (!subjects.contains(subject)) {
      throw new IllegalArgumentException("Not a subject of " + source + ": " + subject);
    }
    return read(List.of(subject));
  }

  @Override
  public TrialSet readAll() {
    TrialSet set = read(subjects);
    if (set.trials().isEmpty()) {
      String remedy =
          selection.movements().isEmpty()
              ? "Use -keep-rest or -label."
              : "Choose other -movements.";
      throw new EmgException(source + ": no trial is left to load. " + remedy);
    }
    if (catalogue.size() > 1 && set.movements().isEmpty() && !options.withoutLabels()) {
      Warnings.warn(
          source
              + ": the trials have no labels. If the paths name the movements, use -pattern with"
              + " {class}.");
    }
    Set<String> spellings = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    for (String movement : set.movements()) {
      if (!spellings.add(movement)) {
        Warnings.warn(
            source
                + ": the label '"
                + movement
                + "' also comes in other letter case, which makes another class.");
      }
    }
    return set;
  }

  @Override
  public String fingerprint() {
    StringBuilder parts = new StringBuilder().append(options).append(selection);
    for (Entry entry : catalogue) {
      parts.append(List.of(entry.key(), entry.subjects(), new TreeMap<>(entry.fields())));
      parts.append(Problems.in(entry.input().name(), () -> checksums(entry)));
    }
    return Digests.of(parts.toString());
  }

  private static List<Long> checksums(Entry entry) throws IOException {
    List<Long> sums = new ArrayList<>(List.of(entry.input().size(), entry.input().checksum()));
    for (Input companion : entry.format().companions(entry.input())) {
      sums.add(companion.checksum());
    }
    return sums;
  }

  private TrialSet read(List<String> wanted) {
    return Problems.in(source.toString(), () -> listing.whileOpen(() -> join(Set.copyOf(wanted))));
  }

  private TrialSet join(Set<String> wanted) {
    List<Entry> entries = entriesOf(wanted);
    Predicate<Trial> filter = selection.trialsOf(wanted);
    Batch batch = new Batch(entries, options);
    List<TrialSet> sets = batch.read(set -> keep(set, filter));
    for (int i = 0; i < sets.size(); i++) {
      requireSameChannels(new Witness(entries.get(i).input().name(), sets.get(i).channels()));
    }
    batch.reportWarnings();
    if (wanted.size() == subjects.size()) {
      classValues.warnOfUnused(source.toString(), () -> movements(sets));
    }
    Set<DataSet> kinds = sets.stream().map(TrialSet::dataSet).collect(Collectors.toSet());
    TrialSet joined =
        new TrialSet(
            name(),
            kinds.size() == 1 ? sets.get(0).dataSet() : DataSet.OTHER,
            firstRead.get().channels(),
            List.of(),
            sets.stream().flatMap(set -> set.trials().stream()).toList());
    return classValues.classify(
        joined,
        () -> movements(sets),
        () -> wanted.size() == subjects.size() ? labelsOf(joined) : surveyPresent());
  }

  /** The renamed trials that pass, in a set that lists the stored labels of all. */
  private TrialSet keep(TrialSet set, Predicate<Trial> filter) {
    List<String> movements =
        set.movements().isEmpty()
            ? sorted(set.trials().stream().map(Trial::movement).filter(Objects::nonNull))
            : set.movements();
    List<Trial> kept = set.trials().stream().map(classValues::renamed).filter(filter).toList();
    return new TrialSet(set.name(), set.dataSet(), set.channels(), movements, kept);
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
      surveyedMovements =
          union(new Batch(catalogue, options).read(set -> keep(set, trial -> false)));
    }
    return surveyedMovements;
  }

  /** The class values of all the selected trials, which is found once. */
  private synchronized Set<String> surveyPresent() {
    if (surveyedPresent == null) {
      Set<String> all = Set.copyOf(subjects);
      Set<String> found = ConcurrentHashMap.newKeySet();
      new Batch(entriesOf(all), options)
          .read(
              set -> {
                found.addAll(labelsOf(keep(set, selection.trialsOf(all))));
                return set.with(List.of());
              });
      surveyedPresent = found;
    }
    return surveyedPresent;
  }

  private List<Entry> entriesOf(Set<String> wanted) {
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

  private void requireSameChannels(Witness file) {
    firstRead.compareAndSet(null, file);
    Witness first = firstRead.get();
    if (!first.channels().toString().equalsIgnoreCase(file.channels().toString())) {
      throw new EmgException(
          Text.format(
              "the files differ in their channels: %s has %d %s, but %s has %d %s. Choose channels"
                  + " that they share with -channels, or pass over files with -exclude, as in"
                  + " -exclude '%s'.",
              first.file(),
              first.channels().size(),
              first.channels(),
              file.file(),
              file.channels().size(),
              file.channels(),
              file.file().replaceFirst(".*[/\\\\]", "")));
    }
  }

  private String name() {
    String name = source.toAbsolutePath().normalize().toFile().getName();
    return Files.isDirectory(source) ? name : Input.withoutExtension(name);
  }

  private static List<String> sorted(Stream<String> names) {
    return Text.inNaturalOrder(names.toList());
  }
}
