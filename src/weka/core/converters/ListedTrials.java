package weka.core.converters;

import emg.Digests;
import emg.EmgException;
import emg.Warnings;
import emg.read.InputFile;
import emg.read.Names;
import emg.read.ReadOption;
import emg.read.ReadOptions;
import emg.read.label.LabelList;
import emg.read.label.MarkCutter;
import emg.read.label.Take;
import emg.read.source.ClassValues;
import emg.signal.DataSet;
import emg.signal.Trial;
import emg.signal.TrialSet;
import emg.signal.TrialSource;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The trials that a {@link LabelList} cuts from recordings, whatever labels those have. */
public final class ListedTrials implements TrialSource {
  private final Path file;
  private final LabelList list;
  private final TrialSource uncut;
  private final ReadOptions options;

  ListedTrials(LoadRequest request, Path file) {
    this.file = file;
    options = request.options();
    if (options.has(ReadOption.SHARE_REST)) {
      Warnings.warn("-share-rest does not apply to a label list and was not used.");
    }
    list = LabelList.read(file);
    uncut = uncut(request).open();
  }

  /** The file that -label-file names, in the folder that holds the source, if it is a list. */
  public static Optional<Path> listOf(LoadRequest request) {
    String name = request.options().labelFile();
    Path data = request.data().toAbsolutePath().normalize();
    String stem = InputFile.withoutExtension(data.toFile().getName());
    try {
      return Optional.of(data.resolveSibling(name.replace("{name}", stem).replace('\\', '/')))
          .filter(file -> !name.isEmpty() && LabelList.isOne(file));
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  /** Changes when the request's list does, if it has one. */
  static String stamp(LoadRequest request) {
    return listOf(request).map(file -> LabelList.read(file).toString()).map(Digests::of).orElse("");
  }

  /** The request for every sample of the same recordings, which {@link Take#of} joins. */
  public static LoadRequest uncut(LoadRequest request) {
    return request.with(withoutLabelOptions(request).with(ReadOption.CONTINUOUS, true));
  }

  /** The options without those that name, choose or supply labels. */
  public static ReadOptions withoutLabelOptions(LoadRequest request) {
    ReadOptions options = request.options();
    List<String> excluded = new ArrayList<>(options.get(ReadOption.EXCLUDE));
    String others = options.labelFile();
    if (!others.isEmpty()
        && listOf(request).isEmpty()
        && request.files().size() > 1
        && !others.startsWith("..")) {
      // Label files among the recordings would now be taken for more of them.
      excluded.add(others.replaceAll("\\{[^{}]*}|,", "*"));
    }
    return options
        .with(ReadOption.EXCLUDE, List.copyOf(excluded))
        .without(
            ReadOption.LABEL_FILE, ReadOption.RENAME, ReadOption.MOVEMENTS, ReadOption.CLASSES);
  }

  @Override
  public List<String> subjects() {
    return uncut.subjects();
  }

  @Override
  public TrialSet read(String subject) {
    return cut(uncut.read(subject), subjects().size() == 1);
  }

  @Override
  public TrialSet readAll() {
    TrialSet set = cut(uncut.readAll(), true);
    new ClassValues(options).warnOfUnused(file.toString(), list::labels);
    if (set.trials().isEmpty()) {
      throw new EmgException("no trial is left to load. Add a row for each.")
          .inFile(file.toString());
    }
    return set;
  }

  @Override
  public String fingerprint() {
    return Digests.of(uncut.fingerprint() + list + options);
  }

  private TrialSet cut(TrialSet whole, boolean isEverything) {
    List<Take> takes = Take.of(whole.trials());
    ClassValues classes = new ClassValues(options);
    try {
      compare(takes, isEverything && options.get(ReadOption.SUBJECTS).isEmpty());
      List<Trial> trials =
          classes.selected(
              MarkCutter.trials(takes, list.marks(takes), options.continuous()),
              Set.copyOf(subjects()));
      TrialSet set =
          new TrialSet(
              whole.name(), DataSet.OTHER, whole.channels(), List.of(), trials, whole.targets());
      return classes.classify(
          set,
          list::labels,
          () ->
              isEverything ? trials.stream().map(Trial::movement).toList() : readAll().movements());
    } catch (EmgException e) {
      throw e.in(file.toString());
    }
  }

  /** Tells of recordings without rows, and of rows without a recording. */
  private void compare(List<Take> takes, boolean areAll) {
    Set<String> listed =
        list.rows().stream().map(LabelList.Row::recording).collect(Collectors.toSet());
    List<String> unlisted =
        takes.stream().map(Take::name).filter(name -> !listed.contains(name)).toList();
    List<String> lost =
        list.besides(takes).stream().map(LabelList.Row::recording).distinct().toList();
    if (areAll && unlisted.size() == takes.size() && !lost.isEmpty()) {
      throw new EmgException(
          "it labels %s, but the source has %s. If files were renamed, rename them in its first"
              + " column too.",
          some(lost), some(unlisted));
    }
    if (areAll && !lost.isEmpty()) {
      Warnings.warn(
          "%s: the rows of %s were not used, since no such recording was read.", file, some(lost));
    }
    if (!unlisted.isEmpty()) {
      Warnings.warn(
          "%s has no row for %s, which was left out. Label it on the EMG tab's Signals page.",
          file, some(unlisted));
    }
  }

  private static String some(List<String> names) {
    return Names.first(1, names, name -> "'" + name + "'");
  }
}
