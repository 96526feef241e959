package weka.gui.emg.label.edit;

import emg.EmgException;
import emg.io.WholeFile;
import emg.read.InputFile;
import emg.read.ReadOption;
import emg.read.ReadOptions;
import emg.read.label.LabelList;
import emg.read.label.Mark;
import emg.read.label.Take;
import emg.read.source.Manifest;
import emg.signal.TrialSet;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import weka.core.converters.ListedTrials;
import weka.core.converters.LoadRequest;
import weka.core.converters.LoadResult;

/** Recordings opened for labelling, with the label list and the manifest that keep the result. */
public final class LabelDocument {
  private final LoadRequest request;
  private final List<String> channels;
  private final LabelEditor editor;
  private final Set<Integer> firstLeftOut;
  private final int unplaced;

  /** Rows for recordings that were not opened, which saving keeps. */
  private final List<LabelList.Row> otherRows;

  /** The files that are this document's own, with what was last seen in the list; or null. */
  private Path manifest;

  private Path list;
  private LabelList lastSeen;

  /** Finds the opened trials in their recordings, which may mean reading those again, whole. */
  public LabelDocument(LoadRequest request, TrialSet opened) {
    this.request = request;
    list = ListedTrials.listOf(request).orElse(null);
    TrialSet whole = list == null && areWhole(opened) ? opened : uncut(opened);
    List<Take> takes = Take.of(whole.trials());
    channels = whole.channels();
    firstLeftOut =
        IntStream.range(0, channels.size())
            .filter(c -> !opened.channels().contains(channels.get(c)))
            .boxed()
            .collect(Collectors.toSet());
    lastSeen = list == null ? null : LabelList.read(list);
    manifest = list == null || request.source().equals(request.data()) ? null : request.source();
    otherRows = list == null ? List.of() : lastSeen.besides(takes);
    List<List<Mark>> marks =
        list == null ? TrialLocator.of(opened.trials(), takes) : lastSeen.marks(takes);
    editor = new LabelEditor(takes, new LabelState(marks, firstLeftOut));
    boolean isBlank = opened.trials().size() == 1 && opened.movements().isEmpty();
    unplaced =
        list != null || isBlank ? 0 : opened.trials().size() - (int) editor.labels().all().count();
    if (list == null && Files.isDirectory(request.data())) {
      editor.replace(EarlierLabels.ofFiles(request.data(), takes));
    }
  }

  public LabelEditor editor() {
    return editor;
  }

  /** All the channels, also those that are left out. */
  public List<String> channels() {
    return channels;
  }

  /** How many of the opened trials have no span, as when they overlap. */
  public int unplaced() {
    return unplaced;
  }

  /** The manifest that saving writes: this document's own, or else one whose names are free. */
  public Path manifest() {
    return manifest == null ? freeName("") : manifest;
  }

  /** A manifest beside what was opened, such that neither it nor its list exists. */
  public Path freeName(String ending) {
    Path source = request.source().toAbsolutePath().normalize();
    String stem = InputFile.withoutExtension(source.toFile().getName()) + ending;
    for (int n = 0; ; n++) {
      String suffix = n == 0 ? "" : n == 1 ? "-labelled" : "-labelled-" + n;
      Path free = source.resolveSibling(stem + suffix + Manifest.EXTENSION);
      if (!Files.exists(free) && !Files.exists(listFor(free))) {
        return free;
      }
    }
  }

  public Path listFor(Path target) {
    return target.equals(manifest)
        ? list
        : target.resolveSibling(
            InputFile.withoutExtension(target.toFile().getName()) + "_labels.csv");
  }

  /** The files that saving would replace and that are not as this document read or wrote them. */
  public List<Path> atRisk(Path target) {
    if (!target.equals(manifest)) {
      return Stream.of(target, listFor(target)).filter(Files::exists).toList();
    }
    try {
      return !Files.exists(list) || LabelList.read(list).equals(lastSeen)
          ? List.of()
          : List.of(list);
    } catch (EmgException e) {
      return List.of(list);
    }
  }

  /** Writes the list and the manifest. Nothing but another list or manifest is ever replaced. */
  public void save(Path target, LabelState labels) {
    Path file = listFor(target);
    if (labels.all().findAny().isEmpty()) {
      throw new EmgException(
          "There is no span to save. Press Find bursts, or drag across the plot.");
    }
    requireKind(file, LabelList::isOne, "label list");
    requireKind(target, Manifest::isManifest, "manifest");
    LoadRequest saved = new LoadRequest(target, request.data(), options(file, labels));
    List<LabelList.Row> rows = new ArrayList<>(LabelList.of(editor.takes(), labels.marks()).rows());
    rows.addAll(otherRows);
    WholeFile.write(file, new LabelList(rows).text());
    if (!target.equals(manifest) || !says(target, saved)) {
      saved.writeManifest(target);
    }
    manifest = target;
    list = file;
    lastSeen = LabelList.read(file);
  }

  /** A manifest that would not change is left as it is, with its comments. */
  private static boolean says(Path manifest, LoadRequest wanted) {
    return Files.exists(manifest) && LoadRequest.of(manifest).options().equals(wanted.options());
  }

  private static void requireKind(Path file, Predicate<Path> isOfKind, String kind) {
    if (Files.exists(file) && !isOfKind.test(file)) {
      throw new EmgException(
          "%s exists and is no %s, so it is left alone. Choose another name with More > Save as.",
          file, kind);
    }
  }

  /** Whether each trial is a whole file, since nothing has cut it. */
  private static boolean areWhole(TrialSet set) {
    return set.trials().stream()
        .allMatch(trial -> trial.movement() == null && !trial.id().trial().contains("#"));
  }

  /** The channels that an earlier labelling left out are read too, so that they can come back. */
  private TrialSet uncut(TrialSet opened) {
    LoadRequest uncut = ListedTrials.uncut(request);
    if (list != null && uncut.options().has(ReadOption.CHANNELS)) {
      LoadRequest wider = uncut.with(uncut.options().without(ReadOption.CHANNELS));
      Optional<TrialSet> all =
          LoadResult.of(wider)
              .trials()
              .filter(set -> set.channels().containsAll(opened.channels()));
      if (all.isPresent()) {
        return all.get();
      }
    }
    LoadResult reading = LoadResult.of(uncut);
    return reading.trials().orElseThrow(() -> reading.problem().orElseThrow());
  }

  private ReadOptions options(Path file, LabelState labels) {
    ReadOptions given = request.options();
    ReadOptions options = ListedTrials.withoutLabelOptions(request);
    if (ListedTrials.listOf(request).isPresent()) {
      // These apply after the list, whereas otherwise the spans already show their effect.
      options = options.overriddenBy(given.only(ReadOption.RENAME, ReadOption.MOVEMENTS));
    }
    if (labels
        .all()
        .filter(Mark::isNamed)
        .map(Mark::label)
        .allMatch(given.get(ReadOption.CLASSES)::contains)) {
      options = options.overriddenBy(given.only(ReadOption.CLASSES));
    }
    if (!labels.leftOut().equals(firstLeftOut)) {
      options = options.with(ReadOption.CHANNELS, kept(labels.leftOut()));
    }
    Path folder = request.data().toAbsolutePath().normalize().resolveSibling("");
    Path place = file.toAbsolutePath().normalize();
    return options.with(
        ReadOption.LABEL_FILE,
        (place.startsWith(folder) ? folder.relativize(place) : place)
            .toString()
            .replace(File.separatorChar, '/'));
  }

  /** The value of -channels. A name that it would take for a number or a list goes by its place. */
  private List<String> kept(Set<Integer> leftOut) {
    if (request.options().pattern().toLowerCase(Locale.ROOT).contains("{channel}")) {
      throw new EmgException(
          "Here each channel has files of its own. Take the channel back, save, and then name its"
              + " files in -exclude under Import options.");
    }
    return IntStream.range(0, channels.size())
        .filter(c -> !leftOut.contains(c))
        .mapToObj(
            c ->
                channels.get(c).matches("[-\\d\\s]+|.*[,*].*")
                    ? Integer.toString(c + 1)
                    : channels.get(c))
        .toList();
  }
}
